package dev.poim.rules.analysis;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.category.Obstruction;
import dev.poim.category.Overlapping;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.outline.Outline;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A rule, or one of its inner rules with those around it, whose steps are tried on overlaps. */
final class Facet<O, M> {
  /**
   * What is known of a step.
   *
   * @param condition the truth of the rule's conditions
   * @param gluing the truth of "it is not obstructed"
   * @param step the step; unless the rule is plain, only what these two pictures do
   */
  record Attempt<O, M>(Truth condition, Truth gluing, Option<Derivation<O, M>> step) {
    Truth truth() {
      return condition.and(gluing);
    }
  }

  /** A condition of this rule or of one around it, with the arrow from its pattern. */
  private record Guard<M>(M pattern, Condition<M> condition) {}

  final Outline<O, M> outline;
  final Span<O, M> span;
  final Set<Outline.Trait> traits;
  final Semantics semantics;

  /** From the outermost pattern. */
  final M extension;

  final Seq<Overlapping.Apart<M>> modes;
  final M firm;
  final M unreplaced;

  /**
   * The elements of R beyond I that may be there before a step, as a constant may. What a step
   * attaches to them, it attaches to something that it has not matched.
   */
  final Seq<M> reusable;

  /** May it act beyond its pictures, as by gluing elements that it is not told to merge? */
  final boolean spreads;

  /** Is the whole step what the two pictures say? */
  final boolean isPlain;

  private final Setting<O, M> setting;
  private final boolean isNested;
  private final Seq<Guard<M>> guards;
  private final Supplier<Boolean> isFragile = Suppliers.memoize(this::mayLoseKeptFacts);

  private Facet(
      Setting<O, M> setting,
      Outline<O, M> outline,
      Semantics semantics,
      boolean isNested,
      Seq<Guard<M>> guards) {
    this.setting = setting;
    this.outline = outline;
    this.span = outline.span();
    this.traits = outline.traits();
    this.semantics = semantics;
    this.isNested = isNested;
    this.guards = guards;
    this.extension = guards.head().pattern;
    this.modes = guards.flatMap(guard -> setting.modes(guard.condition, guard.pattern));
    this.firm = outline.firm();
    this.unreplaced = outline.unreplaced();
    this.reusable = setting.reusable(span.right());
    this.spreads = traits.contains(Outline.Trait.SPREADS) || (!isWild() && gluesResults());
    this.isPlain = !isNested && !isWild() && !spreads;
  }

  /** Does some match make it give a function two elements as results, which then become one? */
  private boolean gluesResults() {
    return !setting.isOnto(outline.steady())
        && (isNested
            || Iterables.any(
                setting.quotients(span.leftFoot(), modes),
                match ->
                    condition(match) != Truth.NEVER
                        && outline.at(match).exists(this::gluesElements)));
  }

  private boolean gluesElements(RuleSchema.Instance<O, M> instance) {
    return derive(instance)
        .fold(
            () -> hasLeftSquare(instance),
            step ->
                !setting
                    .category()
                    .isEmbedding(setting.then(setting.model().anchors(step.context()), step.h())));
  }

  /** The outermost first. */
  static <O, M> Seq<Facet<O, M>> of(
      Setting<O, M> setting, SpanRule<O, M> rule, Outline<O, M> outline, Semantics semantics) {
    Guard<M> own = new Guard<>(setting.category().identity(rule.pattern()), rule.condition());
    return new Facet<>(setting, outline, semantics, !rule.inner().isEmpty(), Vector.of(own))
        .withInner(rule.inner());
  }

  private Seq<Facet<O, M>> withInner(Seq<InnerRule<M>> inner) {
    return inner
        .zipWith(outline.inner(), (rule, its) -> inner(rule, its).withInner(rule.inner()))
        .flatMap(facets -> facets)
        .prepend(this);
  }

  private Facet<O, M> inner(InnerRule<M> rule, Outline<O, M> its) {
    return new Facet<>(
        setting,
        its,
        semantics,
        true,
        guards
            .map(
                guard ->
                    new Guard<>(setting.then(guard.pattern, rule.extension()), guard.condition))
            .append(
                new Guard<>(setting.category().identity(its.span().leftFoot()), rule.condition())));
  }

  boolean isWild() {
    return traits.contains(Outline.Trait.MERGES) || traits.contains(Outline.Trait.CLONES);
  }

  boolean computes() {
    return traits.contains(Outline.Trait.COMPUTES);
  }

  boolean deletesInContext() {
    return semantics == Semantics.SPO || semantics == Semantics.SQPO;
  }

  /** Can a fact that would dangle keep it from applying? */
  boolean mindsDangling() {
    return !deletesInContext() && !setting.isOnto(firm);
  }

  /** Does it delete a value itself, such as a blank, which any fact of a context may hold? */
  boolean deletesValue() {
    Predicate<M> isFirm = part -> setting.category().corestrict(part, firm).isDefined();
    return setting
        .category()
        .facts(span.leftFoot())
        .reject(isFirm)
        .exists(
            fact ->
                setting
                    .elements(setting.category().source(fact))
                    .forAll(element -> isFirm.test(setting.then(element, fact))));
  }

  /** May R be no part of the result, because a match deletes what the rule also keeps? */
  boolean isFragile() {
    return !isPlain || isFragile.get();
  }

  private boolean mayLoseKeptFacts() {
    return !setting.isOnto(span.left())
        && Iterables.any(
            setting.quotients(span.leftFoot(), modes),
            match ->
                attempt(match)
                    .step
                    .exists(
                        step -> setting.through(setting.then(span.left(), match), step).isEmpty()));
  }

  /** The modes that hold of a comatch: those of the whole pattern, for what is kept of it. */
  Seq<Overlapping.Apart<M>> modesAfter() {
    return isPlain ? setting.modes(guards.head().condition, span.right()) : Vector.empty();
  }

  private Truth condition(M match) {
    return guards.foldLeft(
        Truth.ALWAYS,
        (so, guard) ->
            so.and(
                setting.truth(
                    guard.condition, isNested ? setting.then(guard.pattern, match) : match)));
  }

  Attempt<O, M> attempt(M match) {
    Truth condition = condition(match);
    if (condition == Truth.NEVER) {
      return new Attempt<>(condition, Truth.UNKNOWN, Option.none());
    }
    Attempt<O, M> own =
        isNested ? new Attempt<>(condition, Truth.UNKNOWN, Option.none()) : step(condition, match);
    return isPlain
        ? own
        : new Attempt<>(
            condition,
            own.gluing,
            outline
                .forward(match)
                .map(Outline.Filled::instance)
                .flatMap(part -> Semantics.SPO.derive(part.category(), part.span(), part.match()))
                .toOption()
                .filter(step -> !isWild()));
  }

  private Attempt<O, M> step(Truth condition, M match) {
    Either<Obstruction, RuleSchema.Instance<O, M>> instance = outline.at(match);
    Option<Derivation<O, M>> step = instance.toOption().flatMap(this::derive);
    O data = setting.category().target(match);
    // Two results of a function may be one value in an instance, but what dangles always will.
    Truth agreeing = computes() || !isPlain ? Truth.UNKNOWN : Truth.NOT_HERE;
    if (step.isDefined()) {
      // A pushout lets an unknown give way to another result, which a real value would not do.
      boolean assumes =
          !instance.get().category().isEmbedding(step.get().h())
              && setting.model().hasUnknowns(data);
      return new Attempt<>(condition, assumes ? agreeing : Truth.ALWAYS, step);
    }
    boolean mayAgree =
        (computes() || setting.model().hasUnknowns(data)) && instance.forAll(this::hasLeftSquare);
    return new Attempt<>(condition, mayAgree ? agreeing : Truth.NEVER, step);
  }

  private Option<Derivation<O, M>> derive(RuleSchema.Instance<O, M> instance) {
    return semantics.derive(instance.category(), instance.span(), instance.match()).toOption();
  }

  private boolean hasLeftSquare(RuleSchema.Instance<O, M> instance) {
    RewritingCategory<O, M> category = instance.category();
    Span<O, M> left =
        Span.of(category, instance.span().left(), category.identity(instance.span().apex()));
    return semantics.derive(category, left, instance.match()).isRight();
  }

  /** Would something dangle at a match that lies outside a part of the object? */
  boolean danglesOutside(M match, M part) {
    return outline
        .at(match)
        .fold(
            obstructed -> true,
            it ->
                !setting.isOnto(
                    setting.union(
                        setting.category().target(match),
                        Vector.of(
                            part,
                            it.match(),
                            it.category().remainder(it.span().left(), it.match()).embedding()))));
  }
}
