package dev.poim.rules.analysis;

import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.outline.Truth;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * The first rule creates or deletes a fact on an element that the second deletes: produce-dangling
 * and remove-dangling.
 *
 * <pre>
 *   R1 &lt;-- I1 --&gt; L1    L2
 *   |      |     m1 \  / m2
 *   H &lt;--- D ------&gt; G          m2 factors through D, but dangles in just one of G and H
 * </pre>
 */
record Danglings<O, M>(Encounter<O, M> rules, Facet<O, M> facet, Facet<O, M> deleting) {
  Seq<CriticalPair<O, M>> find(boolean isConflict) {
    Setting<O, M> setting = rules.setting();
    return !deleting.mindsDangling()
            || setting.isOnto(isConflict ? facet.span.right() : facet.span.left())
        ? Vector.empty()
        : rules.search(
            Overlapping.<O, M>of(facet.span.leftFoot(), deleting.span.leftFoot())
                .keeping(facet.modes, deleting.modes)
                .meetingBeyond(setting.nothingOf(facet.span.leftFoot()), deleting.firm),
            false,
            overlap -> judge(overlap, isConflict));
  }

  private Option<CriticalPair<O, M>> judge(Overlap<M> overlap, boolean isConflict) {
    Setting<O, M> setting = rules.setting();
    M m2 = overlap.second();
    Facet.Attempt<O, M> first = facet.attempt(overlap.first());
    Option<M> later = first.step().flatMap(step -> setting.through(m2, step));
    if (first.truth() == Truth.NEVER
        || first
            .step()
            .exists(
                step ->
                    later.isEmpty()
                        || !(isConflict
                            ? deleting.danglesOutside(later.get(), step.h())
                            : deleting.danglesOutside(m2, step.d())))) {
      return Option.none();
    }
    Facet.Attempt<O, M> before = deleting.attempt(m2);
    Truth effect = (isConflict ? before.truth() : before.condition()).and(Truth.UNKNOWN);
    if (facet.isPlain && later.isDefined()) {
      Facet.Attempt<O, M> after = deleting.attempt(later.get());
      Facet.Attempt<O, M> failing = isConflict ? after : before;
      effect =
          (isConflict ? before : after)
              .truth()
              .and(failing.condition())
              .and(failing.gluing().negate().or(Truth.UNKNOWN));
    }
    M outermost = setting.then(deleting.extension, m2);
    return rules.pair(
        isConflict ? CriticalPair.Kind.PRODUCE_DANGLING : CriticalPair.Kind.REMOVE_DANGLING,
        overlap,
        outermost,
        rules.start(facet, overlap.first(), outermost),
        first.truth().and(effect));
  }
}
