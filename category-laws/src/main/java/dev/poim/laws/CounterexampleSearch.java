package dev.poim.laws;

import dev.poim.category.Choices;
import dev.poim.category.LimitExceededException;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Generates and shrinks the list of choices behind a diagram, not the diagram itself. So every
 * shrunk diagram is well formed, and a model needs no shrinker.
 */
record CounterexampleSearch(int tries, long seed) {
  private static final int MOST_CHOICES = 600;
  private static final int SHRINKING_BUDGET = 20_000;
  private static final int LONGEST_CUT = 8;

  /** Answers from a supply, and keeps the answers. Once that is used up, each is the simplest. */
  private static final class Recording implements Choices {
    private final Iterator<Integer> supply;
    private Vector<Integer> made = Vector.empty();

    Recording(Iterator<Integer> supply) {
      this.supply = supply;
    }

    @Override
    public int below(int bound) {
      if (!supply.hasNext()) {
        return 0;
      }
      made = made.append(supply.next() % bound);
      return made.last();
    }
  }

  <F> Option<F> smallestFailure(Function<Choices, Option<F>> trial) {
    Random random = new Random(seed);
    int skipped = 0;
    for (int i = 0; i < tries; i++) {
      Recording choices =
          new Recording(
              random.ints(random.nextInt(MOST_CHOICES + 1), 0, Integer.MAX_VALUE).iterator());
      try {
        if (attempt(trial, choices).isDefined()) {
          return trial.apply(
              new Recording(shrink(choices.made, list -> fails(trial, list)).iterator()));
        }
      } catch (LimitExceededException tooLarge) {
        if (2 * ++skipped > tries) {
          throw new AssertionError(
              "Most samples are too large for brute force, so the law was not checked", tooLarge);
        }
      }
    }
    return Option.none();
  }

  private static <F> Option<F> attempt(Function<Choices, Option<F>> trial, Choices choices) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    return trial.apply(choices);
  }

  private static <F> boolean fails(Function<Choices, Option<F>> trial, Vector<Integer> choices) {
    try {
      return attempt(trial, new Recording(choices.iterator())).isDefined();
    } catch (LimitExceededException tooLarge) {
      return false;
    }
  }

  /** Goes round the places, and keeps each simplification that still fails. */
  private static Vector<Integer> shrink(Vector<Integer> failing, Predicate<Vector<Integer>> fails) {
    int left = SHRINKING_BUDGET;
    for (boolean hasShrunk = true; hasShrunk; ) {
      hasShrunk = false;
      for (int at = 0; at < failing.size() && left > 0; at++) {
        for (Vector<Integer> candidate : simpler(failing, at)) {
          left--;
          if (fails.test(candidate)) {
            failing = candidate;
            hasShrunk = true;
            at--;
            break;
          }
        }
      }
    }
    return failing;
  }

  /** A count that is lowered leaves choices over, so it is also tried with those after it cut. */
  private static Vector<Vector<Integer>> simpler(Vector<Integer> choices, int at) {
    Vector<Integer> start = choices.take(at);
    Vector<Integer> cuts =
        Vector.rangeClosedBy(LONGEST_CUT, 1, -1).filter(cut -> at + cut < choices.size());
    int value = choices.get(at);
    return Vector.of(start)
        .appendAll(cuts.map(cut -> start.appendAll(choices.drop(at + cut))))
        .appendAll(
            Vector.range(0, Math.min(value, LONGEST_CUT)).map(lower -> choices.update(at, lower)))
        .appendAll(
            cuts.filter(cut -> value > 0)
                .map(cut -> start.append(value - 1).appendAll(choices.drop(at + 1 + cut))));
  }
}
