package dev.poim.rules.simulation;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.internal.run.Threads;
import io.vavr.collection.Vector;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered runs among the cores. Each gets the same random numbers, whichever thread takes
 * it.
 */
final class Workers {
  private final SplittableRandom source;
  private final int runs;
  private int begun;

  private Workers(int runs, long seed) {
    this.runs = runs;
    this.source = new SplittableRandom(seed);
  }

  static void forEach(int runs, long seed, ObjIntConsumer<RandomGenerator> run) {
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
        Threads.await(() -> finished.take().get());
      }
    } finally {
      Threads.end(pool);
    }
  }

  private void work(ObjIntConsumer<RandomGenerator> run) {
    for (Ticket ticket = next(); ticket != null; ticket = next()) {
      Execution.checkInterrupt();
      run.accept(ticket.random, ticket.number);
    }
  }

  private record Ticket(RandomGenerator random, int number) {}

  private synchronized @Nullable Ticket next() {
    return begun < runs ? new Ticket(source.split(), begun++) : null;
  }
}
