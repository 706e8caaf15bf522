package dev.poim.structures;

import com.google.common.base.Suppliers;
import dev.poim.category.Condition;
import dev.poim.category.Obstruction;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.outline.Outline;
import dev.poim.category.outline.Reading;
import dev.poim.structures.internal.rewrite.Actions;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The outline of an edit or of a span. */
final class StructureOutline<A, S extends Structure<A>> implements Outline<S, Homomorphism<A>> {
  private final StructureCategory<A, S> category;
  private final Pictures<A, S> pictures;
  private final Span<S, Homomorphism<A>> span;
  private final Condition<Homomorphism<A>> condition;

  /** None for a span, whose values are no parameters. */
  private final Option<Actions<A>> actions;

  private final Seq<Fact<A>> deleted;
  private final Seq<Fact<A>> created;
  private final Seq<A> merged;
  private final Seq<A> cloned;
  private final Supplier<Edit<A, S>> symbolic = Suppliers.memoize(this::withUnknowns);

  private StructureOutline(
      StructureCategory<A, S> category,
      Span<S, Homomorphism<A>> span,
      Condition<Homomorphism<A>> condition,
      Option<Actions<A>> actions) {
    this.category = category;
    this.pictures = new Pictures<>(category);
    this.span = span;
    this.condition = condition;
    this.actions = actions;
    this.deleted = pictures.beyond(span.left());
    this.created = pictures.beyond(span.right());
    this.merged =
        actions.fold(() -> glued(span.right()), own -> own.merges().flatMap(pair -> pair));
    this.cloned = actions.fold(() -> glued(span.left()), own -> own.clones().flatMap(pair -> pair));
  }

  static <A, S extends Structure<A>> StructureOutline<A, S> of(
      StructureCategory<A, S> category, Span<S, Homomorphism<A>> span) {
    return new StructureOutline<>(category, span, Condition.always(), Option.none());
  }

  static <A, S extends Structure<A>> StructureOutline<A, S> of(
      StructureCategory<A, S> category, Actions<A> actions, Condition<Homomorphism<A>> condition) {
    S before = category.object(actions.before());
    S after = category.object(actions.after());
    S kept = category.intersection(before, after);
    return new StructureOutline<>(
        category,
        Span.of(category, category.inclusion(kept, before), category.inclusion(kept, after)),
        condition,
        Option.some(actions));
  }

  /** The elements of R that come from those which an arrow from I does not keep apart. */
  private Seq<A> glued(Homomorphism<A> arrow) {
    Seq<A> all = Vector.ofAll(arrow.source().elements());
    return all.filter(
            one ->
                category.isFixed(one) != category.isFixed(arrow.apply(one))
                    || all.count(other -> arrow.apply(other).equals(arrow.apply(one))) > 1)
        .map(span.right()::apply);
  }

  @Override
  public Span<S, Homomorphism<A>> span() {
    return span;
  }

  @Override
  public Set<Trait> traits() {
    Signature signature = pictures.signature();
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (actions.exists(own -> !own.computed().isEmpty())) {
      traits.add(Trait.COMPUTES);
    }
    if (!cloned.isEmpty()) {
      traits.add(Trait.CLONES);
    }
    if (!merged.isEmpty()) {
      traits.add(Trait.MERGES);
    }
    if (merged.exists(this::determinesElements)
        || rivalled().exists(fact -> !pictures.isValue(pictures.relation(fact).columns().last()))) {
      traits.add(Trait.SPREADS);
    }
    if (deleted.exists(
        fact ->
            signature
                .relations()
                .exists(
                    other ->
                        other.isDefining()
                            && other.arity() > 1
                            && !other.columns().head().equals(fact.relation())
                            && signature.isA(other.columns().head(), fact.relation())))) {
      traits.add(Trait.SWEEPS);
    }
    return traits;
  }

  /** Is it a value, or can it be the argument of a field or a function that gives an element? */
  private boolean determinesElements(A element) {
    Seq<Fact<A>> sorts = pictures.sortFacts(span.rightFoot(), element);
    Signature signature = pictures.signature();
    return sorts.isEmpty()
        || signature
            .relations()
            .filter(
                relation ->
                    !relation.columns().drop(relation.keyLength()).forAll(pictures::isValue))
            .flatMap(relation -> relation.columns().take(relation.keyLength()))
            .exists(column -> sorts.exists(sort -> signature.overlap(sort.relation(), column)));
  }

  @Override
  public Homomorphism<A> unreplaced() {
    Seq<Fact<A>> replaced =
        deleted.filter(
            fact ->
                !pictures.relation(fact).isDefining()
                    && fact.arguments().size() > 1
                    && pictures.isValue(pictures.relation(fact).columns().last())
                    && created.exists(other -> hasSameKey(fact, other)));
    return pictures.without(span.leftFoot(), replaced);
  }

  private boolean hasSameKey(Fact<A> before, Fact<A> after) {
    return before.relation().equals(after.relation())
        && after
            .arguments()
            .init()
            .map(this::inPattern)
            .equals(before.arguments().init().map(Option::some));
  }

  /** What an element of R is called before the step, unless the step makes it. */
  private Option<A> inPattern(A element) {
    return Vector.ofAll(span.apex().elements())
        .find(kept -> span.right().apply(kept).equals(element))
        .map(span.left()::apply)
        .orElse(
            Option.when(
                category.isFixed(element)
                    || (actions.isDefined() && span.leftFoot().hasElement(element)),
                element));
  }

  @Override
  public Homomorphism<A> firm() {
    Seq<A> values =
        actions.fold(
            () ->
                pictures
                    .unknowns(span.leftFoot())
                    .removeAll(Vector.ofAll(span.apex().elements()).map(span.left()::apply)),
            Actions::deletedValues);
    return pictures.without(
        span.leftFoot(),
        deleted.filter(
            fact ->
                fact.arguments().exists(values::contains)
                    || (pictures.relation(fact).isSort() && pictures.isAnchor(fact.relation()))));
  }

  @Override
  public Homomorphism<A> steady() {
    S after = span.rightFoot();
    Seq<A> changed = merged.appendAll(cloned);
    return pictures.without(
        after,
        Vector.ofAll(after.facts()).filter(fact -> fact.arguments().exists(changed::contains)));
  }

  /** The created facts of partial functions that may have a result already. */
  private Seq<Fact<A>> rivalled() {
    return created.filter(
        fact ->
            pictures.relation(fact).isFunctional()
                && !pictures.relation(fact).isDefining()
                && fact.arguments()
                    .init()
                    .forAll(
                        key ->
                            inPattern(key).isDefined() || !Pictures.isMember(span.rightFoot(), key))
                && !deleted.exists(other -> hasSameKey(other, fact))
                && !rival(fact).exists(this::isForbidden));
  }

  /** L with any result for the fact's arguments; none if one of those is computed. */
  private Option<Homomorphism<A>> rival(Fact<A> fact) {
    S pattern = span.leftFoot();
    return Option.sequence(fact.arguments().init().map(this::inPattern))
        .map(key -> new Fact<>(fact.relation(), key.append(pattern.toBuilder().fresh())))
        .flatMap(
            any ->
                Presentation.in(category)
                    .addAll(pattern.facts())
                    .addAll(List.of(any))
                    .complete()
                    .toOption())
        .map(
            whole ->
                category.morphism(
                    pattern, whole.object(), old -> whole.names().getOrDefault(old, old)));
  }

  private boolean isForbidden(Homomorphism<A> extension) {
    return condition
        .conjuncts()
        .exists(
            part ->
                part instanceof Condition.Not<Homomorphism<A>> not
                    && not.inner() instanceof Condition.Exists<Homomorphism<A>> exists
                    && exists.inner().conjuncts().isEmpty()
                    && !category.extensions(exists.extension(), extension).isEmpty());
  }

  @Override
  public Option<Seq<Reading<Homomorphism<A>>>> readings() {
    Seq<Relation> relations = pictures.signature().relations();
    boolean mayClash =
        created.exists(
                fact ->
                    pictures.relation(fact).isSort()
                        && !pictures.signature().supersorts(fact.relation()).isEmpty()
                        && inPattern(fact.get(0)).isDefined())
            || (!merged.isEmpty()
                && relations.exists(
                    relation ->
                        (relation.isFunctional() && !relation.isDefining())
                            || !pictures.signature().supersorts(relation.name()).isEmpty()));
    TestReadings<A, S> tests = new TestReadings<>(category);
    return TestReadings.together(
            actions
                .toVector()
                .flatMap(own -> own.computed().values())
                .map(expression -> tests.of(span.leftFoot(), expression))
                .append(
                    Option.sequence(
                        rivalled()
                            .map(
                                fact ->
                                    rival(fact)
                                        .map(any -> new Reading<>(any, Reading.Role.RIVAL))))))
        .filter(found -> !mayClash);
  }

  @Override
  public Seq<Outline<S, Homomorphism<A>>> inner() {
    return actions
        .toVector()
        .flatMap(Actions::inner)
        .map(inner -> of(category, inner.actions(), Condition.always()));
  }

  @Override
  public Either<Obstruction, RuleSchema.Instance<S, Homomorphism<A>>> at(Homomorphism<A> match) {
    return actions.isEmpty()
        ? forward(match).map(Filled::instance)
        : symbolic.get().at(category.target(match), Vector.of(match));
  }

  private Edit<A, S> withUnknowns() {
    Actions<A> own = actions.get();
    Map<A, Expression<A>> unknowns = new LinkedHashMap<>();
    for (A value : own.computed().keySet()) {
      int earlier = unknowns.size();
      unknowns.put(
          value,
          new Expression.OfMatch<>(
              match -> Vector.fill(earlier + 1, match.target().toBuilder()::fresh).last()));
    }
    return Edit.of(
        category,
        new Actions<>(
            own.before(),
            own.after(),
            own.deletedValues(),
            unknowns,
            own.merges(),
            own.clones(),
            own.forced(),
            own.dropped(),
            Vector.empty()));
  }

  @Override
  public Either<Obstruction, Filled<S, Homomorphism<A>>> forward(Homomorphism<A> match) {
    return fill(span, match, value -> !actions.get().deletedValues().contains(value));
  }

  @Override
  public Either<Obstruction, Filled<S, Homomorphism<A>>> backward(Homomorphism<A> comatch) {
    return fill(
        Span.of(category, span.right(), span.left()),
        comatch,
        value -> span.leftFoot().hasElement(value) || actions.get().computed().containsKey(value));
  }

  /** Puts in the match's value for each parameter, and gives all else that can move a new name. */
  private Either<Obstruction, Filled<S, Homomorphism<A>>> fill(
      Span<S, Homomorphism<A>> way, Homomorphism<A> match, Predicate<A> isParameter) {
    Seq<A> parameters =
        actions.isEmpty() ? Vector.empty() : pictures.unknowns(way.leftFoot()).filter(isParameter);
    if (parameters.isEmpty()) {
      return Either.right(
          new Filled<>(
              new RuleSchema.Instance<>(category, way, match), category.identity(way.rightFoot())));
    }
    Structure.Builder<A> supply = match.target().toBuilder();
    Map<A, A> names = new HashMap<>();
    parameters.forEach(value -> names.put(value, match.apply(value)));
    Function<A, A> name =
        element ->
            category.isFixed(element)
                ? element
                : names.computeIfAbsent(element, old -> supply.fresh());
    StructureCategory<A, S> fixing = pictures.fixing(match.target(), parameters.map(match::apply));
    return Option.sequence(
            Vector.of(way.leftFoot(), way.apex(), way.rightFoot())
                .map(picture -> pictures.renamed(picture.facts(), name)))
        .toEither(
            () -> Obstruction.of("with the values of " + match + ", a function has two results"))
        .map(
            row -> {
              Map<A, A> images = new HashMap<>();
              way.leftFoot()
                  .elements()
                  .forEach(old -> images.put(name.apply(old), match.apply(old)));
              return new Filled<>(
                  new RuleSchema.Instance<>(
                      fixing,
                      Span.of(
                          fixing,
                          fixing.inclusion(row.get(1), row.get(0)),
                          fixing.inclusion(row.get(1), row.get(2))),
                      fixing.morphism(row.get(0), category.target(match), images)),
                  category.morphism(way.rightFoot(), row.get(2), name));
            });
  }
}
