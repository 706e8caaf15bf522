package dev.poim.structures.internal.store;

import java.util.Arrays;

/** Builds an index order by stable counting sorts of the row numbers, last column first. */
final class Reordering {
  private static final int WIDEST_DIGIT = 18;

  private Reordering() {}

  static Run of(Run run, int[] columns) {
    int size = run.size();
    // Rows that agree on the earlier columns are in order already on a tail that keeps the run's
    // order.
    int sorted = columns.length - 1;
    while (sorted > 0 && columns[sorted - 1] < columns[sorted]) {
      sorted--;
    }
    int[] order = new int[size];
    Arrays.setAll(order, row -> row);
    int[] spare = new int[size];
    int[] cells = new int[run.cells().length];
    int digit = Math.min(WIDEST_DIGIT, Integer.SIZE - Integer.numberOfLeadingZeros(size | 15));
    for (int column = sorted - 1; column >= 0; column--) {
      int offset = columns[column] * size;
      for (int varying = varyingBits(run.cells(), offset, offset + size); varying != 0; ) {
        Interruption.check();
        int shift = Integer.numberOfTrailingZeros(varying);
        int mask =
            Math.min(
                    1 << digit, 2 * Integer.highestOneBit((varying >>> shift) & ((1 << digit) - 1)))
                - 1;
        distribute(run.cells(), offset, shift, mask, order, spare);
        int[] result = spare;
        spare = order;
        order = result;
        varying &= ~(mask << shift);
      }
    }
    for (int column = 0; column < columns.length; column++) {
      gather(run.cells(), columns[column] * size, order, cells, column * size);
    }
    return new Run(columns.length, cells);
  }

  private static int varyingBits(int[] cells, int from, int to) {
    int varying = 0;
    for (int cell = from; cell < to; cell++) {
      varying |= cells[cell] ^ cells[from];
    }
    return varying;
  }

  private static void distribute(
      int[] cells, int offset, int shift, int mask, int[] order, int[] into) {
    int[] next = new int[mask + 2];
    for (int row = 0; row < order.length; row++) {
      next[((cells[offset + row] >>> shift) & mask) + 1]++;
    }
    for (int value = 0; value <= mask; value++) {
      next[value + 1] += next[value];
    }
    for (int row : order) {
      into[next[(cells[offset + row] >>> shift) & mask]++] = row;
    }
  }

  private static void gather(int[] cells, int offset, int[] order, int[] into, int at) {
    for (int row = 0; row < order.length; row++) {
      into[at + row] = cells[offset + order[row]];
    }
  }
}
