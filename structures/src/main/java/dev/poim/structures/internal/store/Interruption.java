package dev.poim.structures.internal.store;

import java.util.concurrent.CancellationException;

/** How long computations notice that they should stop. */
public final class Interruption {
  private Interruption() {}

  /** Leaves the thread's flag set, for whoever catches the exception. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
