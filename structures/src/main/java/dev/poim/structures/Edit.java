package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.Span;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.SettlingSchema;
import dev.poim.structures.internal.rewrite.Actions;
import dev.poim.structures.internal.rewrite.EditCopies;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.terms.Sorts;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A rewriting rule given by a picture before and after. What only the first has is deleted, and
 * what only the second has is created. The values that the match binds are parameters, so they can
 * move from a deleted fact to a new one. A deleted element takes the facts that describe it along.
 *
 * <p>It is immutable; get one from {@link StructureCategory#edit}.
 */
public final class Edit<A, S extends Structure<A>> implements SettlingSchema<S, Homomorphism<A>> {
  private final StructureCategory<A, S> category;
  private final S before;
  private final S after;
  private final Condition<Homomorphism<A>> condition;
  private final Actions<A> actions;
  private final Seq<InnerRule<Homomorphism<A>>> inner;
  private final Supplier<Script<A>> script;

  private Edit(
      StructureCategory<A, S> category,
      Condition<Homomorphism<A>> condition,
      Actions<A> actions,
      Seq<InnerRule<Homomorphism<A>>> inner) {
    this.category = category;
    this.before = category.object(actions.before());
    this.after = category.object(actions.after());
    this.condition = condition;
    this.actions = actions;
    this.inner = inner;
    this.script = Suppliers.memoize(() -> Script.of(actions, category::isFixed));
  }

  static <A, S extends Structure<A>> Edit<A, S> of(
      StructureCategory<A, S> category, S before, S after) {
    for (Relation relation : before.signature().relations().filter(Relation::isDefining)) {
      for (Fact<A> fact : before.facts(relation.name())) {
        checkArgument(
            after.contains(fact) || !after.hasElement(fact.get(0)),
            "%s cannot change while its element stays; make a new element, or declare a partial function",
            fact);
      }
    }
    return new Edit<>(category, Condition.always(), Actions.of(before, after), Vector.empty());
  }

  static <A, S extends Structure<A>> Edit<A, S> of(
      StructureCategory<A, S> category, Actions<A> actions) {
    return new Edit<>(category, Condition.always(), actions, Vector.empty());
  }

  Actions<A> actions() {
    return actions;
  }

  private Edit<A, S> with(Actions<A> changed) {
    return new Edit<>(category, condition, changed, inner);
  }

  /** The same edit, only where a further condition holds. */
  public Edit<A, S> when(Condition<Homomorphism<A>> other) {
    return new Edit<>(category, condition.and(other), actions, inner);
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
    return with(actions.deleting(value));
  }

  /**
   * Gives a new value of the second picture by a function of the match. A result that is an element
   * of a sort, where a value is wanted, is an obstruction.
   *
   * @throws IllegalArgumentException unless it is movable and only in the second picture
   */
  public Edit<A, S> computing(A value, Function<Homomorphism<A>, A> function) {
    return assigning(value, new Expression.OfMatch<>(function));
  }

  /** The same as {@link #computing}, by an expression. */
  public Edit<A, S> assigning(A value, Expression<A> expression) {
    checkNew(value);
    return with(actions.computing(value, expression));
  }

  private void checkNew(A element) {
    checkArgument(
        !before.hasElement(element) && after.hasElement(element) && !category.isFixed(element),
        "%s must be movable, and only in the second picture",
        element);
  }

  /**
   * Glues two elements of the second picture together.
   *
   * @throws IllegalArgumentException unless both are elements of sorts there
   */
  public Edit<A, S> merging(A first, A second) {
    checkMember(after, first);
    checkMember(after, second);
    return with(actions.merging(first, second));
  }

  /**
   * Makes a new element of the second picture a copy of one that stays, with all its context. Only
   * SqPO can take such a step.
   *
   * @param without facts on the copy that it does not get
   * @throws IllegalArgumentException unless the original stays and the copy is new, and both are
   *     elements of sorts
   */
  public Edit<A, S> cloning(A original, A copy, Seq<Fact<A>> without) {
    checkMember(before, original);
    checkMember(after, original);
    checkMember(after, copy);
    checkNew(copy);
    for (Fact<A> fact : without) {
      checkArgument(
          !before.signature().relation(fact.relation()).isDefining()
              && fact.arguments()
                  .forAll(element -> after.hasElement(element) || before.hasElement(element)),
          "a copy cannot do without %s",
          fact);
    }
    return with(actions.cloning(original, copy, without));
  }

  private void checkMember(S picture, A element) {
    checkArgument(
        Sorts.isMember(picture.store(), picture.store().find(element)),
        "%s is a value, or is not there; only an element of a sort can be merged or cloned",
        element);
  }

  /**
   * Creates a fact that both pictures have, so that it is there after a step even if another copy
   * of the rule deletes it.
   *
   * @throws IllegalArgumentException if the second picture lacks it
   */
  public Edit<A, S> ensuring(Fact<A> fact) {
    checkArgument(after.contains(fact), "%s is not in the second picture", fact);
    return with(actions.forcing(fact));
  }

  /**
   * Adds an inner edit, which acts in the same step. Its second picture may name the elements that
   * this one makes.
   *
   * @param extension from this edit's first picture to the inner one's
   * @throws IllegalArgumentException if the arrow joins other objects
   */
  public Edit<A, S> nesting(
      InnerRule.Quantifier quantifier, Homomorphism<A> extension, Edit<A, S> edit) {
    checkArgument(
        extension.source().equals(before) && extension.target().equals(edit.before),
        "the extension must go from %s to %s",
        before,
        edit.before);
    Homomorphism<A> arrow =
        category.members.morphism(
            category.members.arrow(extension).from(before.store()).to(edit.before.store()));
    return new Edit<>(
        category,
        condition,
        actions.nesting(arrow, edit.actions),
        inner.append(new InnerRule<>(quantifier, arrow, edit.condition, edit.inner)));
  }

  /** What it does, for a category that fixes what its own does. */
  Option<Script<A>> scriptIn(StructureCategory<A, S> other) {
    return Option.when(category.members.fixed.isLike(other.members.fixed), script);
  }

  /** The picture after, before anything is merged. */
  public S after() {
    return after;
  }

  @Override
  public Seq<InnerRule<Homomorphism<A>>> inner() {
    return inner;
  }

  /** The edits of its {@link #inner} rules, in their order. */
  public Seq<Edit<A, S>> innerEdits() {
    return inner.zipWith(
        actions.inner(),
        (rule, nested) -> new Edit<>(category, rule.condition(), nested.actions(), rule.inner()));
  }

  /** The pairs of elements that it glues together. */
  public Seq<Seq<A>> merges() {
    return actions.merges();
  }

  /** The pairs of an original and its copy. */
  public Seq<Seq<A>> clones() {
    return actions.clones();
  }

  /** The facts that its copies do not get. */
  public Seq<Fact<A>> withheld() {
    return actions.dropped();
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
    return SettlingSchema.super.at(data, matches);
  }

  @Override
  public Either<Obstruction, Instance<S, Homomorphism<A>>> amalgamate(
      S data, Seq<Occurrence<Homomorphism<A>>> occurrences) {
    return instance(
        EditCopies.strict(
            script.get(), data.store(), category.members.fixed, copies(data, occurrences)));
  }

  @Override
  public Either<Obstruction, Instance<S, Homomorphism<A>>> deletions(
      S data, Seq<Occurrence<Homomorphism<A>>> occurrences) {
    return instance(
        EditCopies.deletions(
            script.get(), data.store(), category.members.fixed, copies(data, occurrences)));
  }

  @Override
  public Either<Obstruction, Instance<S, Homomorphism<A>>> settled(
      S data,
      Seq<Occurrence<Homomorphism<A>>> occurrences,
      Recipe.Deleting deleting,
      boolean isParallel) {
    return instance(
        EditCopies.settled(
            script.get(),
            data.store(),
            category.members.fixed,
            copies(data, occurrences),
            deleting,
            isParallel));
  }

  private Either<Obstruction, Instance<S, Homomorphism<A>>> instance(
      Either<Obstruction, EditCopies.Made<A>> span) {
    return span.map(
        made -> {
          StructureCategory<A, S> fixing = category.fixing(made.fixed());
          Membership<A> members = fixing.members;
          return new Instance<>(
              fixing,
              Span.of(fixing, members.morphism(made.left()), members.morphism(made.right())),
              members.morphism(made.match()));
        });
  }

  private List<EditCopies.Copy<A>> copies(S data, Seq<Occurrence<Homomorphism<A>>> occurrences) {
    List<EditCopies.Copy<A>> copies = new ArrayList<>(occurrences.size());
    Level<A> root = new Level<>(actions, script.get().root(), inner, /* isFree= */ false);
    occurrences.forEach(occurrence -> collect(root, occurrence, data, copies));
    return copies;
  }

  /** This edit, or one inside it. */
  private record Level<A>(
      Actions<A> actions,
      Script.Part<A> part,
      Seq<InnerRule<Homomorphism<A>>> inner,
      boolean isFree) {
    Level<A> inside(int index) {
      InnerRule<Homomorphism<A>> rule = inner.get(index);
      return new Level<>(
          actions.inner().get(index).actions(),
          part.inner.get(index),
          rule.inner(),
          !rule.hasChoice());
    }
  }

  private void collect(
      Level<A> level,
      Occurrence<Homomorphism<A>> occurrence,
      S data,
      List<EditCopies.Copy<A>> copies) {
    Homomorphism<A> match = occurrence.match();
    List<A> results =
        level.part.expressions.isEmpty()
            ? List.of()
            : level.part.expressions.stream().map(expression -> expression.at(match)).toList();
    copies.add(
        new EditCopies.Copy<>(
            level.part,
            category.members.match(match, level.actions.before().store(), data.store()),
            results,
            level.isFree));
    occurrence
        .inner()
        .forEachWithIndex(
            (extensions, index) -> {
              Level<A> inside = level.inside(index);
              extensions.forEach(extension -> collect(inside, extension, data, copies));
            });
  }

  @Override
  public String toString() {
    return before
        + " => "
        + after
        + merges().map(pair -> pair.mkString(" merge ", ", ", "")).mkString()
        + clones().map(pair -> pair.mkString(" clone ", " as ", "")).mkString()
        + inner
            .zipWith(
                innerEdits(),
                (rule, edit) ->
                    " %s (%s)".formatted(rule.quantifier().name().toLowerCase(Locale.ROOT), edit))
            .mkString();
  }
}
