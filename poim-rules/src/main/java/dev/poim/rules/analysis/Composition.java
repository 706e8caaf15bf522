package dev.poim.rules.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Condition;
import dev.poim.category.Cospan;
import dev.poim.category.MatchMode;
import dev.poim.category.Obstruction;
import dev.poim.category.Overlapping;
import dev.poim.category.Pullback;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Outline;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * Composes two rules along an overlap into their concurrent rule (Ehrig and Rosen, 1980).
 *
 * <pre>
 *   L1 &lt;-- I1 --&gt; R1    L2 &lt;-- I2 --&gt; R2
 *   |      |        \  /       |      |
 *   L &lt;--- D1 -----&gt; E &lt;------ D2 --&gt; R
 *            \       PB       /
 *             `----- I ------'
 * </pre>
 *
 * <p>A step of the composite does what the two rules do one after the other. Under DPO each such
 * pair of steps is a step of one of {@link #all} the composites, unless a step gives a partial
 * function a result and applies only because an unknown has that very value. It is immutable.
 */
public final class Composition<O, M> {
  /**
   * A composite with its diagram.
   *
   * @param rule L ← I → R with the conditions of both rules. It applies only where no two facts of
   *     L or of E fall together, since that is the composite along another overlap
   * @param match L1 → L
   * @param first L ← D1 → E
   * @param overlap R1 → E ← L2
   * @param second the step of the second rule in E
   */
  public record Composite<O, M>(
      SpanRule<O, M> rule,
      M match,
      Span<O, M> first,
      Cospan<O, M> overlap,
      Derivation<O, M> second) {}

  private final Setting<O, M> setting;
  private final AnalysableCategory<O, M> category;
  private final Subject<O, M> first;
  private final Subject<O, M> second;
  private final Facet<O, M> facet;

  private Composition(Setting<O, M> setting, Subject<O, M> first, Subject<O, M> second) {
    this.setting = setting;
    this.category = setting.category();
    this.first = first;
    this.second = second;
    this.facet = first.facets().head();
  }

  /**
   * The ways to apply one rule after another.
   *
   * @throws IllegalArgumentException if one of them has inner rules, computes, merges or clones, or
   *     if their semantics differ
   */
  public static <O, M> Composition<O, M> of(
      AnalysableCategory<O, M> category,
      Semantics semantics,
      SpanRule<O, M> first,
      SpanRule<O, M> second) {
    Setting<O, M> setting = Setting.of(category);
    Seq<Subject<O, M>> both =
        Vector.of(first, second).map(rule -> Subject.of(setting, rule, semantics));
    for (Subject<O, M> rule : both) {
      checkArgument(
          rule.isPlain() && !rule.facets().head().computes(),
          "%s cannot be composed, since it has inner rules, computes a value, or may merge or clone",
          rule.rule());
    }
    checkArgument(
        both.distinctBy(rule -> rule.facets().head().semantics).size() == 1,
        "%s and %s have different semantics",
        first,
        second);
    return new Composition<>(setting, both.get(0), both.get(1));
  }

  /** R1, where an overlap's first arrow starts. A value that the rule moves has its name in L1. */
  public O firstResult() {
    return facet.span.rightFoot();
  }

  /** The composite along R1 → E ← L2, unless the two steps can never meet so. */
  public Either<Obstruction, Composite<O, M>> along(Cospan<O, M> overlap) {
    checkArgument(
        overlap.leftFoot().equals(firstResult())
            && overlap.rightFoot().equals(second.rule().pattern()),
        "the overlap must be one of %s and %s",
        firstResult(),
        second.rule().pattern());
    return along(overlap, setting.nothingOf(overlap.apex()));
  }

  /**
   * The composites along all the overlaps. Where facts are sets and the second rule deletes one
   * that the first creates, there is a further composite for the case that it was there before.
   */
  public Seq<Composite<O, M>> all() {
    return category
        .overlaps(
            Overlapping.<O, M>of(firstResult(), second.rule().pattern())
                .keeping(facet.modesAfter(), second.sights().head().modes())
                .mostGeneral())
        .toSeq()
        .flatMap(overlap -> along(Cospan.of(category, overlap.first(), overlap.second())))
        .flatMap(
            least ->
                passing(least.first(), least.second())
                    .combinations()
                    .tail()
                    .flatMap(
                        old -> along(least.overlap(), setting.union(least.overlap().apex(), old)))
                    .toVector()
                    .prepend(least));
  }

  /** The facts of E that the first step creates and the second deletes, if L could hold them. */
  private Seq<M> passing(Span<O, M> half, Derivation<O, M> step) {
    return category
        .facts(step.data())
        .filter(
            fact ->
                category.corestrict(fact, half.right()).isEmpty()
                    && category.corestrict(fact, step.d()).isEmpty()
                    && setting
                        .model()
                        .alsoHolding(half.leftFoot(), category.source(fact))
                        .exists(larger -> !setting.isOnto(larger)));
  }

  private Either<Obstruction, Composite<O, M>> along(Cospan<O, M> overlap, M old) {
    Option<Undoing<M>> undoing =
        Undoing.of(setting, facet, overlap.left(), old)
            .filter(
                undone ->
                    facet
                        .attempt(undone.match())
                        .step()
                        .exists(step -> setting.through(undone.d(), step).isDefined()));
    if (undoing.isEmpty()) {
      return Either.left(
          Obstruction.of("no step of %s leads to %s".formatted(first.rule(), overlap.apex())));
    }
    Undoing<M> undone = undoing.get();
    return second
        .attempt(overlap.right())
        .step()
        .toEither(
            () -> Obstruction.of("%s cannot apply in %s".formatted(second.rule(), overlap.apex())))
        .map(
            step -> {
              Span<O, M> half = Span.of(category, undone.d(), undone.h());
              Pullback<O, M> kept = category.pullback(undone.h(), step.d());
              M apart =
                  category
                      .alsoFixing(overlap.apex())
                      .renameApart(step.result(), half.leftFoot())
                      .forward();
              Span<O, M> whole =
                  Span.of(
                      category,
                      setting.then(kept.first(), undone.d()),
                      setting.then(setting.then(kept.second(), step.h()), apart));
              return new Composite<>(
                  rule(whole)
                      .when(condition(half, undone.match(), overlap.right(), step))
                      .named(first.rule() + "; " + second.rule()),
                  undone.match(),
                  half,
                  overlap,
                  step);
            });
  }

  private SpanRule<O, M> rule(Span<O, M> span) {
    return setting
        .model()
        .withParameters(span)
        .fold(() -> SpanRule.of(span), SpanRule::of)
        .under(facet.semantics);
  }

  private Condition<M> condition(Span<O, M> half, M m1, M m2, Derivation<O, M> step) {
    Shifting<O, M> shifting = new Shifting<>(setting);
    Condition<M> wasNotThere =
        passing(half, step)
            .flatMap(fact -> setting.model().alsoHolding(half.leftFoot(), category.source(fact)))
            .map(Condition::absent)
            .fold(Condition.always(), Condition::and);
    boolean isStructural =
        !setting.model().hasUnknowns(half.leftFoot())
            && !setting.model().hasUnknowns(half.rightFoot())
            && Vector.of(first, second)
                .forAll(
                    rule ->
                        !rule.isBlind()
                            && !rule.sights()
                                .exists(sight -> sight.origin() == Sight.Origin.RIVAL));
    Option<Condition<M>> shifted =
        isStructural ? shifting.over(half, m2, second.rule().condition()) : Option.none();
    return wasNotThere.and(
        shifted.fold(
            () -> bothApply(half, m1, m2),
            later ->
                Condition.<M>mode(MatchMode.INJECTIVE)
                    .and(shifting.along(m1, first.rule().condition()))
                    .and(later)));
  }

  /** Where values or code decide, the condition takes the first step and looks. */
  private Condition<M> bothApply(Span<O, M> half, M m1, M m2) {
    Rewriter<O, M> rewriter = Rewriter.in(category, facet.semantics);
    Outline<O, M> outline =
        Subject.of(setting, rule(half), facet.semantics).facets().head().outline;
    return Condition.test(
        "%s applies, and then %s".formatted(first.rule(), second.rule()),
        match ->
            keepsFactsApart(match)
                && rewriter.step(first.rule(), setting.then(m1, match)).isRight()
                && outline
                    .at(match)
                    .flatMap(own -> outline.forward(match).flatMap(filled -> comatch(own, filled)))
                    .exists(
                        comatch ->
                            keepsFactsApart(comatch)
                                && rewriter
                                    .step(second.rule(), setting.then(m2, comatch))
                                    .isRight()));
  }

  /** E → H. The rule's own span gives D, since it also deletes what describes a deleted element. */
  private Either<Obstruction, M> comatch(
      RuleSchema.Instance<O, M> own, Outline.Filled<O, M> filled) {
    RuleSchema.Instance<O, M> pictures = filled.instance();
    return facet
        .semantics
        .derive(own.category(), own.span(), own.match())
        .flatMap(
            step ->
                category
                    .corestrict(setting.then(pictures.span().left(), pictures.match()), step.d())
                    .toEither(() -> Obstruction.of("the step deletes what it keeps")))
        .flatMap(k -> pictures.category().pushout(pictures.span().right(), k))
        .map(square -> setting.then(filled.outcome(), square.first()));
  }

  private boolean keepsFactsApart(M f) {
    return category.size(category.image(f).object()) == category.size(category.source(f));
  }
}
