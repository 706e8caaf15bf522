package dev.poim.rules.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Fixing;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.exploration.Formula;
import dev.poim.rules.exploration.SearchProgress;
import dev.poim.rules.internal.explore.Search;
import dev.poim.rules.internal.explore.Settings;
import io.vavr.collection.Vector;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * How a state space is to be searched, breadth first and up to isomorphism, and what is to be
 * checked in it. It is immutable.
 */
public final class Explorer<O, M> {
  private final Settings<O, M> settings;

  private Explorer(Settings<O, M> settings) {
    this.settings = settings;
  }

  /**
   * Explores all that some rules can derive.
   *
   * @throws IllegalArgumentException if the category has no {@link CanonicalForms}
   */
  public static <O, M> Explorer<O, M> of(Rewriter<O, M> rewriter, Iterable<SpanRule<O, M>> rules) {
    return of(
        rewriter,
        Strategy.randomChoice(Vector.ofAll(rules).map(Strategy::once)).repeat(Long.MAX_VALUE));
  }

  /**
   * Explores all the runs of a strategy: every match, and every option of a random choice. A state
   * is an object with what is left to do. Steps that a later failure would undo are left out, and
   * the limit of a {@link Strategy#repeat} plays no part.
   *
   * @throws IllegalArgumentException if the category has no {@link CanonicalForms}
   */
  public static <O, M> Explorer<O, M> of(Rewriter<O, M> rewriter, Strategy<O, M> strategy) {
    checkArgument(rewriter.category() instanceof CanonicalForms, "exploring needs canonical forms");
    return new Explorer<>(new Settings<>(rewriter, strategy.statement));
  }

  /** Also checks a formula at the start. A check of the same name is replaced. */
  public Explorer<O, M> checking(String name, Formula<O, M> formula) {
    return with(changed -> changed.checks = changed.checks.put(name, formula));
  }

  /** Keeps no more states than this. */
  public Explorer<O, M> withMaxStates(int states) {
    checkArgument(states > 0, "the limits must allow the start");
    return with(changed -> changed.maxStates = states);
  }

  /** Keeps no state that needs more steps than this. */
  public Explorer<O, M> withMaxDepth(int steps) {
    checkArgument(steps >= 0, "the limits must allow the start");
    return with(changed -> changed.maxDepth = steps);
  }

  /** Takes no steps from a further state after this long. */
  public Explorer<O, M> withTimeLimit(Duration limit) {
    return with(changed -> changed.timeLimit = limit);
  }

  /**
   * Lets an interrupt of the thread end the search as its time limit does. That clears the
   * interrupt. Without this, or before the start is a state, it is a {@code CancellationException}.
   */
  public Explorer<O, M> stoppingAtInterrupt() {
    return with(changed -> changed.stopsAtInterrupt = true);
  }

  /** Uses up to this many threads, instead of one for each core. The result is the same. */
  public Explorer<O, M> withThreads(int threads) {
    checkArgument(threads > 0, "a search needs a thread");
    return with(changed -> changed.threads = threads);
  }

  /** Tells a listener now and then how far the search has come. */
  public Explorer<O, M> withProgress(Consumer<SearchProgress> listener) {
    return with(changed -> changed.progress = listener);
  }

  /** Goes on when every check is decided. Without this, only a small space is then finished. */
  public Explorer<O, M> exhaustive() {
    return with(changed -> changed.isExhaustive = true);
  }

  /** Tells the elements of the start apart, so that only new ones count up to renaming. */
  public Explorer<O, M> keepingNames() {
    return with(changed -> changed.keepsNames = true);
  }

  /**
   * Searches. It costs a step and a canonical form for each transition.
   *
   * @throws IllegalArgumentException if names are to be kept, and {@link Fixing#alsoFixing} gives a
   *     category without canonical forms
   */
  public Exploration<O, M> from(O start) {
    return Search.run(settings, start);
  }

  private Explorer<O, M> with(Consumer<Settings<O, M>> change) {
    Settings<O, M> copy = settings.copy();
    change.accept(copy);
    return new Explorer<>(copy);
  }
}
