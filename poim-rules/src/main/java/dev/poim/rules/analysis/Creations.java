package dev.poim.rules.analysis;

import dev.poim.category.Cospan;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.outline.Truth;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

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
    if (!facet.isPlain) {
      return rules.pair(kind, overlap, m2, Option.none(), doubt(x, isConflict));
    }
    for (Undoing<M> undone :
        Undoing.of(setting, facet.outline, overlap.first(), setting.then(sight.parent(), x))) {
      if (undone.before(setting, x).isDefined()) {
        return Option.none();
      }
      Facet.Attempt<O, M> first = facet.attempt(undone.match());
      if (first.truth() == Truth.NEVER
          || !first.step().forAll(step -> undone.spares(setting, x, step))) {
        return Option.none();
      }
      Option<M> earlier = undone.before(setting, m2);
      Option<Facet.Attempt<O, M>> before = earlier.map(rules.second()::attempt);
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
      return rules.pair(
          kind,
          overlap,
          m2,
          earlier.flatMap(match -> rules.start(facet, undone.match(), match)),
          first.truth().and(effect).and(facet.computes() ? Truth.UNKNOWN : Truth.ALWAYS));
    }
    return Option.none();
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
          Option<Undoing<M>> undone =
              Undoing.of(setting, facet.outline, overlap.first(), overlap.second());
          Option<Cospan<O, M>> start =
              undone.flatMap(it -> rules.start(facet, it.match(), it.before(setting, m2).get()));
          return rules.pair(
              CriticalPair.Kind.PRODUCE_USE,
              overlap,
              m2,
              start,
              start.fold(
                  () -> Truth.NEVER,
                  both ->
                      rules
                          .first()
                          .attempt(both.left())
                          .truth()
                          .and(rules.second().attempt(both.right()).truth())));
        });
  }

  static <O, M> Overlapping<O, M> onRace(Facet<O, M> facet, Facet<O, M> deleting) {
    return Overlapping.<O, M>of(facet.span.rightFoot(), deleting.span.leftFoot())
        .keeping(facet.modesAfter(), deleting.modes)
        .meetingBeyond(facet.span.right(), deleting.span.left());
  }
}
