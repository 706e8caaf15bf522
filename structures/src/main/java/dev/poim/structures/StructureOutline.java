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
    return of(category, actions, condition, !actions.inner().isEmpty());
  }

  private static <A, S extends Structure<A>> StructureOutline<A, S> of(
      StructureCategory<A, S> category,
      Actions<A> actions,
      Condition<Homomorphism<A>> condition,
      boolean isNested) {
    S before = category.object(actions.before());
    S after = category.object(actions.after());
    // A fact that is matched and created is made anew where a deleted one falls on it.
    Seq<Fact<A>> remade =
        actions
            .forced()
            .filter(
                fact ->
                    !before.signature().relation(fact.relation()).isDefining()
                        && (isNested
                            || !before.facts(fact.relation()).stream().allMatch(after::contains)));
    S both = category.intersection(before, after);
    S kept =
        remade.isEmpty() ? both : category.source(new Pictures<>(category).without(both, remade));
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
        || rivalled().exists(this::givesElement)
        || created.exists(fact -> givesElement(fact) && mayBeGivenAlready(fact))
        // A part holds all the sorts of its elements, so none can say which of several is new.
        || (refines() && joined().size() > 1)) {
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

  /** The created facts that put an element into a sort, though it may be there before the step. */
  private Seq<Fact<A>> joined() {
    return created.filter(
        fact -> pictures.relation(fact).isSort() && inPattern(fact.get(0)).isDefined());
  }

  /** Does it put such an element into a subsort? */
  private boolean refines() {
    return joined().exists(fact -> !pictures.signature().supersorts(fact.relation()).isEmpty());
  }

  /** Does it give a field or a function an element of a sort as a result? */
  private boolean givesElement(Fact<A> fact) {
    Relation relation = pictures.relation(fact);
    return !relation.columns().drop(relation.keyLength()).forAll(pictures::isValue);
  }

  /** Is it on a copy, which has its original's results, or does it put an old element in a sort? */
  private boolean mayBeGivenAlready(Fact<A> fact) {
    return pictures.relation(fact).isDefining()
        ? inPattern(fact.get(0)).isDefined()
            || (cloned.contains(fact.get(0))
                && !pictures.signature().supersorts(fact.relation()).isEmpty())
        : fact.arguments().init().exists(key -> cloned.contains(key) && inPattern(key).isEmpty());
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
    // Another result for the same arguments may be created too, or stay though it is deleted.
    Seq<A> results =
        created
            .filter(fact -> givesElement(fact) && !pictures.relation(fact).isDefining())
            .map(fact -> fact.arguments().last());
    Seq<A> changed = merged.appendAll(cloned).appendAll(results);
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
                && !fact.arguments().init().exists(this::isNewElement)
                && !deleted.exists(other -> hasSameKey(other, fact))
                && !rival(fact).exists(this::isForbidden));
  }

  private boolean isNewElement(A element) {
    return inPattern(element).isEmpty() && Pictures.isMember(span.rightFoot(), element);
  }

  /** L with any result for the fact's arguments; none if one of those is computed. */
  private Option<Homomorphism<A>> rival(Fact<A> fact) {
    S pattern = span.leftFoot();
    return Option.sequence(fact.arguments().init().map(this::inPattern))
        .map(key -> new Fact<>(fact.relation(), key.append(pattern.toBuilder().fresh())))
        .flatMap(any -> pictures.extending(pattern, any));
  }

  /** Do two created results compete, if values make their arguments the same? */
  private boolean mayCompete(Fact<A> one, Fact<A> other) {
    return pictures.relation(one).isFunctional()
        && one.relation().equals(other.relation())
        && !one.arguments().last().equals(other.arguments().last())
        && one.arguments()
            .init()
            .corresponds(
                other.arguments().init(),
                (left, right) ->
                    left.equals(right)
                        || pictures.isUnknown(span.rightFoot(), left)
                        || pictures.isUnknown(span.rightFoot(), right));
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
        refines()
            || created
                .filter(fact -> fact.arguments().init().exists(this::isNewElement))
                .crossProduct()
                .exists(both -> mayCompete(both._1, both._2))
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
                .appendAll(
                    cloned
                        .flatMap(this::inPattern)
                        .distinct()
                        .map(original -> new CopiedFacts<>(pictures).of(span.leftFoot(), original)))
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
        .map(inner -> of(category, inner.actions(), Condition.always(), /* isNested= */ true));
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
