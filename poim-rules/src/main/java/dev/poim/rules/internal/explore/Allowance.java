package dev.poim.rules.internal.explore;

import dev.poim.rules.exploration.Ending;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The time and the memory that a search may take. Any thread may ask. */
final class Allowance {
  private static final int RESERVE = 1 << 18;

  private final long started = System.nanoTime();
  private final long nanoseconds;
  private final long heap = Runtime.getRuntime().maxMemory();

  /** The collector gives this up before it runs out of memory, and seldom while it is looked at. */
  private volatile SoftReference<byte[]> canary = new SoftReference<>(new byte[RESERVE]);

  private volatile @Nullable Ending ending;

  Allowance(Duration limit) {
    this.nanoseconds = TimeUnit.NANOSECONDS.convert(limit);
  }

  /** The tables leave room for the checker's, which are about as large as the transitions. */
  void spend(long tableBytes) {
    if (tableBytes > heap / 2) {
      ending = Ending.MEMORY;
    }
  }

  boolean isSpent() {
    if (System.nanoTime() - started > nanoseconds) {
      ending = Ending.TIME;
    } else if (canary.get() == null) {
      Runtime runtime = Runtime.getRuntime();
      if (runtime.totalMemory() - runtime.freeMemory() > heap / 4 * 3) {
        ending = Ending.MEMORY;
      } else {
        canary = new SoftReference<>(new byte[RESERVE]);
      }
    }
    return ending != null;
  }

  @Nullable Ending ending() {
    return ending;
  }
}
