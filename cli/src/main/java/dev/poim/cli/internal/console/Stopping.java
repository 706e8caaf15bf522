package dev.poim.cli.internal.console;

import io.vavr.control.Option;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stops a command at its time limit or at Ctrl-C. Most commands are cancelled. One that has a
 * result at every moment is interrupted once, and then left alone to write it.
 */
public final class Stopping {
  /** Why a command is stopped, and how to go further next time. */
  public record Reason(String cause, String advice) {
    static final Reason INTERRUPTED = new Reason("interrupted", "");

    /** A message, with a remark on what has been written. */
    public String with(String remark) {
      return cause + remark + advice;
    }
  }

  private enum Phase {
    PREPARING,
    WORKING,
    WRITING
  }

  private UnaryOperator<Runnable> ctrlC = handler -> () -> {};
  private Phase phase = Phase.PREPARING;
  private @Nullable Reason reason;

  /** The operator installs a handler of Ctrl-C, and gives what removes it. */
  public void listenWith(UnaryOperator<Runnable> trap) {
    ctrlC = trap;
  }

  /** Does some work that an interrupt ends with what it has so far. */
  public <T> T keeping(Supplier<T> work) {
    Thread worker = Thread.currentThread();
    synchronized (this) {
      if (reason != null) {
        throw new CancellationException("interrupted");
      }
      phase = Phase.WORKING;
    }
    Runnable release = ctrlC.apply(() -> request(Reason.INTERRUPTED, worker));
    try {
      return work.get();
    } finally {
      release.run();
      synchronized (this) {
        phase = Phase.WRITING;
        // A request may have come just as the work ended.
        Thread.interrupted();
      }
    }
  }

  synchronized void request(Reason why, Thread worker) {
    if (reason == null && phase != Phase.WRITING) {
      reason = why;
      worker.interrupt();
    }
  }

  /** Has the command begun the work whose result it keeps? */
  synchronized boolean hasResult() {
    return phase != Phase.PREPARING;
  }

  /** None unless the command was asked to stop. */
  public synchronized Option<Reason> reason() {
    return Option.of(reason);
  }
}
