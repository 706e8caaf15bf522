package dev.poim.rules.analysis;

import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.Pushout;
import dev.poim.category.outline.AnalysableCategory;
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
    if (!deleting.mindsDangling()
        || setting.isOnto(isConflict ? facet.span.right() : facet.span.left())) {
      return Vector.empty();
    }
    O pattern = facet.span.leftFoot();
    Seq<CriticalPair<O, M>> onMatched =
        rules.search(
            Overlapping.<O, M>of(pattern, deleting.span.leftFoot())
                .keeping(facet.modes, deleting.modes)
                .meetingBeyond(setting.nothingOf(pattern), deleting.firm),
            false,
            overlap -> judge(overlap, isConflict));
    return isConflict ? onMatched.appendAll(facet.reusable.flatMap(this::onReused)) : onMatched;
  }

  /** The first rule creates an element that is there already, and that the second deletes. */
  private Seq<CriticalPair<O, M>> onReused(M element) {
    Setting<O, M> setting = rules.setting();
    AnalysableCategory<O, M> category = setting.category();
    M kept = facet.span.right();
    M adding =
        category
            .corestrict(kept, setting.union(facet.span.rightFoot(), Vector.of(kept, element)))
            .get();
    return Vector.ofAll(category.pushout(adding, facet.span.left()))
        .map(Pushout::second)
        .flatMap(
            larger ->
                rules.search(
                    Overlapping.<O, M>of(category.target(larger), deleting.span.leftFoot())
                        .keeping(setting.along(facet.modes, larger), deleting.modes)
                        .meetingBeyond(larger, deleting.firm),
                    false,
                    overlap ->
                        judge(
                            new Overlap<>(
                                setting.then(larger, overlap.first()),
                                overlap.second(),
                                Vector.empty()),
                            true)));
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
