package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.BlockReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Up to {@link #CAPACITY} rows, as a column for each variable. Whoever gets one must neither change
 * it nor keep it.
 */
final class Block {
  static final int CAPACITY = BlockReader.BLOCK;

  private static final int[] NO_VALUES = new int[CAPACITY];

  static {
    Arrays.fill(NO_VALUES, Elements.UNBOUND);
  }

  int size;

  /**
   * How many rows each stands for; null for one each. There are none unless the {@link Demand}
   * allows it.
   */
  long @Nullable [] weights;

  private int[][] columns = new int[0][];

  int[] column(int variable) {
    return variable < columns.length && columns[variable] != null ? columns[variable] : NO_VALUES;
  }

  int[][] columns(int[] variables) {
    int[][] some = new int[variables.length][];
    for (int i = 0; i < variables.length; i++) {
      some[i] = column(variables[i]);
    }
    return some;
  }

  void set(int variable, int[] values) {
    if (variable >= columns.length) {
      columns = Arrays.copyOf(columns, variable + 8);
    }
    columns[variable] = values;
  }

  /** A copy of some columns, to keep. */
  Block copy(int[] variables) {
    Block copy = new Block();
    copy.size = size;
    copy.weights = weights == null ? null : Arrays.copyOf(weights, size);
    for (int variable : variables) {
      copy.set(variable, Arrays.copyOf(column(variable), size));
    }
    return copy;
  }

  /** An array for some rows. Small queries get short ones. */
  static int[] room(int[] array, int rows) {
    return array.length >= rows
        ? array
        : new int[Math.min(CAPACITY, Math.max(rows, 4 * array.length))];
  }
}
