package dev.poim.rules.simulation;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.poim.rules.internal.run.Execution;
import io.vavr.collection.Vector;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered runs among the cores. Each gets the same random numbers, whichever thread takes
 * it.
 */
final class Workers {
  private final SplittableRandom source;
  private int left;

  private Workers(int runs, long seed) {
    this.left = runs;
    this.source = new SplittableRandom(seed);
  }

  static void forEach(int runs, long seed, Consumer<RandomGenerator> run) {
    Workers workers = new Workers(runs, seed);
    int threads =
        Math.min(
            runs, Integer.getInteger("poim.threads", Runtime.getRuntime().availableProcessors()));
    if (threads <= 1) {
      workers.work(run);
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("poim simulation %d").build());
    try {
      var finished = new ExecutorCompletionService<Boolean>(pool);
      int submitted =
          Vector.fill(threads, () -> finished.submit(() -> workers.work(run), true)).size();
      for (int thread = 0; thread < submitted; thread++) {
        finished.take().get();
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failed) {
      Throwables.throwIfUnchecked(requireNonNull(failed.getCause()));
      throw new IllegalStateException(failed);
    } finally {
      pool.shutdownNow();
    }
  }

  private void work(Consumer<RandomGenerator> run) {
    for (RandomGenerator random = next(); random != null; random = next()) {
      Execution.checkInterrupt();
      run.accept(random);
    }
  }

  private synchronized @Nullable RandomGenerator next() {
    return left-- > 0 ? source.split() : null;
  }
}
