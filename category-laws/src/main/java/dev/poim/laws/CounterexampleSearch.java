package dev.poim.laws;

import dev.poim.category.Choices;
import dev.poim.category.LimitExceededException;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/**
 * Generates and shrinks the list of choices behind a diagram, not the diagram itself. So every
 * shrunk diagram is well formed, and a model needs no shrinker.
 */
record CounterexampleSearch(int tries, long seed) {
  /** A multiple of every bound up to 6, so that small choices are uniform. */
  private static final int CHOICE_RANGE = 60;

  private static final int MOST_CHOICES = 600;
  private static final int SHRINKING_BUDGET = 20_000;

  <F> Option<F> smallestFailure(Function<Choices, Option<F>> trial) {
    AtomicInteger skipped = new AtomicInteger();
    Function<Choices, Option<F>> attempt =
        choices -> {
          try {
            return trial.apply(choices);
          } catch (LimitExceededException tooLarge) {
            skipped.incrementAndGet();
            return Option.none();
          }
        };
    boolean ownSession = !JqwikSession.isActive();
    if (ownSession) {
      JqwikSession.start();
    }
    try {
      RandomGenerator<List<Integer>> generator =
          Arbitraries.integers()
              .between(0, CHOICE_RANGE - 1)
              .withDistribution(RandomDistribution.uniform())
              .list()
              .ofMaxSize(MOST_CHOICES)
              .withSizeDistribution(RandomDistribution.uniform())
              .generator(tries);
      Random random = new Random(seed);
      for (int i = 0; i < tries; i++) {
        Shrinkable<List<Integer>> choices = generator.next(random);
        if (attempt.apply(replay(choices)).isDefined()) {
          return attempt.apply(replay(shrink(choices, attempt)));
        }
      }
      if (2 * skipped.get() > tries) {
        throw new AssertionError(
            "Most samples are too large for brute force, so the law was not checked");
      }
      return Option.none();
    } finally {
      if (ownSession) {
        JqwikSession.finish();
      }
    }
  }

  private static <F> Shrinkable<List<Integer>> shrink(
      Shrinkable<List<Integer>> failing, Function<Choices, Option<F>> attempt) {
    Iterator<Shrinkable<List<Integer>>> candidates = failing.shrink().iterator();
    for (int left = SHRINKING_BUDGET; left > 0 && candidates.hasNext(); left--) {
      Shrinkable<List<Integer>> candidate = candidates.next();
      if (candidate.compareTo(failing) < 0 && attempt.apply(replay(candidate)).isDefined()) {
        failing = candidate;
        candidates = failing.shrink().iterator();
      }
    }
    return failing;
  }

  private static Choices replay(Shrinkable<List<Integer>> choices) {
    Iterator<Integer> values = choices.value().iterator();
    return bound -> values.hasNext() ? values.next() % bound : 0;
  }
}
