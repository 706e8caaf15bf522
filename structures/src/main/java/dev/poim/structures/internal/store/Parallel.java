package dev.poim.structures.internal.store;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works through numbered tasks. The calling thread starts alone, and gets help only if the work
 * lasts. The system property {@code poim.threads} caps the threads.
 */
public final class Parallel {
  /** The steps of a long query call each other deeply. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long SOLO_NANOS = 300_000;

  private final int tasks;
  private final Supplier<IntConsumer> workers;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final List<Thread> helpers = new ArrayList<>();

  private Parallel(int tasks, Supplier<IntConsumer> workers) {
    this.tasks = tasks;
    this.workers = workers;
  }

  /** Each thread gets a worker of its own, which takes its tasks in increasing order. */
  public static void forEach(int tasks, Supplier<IntConsumer> workers) {
    if (tasks == 1) {
      workers.get().accept(0);
    } else {
      new Parallel(tasks, workers).run();
    }
  }

  /** How many threads may work together. */
  public static int threads() {
    return Integer.getInteger("poim.threads", Runtime.getRuntime().availableProcessors());
  }

  private void run() {
    work(true);
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        if (interrupted || failure.get() != null) {
          helpers.forEach(Thread::interrupt);
        }
        try {
          helper.join();
        } catch (InterruptedException stop) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Interruption.check();
    Throwable first = failure.get();
    if (first != null) {
      Throwables.throwIfUnchecked(first);
    }
  }

  private void work(boolean isCaller) {
    try {
      long start = System.nanoTime();
      boolean mayCall = isCaller;
      IntConsumer worker = workers.get();
      for (int task = next.getAndIncrement();
          task < tasks && failure.get() == null;
          task = next.getAndIncrement()) {
        if (mayCall && System.nanoTime() - start > SOLO_NANOS) {
          mayCall = false;
          callHelpers(tasks - task - 1);
        }
        worker.accept(task);
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  private void callHelpers(int most) {
    for (int left = Math.min(most, threads() - 1); left > 0; left--) {
      Thread helper = helper(() -> work(false));

      helpers.add(helper);
      helper.start();
    }
  }

  /** A thread for some of the work, not yet started. */
  public static Thread helper(Runnable work) {
    Thread helper = new Thread(null, work, "poim helper", STACK_BYTES);
    helper.setDaemon(true);
    return helper;
  }
}
