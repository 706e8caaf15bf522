package dev.poim.rules.simulation;

import dev.poim.category.LimitExceededException;
import dev.poim.category.Rate;
import dev.poim.category.inplace.Steps;
import dev.poim.rules.internal.run.Engine;
import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;

/**
 * One run of a simulation. Time passes at a bound on the total rate, and a draw that hits no step
 * changes nothing. Such thinning is exact (Lewis and Shedler, 1979), and spares the engine from
 * knowing its matches exactly.
 */
final class Trajectory<O, M> {
  private static final int REPORT_EVERY = 1 << 12;

  record Reaction<O, M>(SpanRule<O, M> rule, Rate<M> rate) {}

  private final List<Steps<O, M>> reactions;
  private final List<Steps<O, M>> observed;
  private final double[] bounds;
  private long[] counts = {};
  private int sample;

  Trajectory(
      Rewriter<O, M> rewriter,
      O start,
      Seq<Reaction<O, M>> reactions,
      Seq<SpanRule<O, M>> observed) {
    Engine<O, M> engine = new Engine<>(rewriter, start, Option.none());
    this.reactions =
        reactions.map(reaction -> engine.rated(reaction.rule, reaction.rate)).toJavaList();
    this.observed = observed.map(engine::steps).toJavaList();
    this.bounds = new double[reactions.size()];
  }

  /** The counts at one time after another, as far as it has come. */
  long[] counts() {
    return Arrays.copyOf(counts, sample * observed.size());
  }

  /** How many of the times it has passed. */
  int samples() {
    return sample;
  }

  /** It tells a listener how many more events there have been. */
  void follow(double[] times, RandomGenerator random, LongConsumer listener) {
    counts = new long[times.length * observed.size()];
    double now = 0;
    long events = 0;
    for (long draws = 1; ; draws++) {
      double total = totalBound();
      now += total == 0 ? Double.POSITIVE_INFINITY : random.nextExponential() / total;
      for (int first = sample; sample < times.length && times[sample] <= now; sample++) {
        for (int i = sample * observed.size(), pattern = 0;
            pattern < observed.size();
            pattern++, i++) {
          counts[i] =
              sample == first ? observed.get(pattern).countMatches() : counts[i - observed.size()];
        }
      }
      if (sample == times.length) {
        listener.accept(events);
        return;
      }
      events += reactions.get(pick(total, random)).fire(random) ? 1 : 0;
      if (draws % REPORT_EVERY == 0) {
        Execution.checkInterrupt();
        listener.accept(events);
        events = 0;
      }
    }
  }

  private double totalBound() {
    double total = 0;
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = reactions.get(i).rateBound();
      total += bounds[i];
    }
    if (!Double.isFinite(total)) {
      throw new LimitExceededException("the total rate is beyond the limit of a float");
    }
    return total;
  }

  private int pick(double total, RandomGenerator random) {
    double left = random.nextDouble() * total;
    int picked = 0;
    for (int i = 0; i < bounds.length && left >= 0; i++) {
      picked = bounds[i] > 0 ? i : picked;
      left -= bounds[i];
    }
    return picked;
  }
}
