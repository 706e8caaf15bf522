package dev.poim.structures.internal.working;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Keeps one of the rows that it is offered, each with a chance in proportion to its weight. */
final class Reservoir {
  private final RandomGenerator random;
  private int @Nullable [] kept;
  private double total;

  Reservoir(RandomGenerator random) {
    this.random = random;
  }

  /** Always false, so that a search goes on. */
  boolean offer(int[] row, double weight) {
    total += weight;
    if (random.nextDouble() * total < weight) {
      kept = row.clone();
    }
    return false;
  }

  int @Nullable [] kept() {
    return kept;
  }

  /** Copies the kept row into an array, if there is one. */
  boolean restore(int[] row) {
    if (kept != null) {
      System.arraycopy(kept, 0, row, 0, kept.length);
    }
    return kept != null;
  }
}
