package dev.poim.rules.analysis;

import com.google.common.collect.Iterables;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Derivation;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * The first rule creates something that the second looks for: produce-forbid and produce-use.
 *
 * <pre>
 *   L1 &lt;-- I1 --&gt; R1    X &lt;-- L2
 *   |      |     n1 \  / x
 *   G &lt;--- D ------&gt; H          x does not factor through D
 * </pre>
 */
record Creations<O, M>(Encounter<O, M> rules, Facet<O, M> facet, Sight<M> sight) {
  Seq<CriticalPair<O, M>> find(boolean isConflict) {
    return rules.search(
        rules.onCreated(facet, sight),
        sight.origin() == Sight.Origin.TEST,
        overlap -> judge(overlap, isConflict));
  }

  private Option<CriticalPair<O, M>> judge(Overlap<M> overlap, boolean isConflict) {
    Setting<O, M> setting = rules.setting();
    CriticalPair.Kind kind =
        isConflict ? CriticalPair.Kind.PRODUCE_FORBID : CriticalPair.Kind.PRODUCE_USE;
    M x = overlap.second();
    M m2 = setting.then(sight.extension(), x);
    Option<Undoing<M>> undoing =
        facet.isPlain
            ? Undoing.of(setting, facet, overlap.first(), setting.then(sight.parent(), x))
            : Option.none();
    if (!facet.isPlain
        || (undoing.isEmpty() && Undoing.needsEqualValues(setting, facet, overlap.first()))) {
      return rules.pair(kind, overlap, m2, Option.none(), doubt(x, isConflict));
    }
    return undoing
        .filter(undone -> undone.before(setting, x).isEmpty())
        .flatMap(
            undone ->
                rules.pair(
                    kind,
                    overlap,
                    m2,
                    undone
                        .before(setting, m2)
                        .flatMap(old -> rules.start(facet, undone.match(), old)),
                    inSomeStart(undone, start -> truth(start, x, isConflict))));
  }

  /**
   * Taken backwards, a step gives each element that it deletes a place of its own. SPO and SqPO
   * also apply where those fall together, and a condition may ask for just that.
   */
  private Truth inSomeStart(Undoing<M> least, Function<Undoing<M>, Truth> judge) {
    Setting<O, M> setting = rules.setting();
    Truth truth = judge.apply(least);
    return truth == Truth.NEVER
            && facet.deletesInContext()
            && !setting.isOnto(least.d())
            && Iterables.any(
                Iterables.skip(setting.foldings(least.d()), 1),
                onto -> judge.apply(least.along(setting, onto)) != Truth.NEVER)
        ? Truth.UNKNOWN
        : truth;
  }

  private Truth truth(Undoing<M> undone, M x, boolean isConflict) {
    Setting<O, M> setting = rules.setting();
    Facet.Attempt<O, M> first = facet.attempt(undone.match());
    if (first.truth() == Truth.NEVER
        || !first.step().forAll(step -> undone.spares(setting, x, step))) {
      return Truth.NEVER;
    }
    M m2 = setting.then(sight.extension(), x);
    Option<Facet.Attempt<O, M>> before = undone.before(setting, m2).map(rules.second()::attempt);
    Facet.Attempt<O, M> after = rules.second().attempt(m2);
    Truth effect =
        setting
            .truth(sight.condition(), x)
            .and(
                before.fold(
                    after::truth,
                    old ->
                        isConflict
                            ? Encounter.differs(sight, old, after)
                            : Encounter.differs(sight, after, old)));
    if (facet.isFragile() && (effect == Truth.NEVER || !isWhole(first, undone))) {
      effect = doubt(x, isConflict).and(isConflict ? before.get().truth() : Truth.ALWAYS);
    }
    boolean isAsPictured =
        !facet.computes() && !first.step().exists(step -> keepsMore(step, undone));
    return first.truth().and(effect).and(isAsPictured ? Truth.ALWAYS : Truth.UNKNOWN);
  }

  /** Does the step leave a fact alone that its pictures delete and create again? */
  private boolean keepsMore(Derivation<O, M> step, Undoing<M> undone) {
    AnalysableCategory<O, M> category = rules.setting().category();
    return category.size(step.context()) > category.size(category.source(undone.d()));
  }

  private boolean isWhole(Facet.Attempt<O, M> first, Undoing<M> undone) {
    return first.step().exists(step -> rules.setting().through(undone.d(), step).isDefined());
  }

  /** Where parts of R1 may be missing from the result, only X itself can rule a pair out. */
  private Truth doubt(M x, boolean isConflict) {
    Setting<O, M> setting = rules.setting();
    M alone = setting.category().image(x).cover();
    return Truth.UNKNOWN
        .and(setting.truth(sight.condition(), alone))
        .and(
            isConflict
                ? Truth.ALWAYS
                : rules.second().attempt(setting.then(sight.extension(), alone)).truth());
  }

  /**
   * Where facts are sets, the first rule may create one that is there already, and that the second
   * deletes. Neither disables the other, yet the order decides whether the fact is left.
   */
  Seq<CriticalPair<O, M>> races(Facet<O, M> deleting) {
    Setting<O, M> setting = rules.setting();
    return rules.search(
        onRace(facet, deleting),
        false,
        overlap -> {
          M m2 = setting.then(deleting.extension, overlap.second());
          Option<Undoing<M>> undoing =
              Undoing.of(setting, facet, overlap.first(), overlap.second());
          if (undoing.isEmpty() && Undoing.needsEqualValues(setting, facet, overlap.first())) {
            return rules.pair(
                CriticalPair.Kind.PRODUCE_USE, overlap, m2, Option.none(), Truth.UNKNOWN);
          }
          return undoing.flatMap(
              undone ->
                  rules.pair(
                      CriticalPair.Kind.PRODUCE_USE,
                      overlap,
                      m2,
                      rules.start(facet, undone.match(), undone.before(setting, m2).get()),
                      inSomeStart(undone, start -> bothApply(start, m2))));
        });
  }

  private Truth bothApply(Undoing<M> undone, M m2) {
    return facet
        .attempt(undone.match())
        .truth()
        .and(rules.second().attempt(undone.before(rules.setting(), m2).get()).truth());
  }

  static <O, M> Overlapping<O, M> onRace(Facet<O, M> facet, Facet<O, M> deleting) {
    return Overlapping.<O, M>of(facet.span.rightFoot(), deleting.span.leftFoot())
        .keeping(facet.modesAfter(), deleting.modes)
        .meetingBeyond(facet.span.right(), deleting.span.left());
  }
}
