package dev.poim.structures;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.outline.Outline;
import dev.poim.category.outline.Outlining;
import dev.poim.category.outline.Reading;
import dev.poim.category.outline.Truth;
import dev.poim.structures.internal.rewrite.Actions;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** What a signature tells an analysis. */
final class StructureOutlining<A, S extends Structure<A>> implements Outlining<S, Homomorphism<A>> {
  private static final int MOST_CONTEXTS = 16;

  private final StructureCategory<A, S> category;
  private final Pictures<A, S> pictures;

  StructureOutlining(StructureCategory<A, S> category) {
    this.category = category;
    this.pictures = new Pictures<>(category);
  }

  @Override
  public Outline<S, Homomorphism<A>> outline(Span<S, Homomorphism<A>> span) {
    return StructureOutline.of(category, span);
  }

  @Override
  @SuppressWarnings("unchecked") // An edit's morphisms say what its attributes are.
  public Option<Outline<S, Homomorphism<A>>> outline(RuleSchema<S, Homomorphism<A>> schema) {
    return schema instanceof Edit<?, ?> edit
        ? Option.some(
            StructureOutline.of(category, (Actions<A>) edit.actions(), schema.condition()))
        : Option.none();
  }

  @Override
  public Option<RuleSchema<S, Homomorphism<A>>> withParameters(Span<S, Homomorphism<A>> span) {
    return Option.when(
        hasUnknowns(span.leftFoot()) || takesAlong(),
        () -> category.edit(span.leftFoot(), span.rightFoot()));
  }

  /** Does an edit delete facts of an element that its pattern does not mention? */
  private boolean takesAlong() {
    Signature signature = category.signature();
    return !signature.descriptions().isEmpty()
        || signature.relations().exists(sort -> !signature.supersorts(sort.name()).isEmpty());
  }

  @Override
  public Option<Seq<Reading<Homomorphism<A>>>> readings(
      S pattern, Condition.Test<Homomorphism<A>> test) {
    return new TestReadings<>(category).of(pattern, test);
  }

  @Override
  public Truth truth(Condition<Homomorphism<A>> leaf, Homomorphism<A> match) {
    Structure<A> data = match.target();
    if (leaf instanceof Condition.OfMode<Homomorphism<A>> of) {
      boolean isOnValues =
          of.mode() == MatchMode.INJECTIVE
              && !category.signature().relations().exists(Relation::isSort);
      return Truth.of(category.isOfMode(match, of.mode()))
          .and(isOnValues ? Truth.HERE : Truth.ALWAYS);
    }
    Condition.Test<Homomorphism<A>> test = (Condition.Test<Homomorphism<A>>) leaf;
    if (test instanceof ValueTest<A> same && same.isSameness()) {
      boolean isOpen = same.elements().exists(one -> pictures.isUnknown(data, match.apply(one)));
      return Truth.of(same.holds(match)).or(isOpen ? Truth.NOT_HERE : Truth.NEVER);
    }
    Seq<A> read =
        test instanceof ValueTest<A> values
            ? values.elements().map(match::apply)
            : test.isLocal()
                ? Vector.ofAll(match.source().elements()).map(match::apply)
                : Vector.ofAll(data.elements());
    if (read.exists(element -> pictures.isUnknown(data, element))
        || (test instanceof ValueTest && !read.forAll(category::isFixed))) {
      return Truth.UNKNOWN;
    }
    try {
      Truth here = Truth.of(test.holds(match));
      return test.isLocal() ? here : here.and(Truth.HERE).or(Truth.NOT_HERE);
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException guarded) {
      // As a division by zero, which a condition before this one keeps a run from reaching.
      return Truth.UNKNOWN;
    }
  }

  @Override
  public boolean hasUnknowns(S object) {
    return !pictures.unknowns(object).isEmpty();
  }

  /** The fact that a least part was made for, unless that defines an element. */
  private Option<Fact<A>> tuple(S fact) {
    return Vector.ofAll(fact.facts()).find(one -> !pictures.relation(one).isDefining());
  }

  @Override
  public boolean isAmbiguous(S object, S fact) {
    Seq<A> unknowns = pictures.unknowns(object).appendAll(pictures.unknowns(fact));
    return tuple(fact)
        .exists(
            one ->
                object.facts(one.relation()).stream()
                    .anyMatch(
                        other ->
                            !other.equals(one)
                                && one.arguments()
                                    .corresponds(
                                        other.arguments(),
                                        (left, right) ->
                                            left.equals(right)
                                                || unknowns.contains(left)
                                                || unknowns.contains(right))));
  }

  @Override
  public Option<Homomorphism<A>> alsoHolding(S object, S fact) {
    return tuple(fact)
        .filter(
            one ->
                one.arguments()
                    .forAll(element -> object.hasElement(element) || category.isFixed(element)))
        .flatMap(one -> pictures.adding(object, List.of(one)))
        .map(larger -> category.inclusion(object, larger));
  }

  /** {@inheritDoc} Each has one more fact, with an old element in one column or in all that fit. */
  @Override
  public Seq<Homomorphism<A>> contexts(S object) {
    Signature signature = category.signature();
    List<Fact<A>> facts = new ArrayList<>();
    for (Relation relation : signature.relations().reject(Relation::isTotalFunction)) {
      int first = relation.isSort() ? 1 : 0;
      for (int column = first; column < relation.arity(); column++) {
        String sort = relation.columns().get(column);
        for (Fact<A> member : pictures.isValue(sort) ? List.<Fact<A>>of() : object.facts(sort)) {
          Seq<A> row = Vector.fill(relation.arity(), object.toBuilder()::fresh);
          facts.add(new Fact<>(relation.name(), row.update(column, member.get(0))));
          facts.add(
              new Fact<>(
                  relation.name(),
                  row.zipWithIndex(
                      (made, at) ->
                          at >= first && relation.columns().get(at).equals(sort)
                              ? member.get(0)
                              : made)));
        }
      }
    }
    return Vector.ofAll(facts)
        .distinct()
        .reject(object::contains)
        .take(MOST_CONTEXTS)
        .flatMap(
            fact ->
                Presentation.in(category).addAll(object.facts()).addAll(List.of(fact)).complete())
        .map(Presentation.Presented::object)
        .filter(larger -> larger.containsAll(object))
        .map(larger -> category.inclusion(object, larger));
  }

  /** {@inheritDoc} Where a deleted element takes facts along, that is any element of the object. */
  @Override
  public CanonicalForms<S, Homomorphism<A>> pinning(Homomorphism<A> part) {
    S whole = category.target(part);
    Homomorphism<A> held =
        takesAlong()
            ? category.identity(whole)
            : category.andThen(anchors(category.source(part)), part);
    return pictures.fixing(
        whole,
        Vector.ofAll(held.source().elements())
            .map(held::apply)
            .appendAll(pictures.unknowns(whole)));
  }

  @Override
  public Homomorphism<A> anchors(S object) {
    return category.partWith(
        object,
        Vector.ofAll(object.facts())
            .filter(
                fact -> pictures.relation(fact).isSort() && pictures.isAnchor(fact.relation())));
  }
}
