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
import dev.poim.structures.io.InputException;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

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
      return Truth.of(category.isOfMode(match, of.mode()))
          .and(dependsOnUnknowns(of.mode(), match) ? Truth.HERE : Truth.ALWAYS);
    }
    Condition.Test<Homomorphism<A>> test = (Condition.Test<Homomorphism<A>>) leaf;
    if (test instanceof ValueTest<A> same && same.isSameness()) {
      boolean isOpen = same.elements().exists(one -> pictures.isUnknown(data, match.apply(one)));
      return Truth.of(same.holds(match)).or(isOpen ? Truth.NOT_HERE : Truth.NEVER);
    }
    Seq<A> read =
        test.isLocal()
            ? TestReadings.operands(test, match.source()).map(match::apply)
            : Vector.ofAll(data.elements());
    // A movable element of a sort may be a constant in an instance.
    boolean isSettled = test.isLocal() && read.forAll(category::isFixed);
    if (read.exists(element -> pictures.isUnknown(data, element))
        || (test instanceof ValueTest && !isSettled)) {
      return Truth.UNKNOWN;
    }
    try {
      Truth here = Truth.of(test.holds(match));
      return isSettled ? here : here.and(Truth.HERE).or(Truth.NOT_HERE);
    } catch (InputException | ArithmeticException guarded) {
      // As a division by zero, which a condition before this one keeps a run from reaching.
      return Truth.UNKNOWN;
    }
  }

  /** Could a match stop being of a mode if an unknown became another of its values? */
  private boolean dependsOnUnknowns(MatchMode mode, Homomorphism<A> match) {
    Structure<A> data = match.target();
    Seq<A> values =
        Vector.ofAll(match.source().elements())
            .map(match::apply)
            .reject(element -> Pictures.isMember(data, element));
    return values.size() > 1
        && !values.forAll(category::isFixed)
        && (mode == MatchMode.INJECTIVE
            ? values.size() == match.source().elements().size()
            : !category.signature().edges().forAll(Relation::isSort));
  }

  /**
   * {@inheritDoc} The languages report that with its place. Code in Java divides by zero, or takes
   * an unknown for a value.
   */
  @Override
  public boolean isFailedExpression(RuntimeException thrown, S object) {
    return thrown instanceof InputException
        || thrown instanceof ArithmeticException
        || (thrown instanceof ClassCastException && hasUnknowns(object));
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
    return Option.some(fact)
        .filter(
            part ->
                Vector.ofAll(part.elements())
                    .forAll(element -> object.hasElement(element) || category.isFixed(element)))
        .flatMap(part -> pictures.adding(object, part.facts()))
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
                fact ->
                    pictures.relation(fact).isSort()
                        && (pictures.isAnchor(fact.relation()) || hasSubsort(fact.relation()))));
  }

  private boolean hasSubsort(String sort) {
    Signature signature = category.signature();
    return signature.relations().exists(other -> signature.supersorts(other.name()).contains(sort));
  }
}
