package dev.poim.rules.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;

/** Waits for the threads of a search or a simulation. */
public final class Threads {
  private Threads() {}

  /** Something that waits, and may be interrupted. */
  public interface Waiting {
    void run() throws InterruptedException, ExecutionException;
  }

  public static void await(Waiting task) {
    try {
      task.run();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failed) {
      throw rethrow(failed);
    }
  }

  public static RuntimeException rethrow(ExecutionException failed) {
    Throwables.throwIfUnchecked(requireNonNull(failed.getCause()));
    return new IllegalStateException(failed);
  }

  /** Afterwards none of its threads touches what they have shared. */
  public static void end(ExecutorService pool) {
    pool.shutdownNow();
    Uninterruptibles.awaitTerminationUninterruptibly(pool);
  }
}
