package dev.poim.structures.internal.join;

import java.util.BitSet;

/**
 * An order of the free slots. For each level it has the expected number of partial solutions, and
 * of steps to find them.
 */
final class CostedOrder {
  final int[] slots;
  final boolean isSampled;
  private final double[] sizes;
  private final double[] work;

  CostedOrder(int[] slots, double[] sizes, double[] work, boolean isSampled) {
    this.slots = slots;
    this.sizes = sizes;
    this.work = work;
    this.isSampled = isSampled;
  }

  /**
   * How many solutions are visited, when one witness is enough for the slots that are not needed.
   */
  double results(BitSet needed) {
    return Math.min(sizeAt(lastNeeded(needed)), solutions());
  }

  double solutions() {
    return sizeAt(slots.length - 1);
  }

  double cost(BitSet needed) {
    int last = lastNeeded(needed);
    double share = Math.min(1, sizeAt(last) / Math.max(Double.MIN_NORMAL, solutions()));
    double cost = 0;
    for (int level = 0; level < slots.length; level++) {
      cost += level <= last ? work[level] : Math.max(sizeAt(last), share * work[level]);
    }
    return cost;
  }

  /** The steps that visit every solution of the first levels. */
  double costOfFirst(int levels) {
    double cost = 0;
    for (int level = 0; level < levels; level++) {
      cost += work[level];
    }
    return cost;
  }

  double sizeAt(int level) {
    return level < 0 ? 1 : sizes[level];
  }

  private int lastNeeded(BitSet needed) {
    int last = slots.length - 1;
    while (last >= 0 && !needed.get(slots[last])) {
      last--;
    }
    return last;
  }
}
