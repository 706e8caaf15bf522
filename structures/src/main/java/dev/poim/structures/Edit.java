package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.poim.category.Condition;
import dev.poim.category.Obstruction;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.structures.internal.rewrite.EditCopies;
import dev.poim.structures.internal.store.Arrow;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A rewriting rule given by a picture before and after. What only the first has is deleted, and
 * what only the second has is created. The values that the match binds are parameters, so they can
 * move from a deleted fact to a new one. A deleted element takes the facts that describe it along.
 *
 * <p>It is immutable; get one from {@link StructureCategory#edit}.
 */
public final class Edit<A, S extends Structure<A>> implements RuleSchema<S, Homomorphism<A>> {
  private final StructureCategory<A, S> category;
  private final S before;
  private final S after;
  private final Condition<Homomorphism<A>> condition;
  private final Seq<A> deletedValues;
  private final Map<A, Function<Homomorphism<A>, A>> computed;
  private final EditCopies<A> copies;

  Edit(
      StructureCategory<A, S> category,
      S before,
      S after,
      Condition<Homomorphism<A>> condition,
      Seq<A> deletedValues,
      Map<A, Function<Homomorphism<A>, A>> computed) {
    this.category = category;
    this.before = before;
    this.after = after;
    this.condition = condition;
    this.deletedValues = deletedValues;
    this.computed = computed;
    this.copies =
        new EditCopies<>(
            before.store,
            after.store,
            category.members.fixed,
            deletedValues.asJava(),
            List.copyOf(computed.keySet()));
  }

  /** The same edit, only where a further condition holds. */
  public Edit<A, S> when(Condition<Homomorphism<A>> other) {
    return new Edit<>(category, before, after, condition.and(other), deletedValues, computed);
  }

  /**
   * Deletes a value itself, such as a blank of RDF, instead of taking it as a parameter. DPO and
   * MPOC-PO then apply only where it is movable and no other fact holds it.
   *
   * @throws IllegalArgumentException unless it is movable and only in the first picture
   */
  public Edit<A, S> deleting(A value) {
    checkArgument(
        before.hasElement(value) && !after.hasElement(value) && !category.isFixed(value),
        "%s must be movable, and only in the first picture",
        value);
    return new Edit<>(category, before, after, condition, deletedValues.append(value), computed);
  }

  /**
   * Gives a new value of the second picture by a function of the match.
   *
   * @throws IllegalArgumentException unless it is movable and only in the second picture
   */
  public Edit<A, S> computing(A value, Function<Homomorphism<A>, A> function) {
    checkArgument(
        !before.hasElement(value) && after.hasElement(value) && !category.isFixed(value),
        "%s must be movable, and only in the second picture",
        value);
    return new Edit<>(
        category,
        before,
        after,
        condition,
        deletedValues,
        ImmutableMap.<A, Function<Homomorphism<A>, A>>builder()
            .putAll(computed)
            .put(value, function)
            .buildKeepingLast());
  }

  /** Does the first picture have a fact that the second lacks? */
  public boolean deletes() {
    return !after.containsAll(before);
  }

  @Override
  public S pattern() {
    return before;
  }

  @Override
  public Condition<Homomorphism<A>> condition() {
    return condition;
  }

  @Override
  public Either<Obstruction, Instance<S, Homomorphism<A>>> at(
      S data, Seq<Homomorphism<A>> matches) {
    List<Arrow<A>> arrows = new ArrayList<>(matches.size());
    List<A> results = new ArrayList<>();
    for (Homomorphism<A> match : matches) {
      arrows.add(category.members.match(match, before.store, data.store));
      computed.values().forEach(function -> results.add(function.apply(match)));
    }
    return copies
        .at(data.store, arrows, results)
        .map(
            made -> {
              StructureCategory<A, S> fixing = category.fixing(made.fixed());
              Membership<A> members = fixing.members;
              return new Instance<>(
                  fixing,
                  Span.of(fixing, members.morphism(made.left()), members.morphism(made.right())),
                  members.morphism(made.match()));
            });
  }

  @Override
  public String toString() {
    return before + " => " + after;
  }
}
