package dev.poim.rules.simulation;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.poim.category.LimitExceededException;
import dev.poim.category.Rate;
import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Gillespie's exact method (1977): each step of a rule fires at the rule's rate, independently of
 * the others. A match that is obstructed adds no rate, and each choice of an inner rule is a step
 * of its own. It is immutable.
 */
public final class Simulation<O, M> {
  private static final int MOST_SAMPLES = 1_000_000;

  private final Rewriter<O, M> rewriter;
  private final Seq<Trajectory.Reaction<O, M>> reactions;
  private final Seq<SpanRule<O, M>> observed;
  private final int runs;
  private final long seed;
  private final LongConsumer progress;
  private final boolean stopsAtInterrupt;

  private Simulation(
      Rewriter<O, M> rewriter,
      Seq<Trajectory.Reaction<O, M>> reactions,
      Seq<SpanRule<O, M>> observed,
      int runs,
      long seed,
      LongConsumer progress,
      boolean stopsAtInterrupt) {
    this.rewriter = rewriter;
    this.reactions = reactions;
    this.observed = observed;
    this.runs = runs;
    this.seed = seed;
    this.progress = progress;
    this.stopsAtInterrupt = stopsAtInterrupt;
  }

  /** One run from seed 0, with no rule yet. */
  public static <O, M> Simulation<O, M> in(Rewriter<O, M> rewriter) {
    return new Simulation<>(rewriter, Vector.empty(), Vector.empty(), 1, 0, events -> {}, false);
  }

  /** Adds a rule, each of whose steps fires this often in a unit of time. */
  public Simulation<O, M> firing(SpanRule<O, M> rule, double rate) {
    return firing(rule, new Rate.Constant<>(rate));
  }

  /** Adds a rule whose rate depends on the match. */
  public Simulation<O, M> firing(SpanRule<O, M> rule, Rate<M> rate) {
    return new Simulation<>(
        rewriter,
        reactions.append(new Trajectory.Reaction<>(rule, rate)),
        observed,
        runs,
        seed,
        progress,
        stopsAtInterrupt);
  }

  /** Counts the matches of a rule's pattern, under the rule's name. */
  public Simulation<O, M> observing(SpanRule<O, M> pattern) {
    return new Simulation<>(
        rewriter, reactions, observed.append(pattern), runs, seed, progress, stopsAtInterrupt);
  }

  /**
   * Makes this many runs, at least one. They share the cores; the system property {@code
   * poim.threads} caps the threads.
   */
  public Simulation<O, M> withRuns(int count) {
    checkArgument(count > 0, "a simulation needs a run");
    return new Simulation<>(rewriter, reactions, observed, count, seed, progress, stopsAtInterrupt);
  }

  /** A seed gives the same result on any number of threads. */
  public Simulation<O, M> withSeed(long value) {
    return new Simulation<>(rewriter, reactions, observed, runs, value, progress, stopsAtInterrupt);
  }

  /** Tells a listener the number of events so far, now and then, from any thread. */
  public Simulation<O, M> withProgress(LongConsumer listener) {
    return new Simulation<>(rewriter, reactions, observed, runs, seed, listener, stopsAtInterrupt);
  }

  /**
   * Lets an interrupt of the thread end the simulation with the runs that are finished or, if none
   * is, with the first run as far as it has come. Long runs are the likeliest to be left out. That
   * clears the interrupt. Without this, or before anything is counted, it is a {@code
   * CancellationException}.
   */
  public Simulation<O, M> stoppingAtInterrupt() {
    return new Simulation<>(rewriter, reactions, observed, runs, seed, progress, true);
  }

  /**
   * Simulates, and counts at the times 0, {@code every}, twice that and so on, up to {@code until}.
   *
   * @throws IllegalArgumentException unless {@code until} is zero or more, and {@code every} is
   *     more
   * @throws LimitExceededException if those are more than a million times
   */
  public TimeSeries run(O start, double until, double every) {
    checkArgument(
        until >= 0 && every > 0 && Double.isFinite(until) && Double.isFinite(every),
        "a simulation cannot count every %s until %s",
        every,
        until);
    // In decimals, 0.3 is three times 0.1.
    BigDecimal step = BigDecimal.valueOf(every);
    BigDecimal last = BigDecimal.valueOf(until).divide(step, 0, RoundingMode.DOWN);
    if (last.compareTo(BigDecimal.valueOf(MOST_SAMPLES)) > 0) {
      throw new LimitExceededException(
          "a simulation counts at most "
              + MOST_SAMPLES
              + " times, which is its limit; count less often");
    }
    double[] times =
        IntStream.rangeClosed(0, last.intValue())
            .mapToDouble(index -> step.multiply(BigDecimal.valueOf(index)).doubleValue())
            .toArray();
    return sample(start, times);
  }

  private TimeSeries sample(O start, double[] times) {
    List<String> patterns = observed.map(SpanRule::name).asJava();
    Moments moments = new Moments(times.length * observed.size());
    AtomicLong events = new AtomicLong();
    AtomicReference<Option<Trajectory<O, M>>> first = new AtomicReference<>(Option.none());
    try {
      Workers.forEach(
          runs,
          seed,
          (random, number) -> {
            Trajectory<O, M> run = new Trajectory<>(rewriter, start, reactions, observed);
            if (number == 0) {
              first.set(Option.some(run));
            }
            run.follow(times, random, more -> progress.accept(events.addAndGet(more)));
            moments.add(run.counts());
            first.set(Option.none());
          });
    } catch (CancellationException interrupted) {
      Option<Trajectory<O, M>> part =
          requireNonNull(first.get()).filter(run -> run.samples() > 0 && moments.runs() == 0);
      Execution.absorb(interrupted, stopsAtInterrupt && (moments.runs() > 0 || part.isDefined()));
      for (Trajectory<O, M> run : part) {
        Moments counted = new Moments(run.counts().length);
        counted.add(run.counts());
        return new TimeSeries(patterns, Arrays.copyOf(times, run.samples()), counted, events.get());
      }
    }
    return new TimeSeries(patterns, times, moments, events.get());
  }
}
