package dev.poim.rules.analysis;

import com.google.common.collect.Streams;
import dev.poim.category.Cospan;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Overlap;
import dev.poim.category.Overlapping;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Truth;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Two rules, and the search for the overlaps that make critical pairs of them. */
record Encounter<O, M>(
    Setting<O, M> setting,
    Subject<O, M> first,
    Subject<O, M> second,
    boolean isMinimal,
    long limit) {

  /** Judges the overlaps that are sought, or only the finest that are critical. */
  Seq<CriticalPair<O, M>> search(
      Overlapping<O, M> sought,
      boolean onlyFinest,
      Function<Overlap<M>, Option<CriticalPair<O, M>>> judge) {
    AtomicLong tried = new AtomicLong();
    Function<Overlap<M>, Option<CriticalPair<O, M>>> counted =
        overlap -> {
          if (tried.incrementAndGet() > limit) {
            throw new LimitExceededException(
                "%s and %s have more than %d overlaps to judge"
                    .formatted(first.rule(), second.rule(), limit));
          }
          return judge.apply(overlap);
        };
    AnalysableCategory<O, M> category = setting.category();
    return onlyFinest || isMinimal
        ? category
            .finestOverlaps(sought.mostGeneral(), overlap -> counted.apply(overlap).isDefined())
            .flatMap(judge)
        : Vector.ofAll(
            Streams.stream(category.overlaps(sought.mostGeneral()))
                .flatMap(overlap -> counted.apply(overlap).toJavaStream()));
  }

  /** The overlaps of what the first rule deletes with what the second looks for. */
  Overlapping<O, M> onDeleted(Facet<O, M> facet, Sight<M> sight) {
    return Overlapping.<O, M>of(facet.span.leftFoot(), setting.category().target(sight.extension()))
        .keeping(facet.modes, sight.modes())
        .meetingBeyond(facet.span.left(), sight.parent());
  }

  /** Those of what it creates. */
  Overlapping<O, M> onCreated(Facet<O, M> facet, Sight<M> sight) {
    return Overlapping.<O, M>of(
            facet.span.rightFoot(), setting.category().target(sight.extension()))
        .keeping(facet.modesAfter(), sight.modes())
        .meetingBeyond(facet.span.right(), sight.parent());
  }

  Option<Cospan<O, M>> start(Facet<O, M> facet, M m1, M m2) {
    return Option.some(Cospan.of(setting.category(), setting.then(facet.extension, m1), m2));
  }

  /** The pair, unless nothing is like it. */
  Option<CriticalPair<O, M>> pair(
      CriticalPair.Kind kind,
      Overlap<M> overlap,
      M match,
      Option<Cospan<O, M>> start,
      Truth truth) {
    return Option.when(
        truth != Truth.NEVER,
        () ->
            new CriticalPair<>(
                kind, first.rule(), second.rule(), overlap, match, start, truth.holdsHere()));
  }

  /**
   * The truth of "the second rule applies on one side of the first step, and not on the other".
   *
   * @param sight what makes the difference
   */
  static Truth differs(Sight<?> sight, Facet.Attempt<?, ?> applying, Facet.Attempt<?, ?> failing) {
    Truth stopped =
        switch (sight.origin()) {
          case CONDITION -> failing.condition().negate();
          case RIVAL -> failing.gluing().negate();
          default -> failing.truth().negate().or(Truth.UNKNOWN);
        };
    return applying.truth().and(stopped);
  }
}
