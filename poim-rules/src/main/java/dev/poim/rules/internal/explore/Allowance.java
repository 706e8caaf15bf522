package dev.poim.rules.internal.explore;

import dev.poim.rules.exploration.Ending;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The time and the memory that a search may take. Any thread may ask whether they are spent. */
final class Allowance {
  /**
   * Shares of the heap that was free at the start. The rest is for the checker's tables, and for a
   * collector that keeps a third for new objects.
   */
  private static final double FULL = 0.5;

  private static final double SUSPECT = 0.56;

  private final long started = System.nanoTime();
  private final long nanoseconds;
  private final long usedBefore = used();

  /** Only just after a collection does the heap's use tell what is alive. */
  private volatile WeakReference<Object> sinceCollection = new WeakReference<>(new Object());

  private volatile @Nullable Ending ending;

  Allowance(Duration limit) {
    this.nanoseconds = TimeUnit.NANOSECONDS.convert(limit);
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private double share() {
    return (used() - usedBefore) / (double) (Runtime.getRuntime().maxMemory() - usedBefore);
  }

  private synchronized void checkMemory() {
    if (sinceCollection.refersTo(null)) {
      if (share() > SUSPECT) {
        // Old garbage counts until a full collection.
        System.gc();
        if (share() > FULL) {
          ending = Ending.MEMORY;
        }
      }
      sinceCollection = new WeakReference<>(new Object());
    }
  }

  boolean isSpent() {
    if (System.nanoTime() - started > nanoseconds) {
      ending = Ending.TIME;
    } else if (sinceCollection.refersTo(null)) {
      checkMemory();
    }
    return ending != null;
  }

  @Nullable Ending ending() {
    return ending;
  }
}
