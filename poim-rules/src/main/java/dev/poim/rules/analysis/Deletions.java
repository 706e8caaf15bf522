package dev.poim.rules.analysis;

import dev.poim.category.Overlap;
import dev.poim.category.outline.Truth;
import dev.poim.rules.rewriting.Derivation;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * The first rule deletes something that the second looks for: delete-use, change-use and
 * delete-forbid.
 *
 * <pre>
 *   R1 &lt;-- I1 --&gt; L1    X &lt;-- L2
 *   |      |     m1 \  / x
 *   H &lt;--- D ------&gt; G          x does not factor through D
 * </pre>
 */
record Deletions<O, M>(Encounter<O, M> rules, Facet<O, M> facet, Sight<M> sight) {
  Seq<CriticalPair<O, M>> find(boolean isConflict) {
    return rules.search(
        rules.onDeleted(facet, sight),
        sight.origin() == Sight.Origin.TEST,
        overlap -> judge(overlap, isConflict));
  }

  private Option<CriticalPair<O, M>> judge(Overlap<M> overlap, boolean isConflict) {
    Setting<O, M> setting = rules.setting();
    M x = overlap.second();
    M m2 = setting.then(sight.extension(), x);
    Facet.Attempt<O, M> first = facet.attempt(overlap.first());
    Option<Derivation<O, M>> step = first.step();
    if (first.truth() == Truth.NEVER
        || setting.truth(sight.condition(), x) == Truth.NEVER
        || step.exists(
            taken ->
                setting.through(x, taken).isDefined()
                    || setting.through(setting.then(sight.parent(), x), taken).isEmpty())) {
      return Option.none();
    }
    Facet.Attempt<O, M> before = rules.second().attempt(m2);
    Truth effect;
    // The step may create a constant that an element of X is in an instance, so H says too little.
    if (step.isEmpty()
        || !facet.isPlain
        || (!facet.reusable.isEmpty() && sight.origin() != Sight.Origin.PATTERN)) {
      effect = isConflict ? before.truth().and(Truth.UNKNOWN) : Truth.UNKNOWN;
    } else if (sight.origin() == Sight.Origin.PATTERN) {
      effect = before.truth();
    } else {
      Facet.Attempt<O, M> after = rules.second().attempt(setting.through(m2, step.get()).get());
      effect =
          isConflict
              ? Encounter.differs(sight, before, after)
              : Encounter.differs(sight, after, before);
    }
    return rules.pair(
        isConflict ? conflict(overlap) : CriticalPair.Kind.DELETE_FORBID,
        overlap,
        m2,
        rules.start(facet, overlap.first(), m2),
        first.truth().and(effect));
  }

  private CriticalPair.Kind conflict(Overlap<M> overlap) {
    return overlap
            .contacts()
            .exists(
                fact -> rules.setting().category().corestrict(fact, facet.unreplaced).isDefined())
        ? CriticalPair.Kind.DELETE_USE
        : CriticalPair.Kind.CHANGE_USE;
  }
}
