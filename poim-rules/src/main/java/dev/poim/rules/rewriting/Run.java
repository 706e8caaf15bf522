package dev.poim.rules.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.internal.run.Engine;
import dev.poim.rules.internal.run.Execution;
import io.vavr.control.Option;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/** How a strategy is to be followed. It is immutable; get one from {@link Rewriter#running}. */
public final class Run<O, M> {
  private final Rewriter<O, M> rewriter;
  private final Strategy<O, M> strategy;
  private final long seed;
  private final long maxSteps;
  private final Option<BiConsumer<SpanRule<O, M>, Derivation<O, M>>> observer;
  private final LongConsumer progress;
  private final boolean stopsAtInterrupt;

  private Run(
      Rewriter<O, M> rewriter,
      Strategy<O, M> strategy,
      long seed,
      long maxSteps,
      Option<BiConsumer<SpanRule<O, M>, Derivation<O, M>>> observer,
      LongConsumer progress,
      boolean stopsAtInterrupt) {
    this.rewriter = rewriter;
    this.strategy = strategy;
    this.seed = seed;
    this.maxSteps = maxSteps;
    this.observer = observer;
    this.progress = progress;
    this.stopsAtInterrupt = stopsAtInterrupt;
  }

  static <O, M> Run<O, M> of(Rewriter<O, M> rewriter, Strategy<O, M> strategy) {
    return new Run<>(rewriter, strategy, 0, Long.MAX_VALUE, Option.none(), steps -> {}, false);
  }

  /** The same seed gives the same run. */
  public Run<O, M> withSeed(long seed) {
    return new Run<>(rewriter, strategy, seed, maxSteps, observer, progress, stopsAtInterrupt);
  }

  /** Stops where it would take a step beyond this many. Steps that a failure undoes count too. */
  public Run<O, M> withMaxSteps(long steps) {
    checkArgument(steps >= 0, "a limit cannot be negative");
    return new Run<>(rewriter, strategy, seed, steps, observer, progress, stopsAtInterrupt);
  }

  /**
   * Shows each step to an observer, also in a branch that fails later. The parts of a diagram are
   * built when they are first looked at, which may be after the run.
   */
  public Run<O, M> observedBy(BiConsumer<SpanRule<O, M>, Derivation<O, M>> observer) {
    return new Run<>(
        rewriter, strategy, seed, maxSteps, Option.some(observer), progress, stopsAtInterrupt);
  }

  /** Tells a listener the number of steps so far, after each. */
  public Run<O, M> withProgress(LongConsumer listener) {
    return new Run<>(rewriter, strategy, seed, maxSteps, observer, listener, stopsAtInterrupt);
  }

  /**
   * Lets an interrupt of the thread end the run as {@link Outcome.Ending#STOPPED}, after its last
   * whole step. That clears the interrupt. Without this, it is a {@code CancellationException}.
   */
  public Run<O, M> stoppingAtInterrupt() {
    return new Run<>(rewriter, strategy, seed, maxSteps, observer, progress, true);
  }

  /**
   * Follows the strategy from an object.
   *
   * @throws LimitExceededException if a {@link Strategy#repeat} goes beyond its limit, or a loop
   *     goes on without a step
   */
  public Outcome<O> from(O data) {
    return new Execution<>(new Engine<>(rewriter, data, observer), seed, maxSteps, progress)
        .follow(strategy.statement, data, stopsAtInterrupt);
  }
}
