package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Rows in the order they came, in blocks that are never copied. Each block holds one column after
 * another.
 */
public final class RowList {
  private final int arity;
  private final List<int[]> blocks = new ArrayList<>();

  /** How many rows lie before each block, and at last in all. */
  private final LongArrayList starts = LongArrayList.of(0);

  /** Where the last row was found. It is only a hint, so threads may race for it. */
  private int recent;

  public RowList(int arity) {
    this.arity = arity;
  }

  /** Adds the first rows of some columns. */
  public void add(int[][] columns, int rows) {
    int[] block = new int[arity * rows];
    for (int column = 0; column < arity; column++) {
      System.arraycopy(columns[column], 0, block, column * rows, rows);
    }
    add(block, rows);
  }

  private void add(int[] block, int rows) {
    if (rows > 0) {
      blocks.add(block);
      starts.add(size() + rows);
    }
  }

  /** Takes over the blocks of a finished list. */
  public void append(RowList other) {
    for (int index = 0; index < other.blocks.size(); index++) {
      add(other.blocks.get(index), other.rowsIn(index));
    }
  }

  public long size() {
    return starts.topLong();
  }

  private int rowsIn(int block) {
    return (int) (starts.getLong(block + 1) - starts.getLong(block));
  }

  public int get(int row, int column) {
    int index = recent;
    if (row < starts.getLong(index) || row >= starts.getLong(index + 1)) {
      int found = Arrays.binarySearch(starts.elements(), 0, starts.size(), row);
      index = found < 0 ? -found - 2 : found;
      recent = index;
    }
    return blocks.get(index)[column * rowsIn(index) + (int) (row - starts.getLong(index))];
  }

  /** Visits each row, in one array that is used again. */
  public void forEach(Consumer<int[]> visit) {
    int[] values = new int[arity];
    for (int index = 0; index < blocks.size(); index++) {
      Interruption.check();
      int[] block = blocks.get(index);
      for (int row = 0, rows = rowsIn(index); row < rows; row++) {
        for (int column = 0; column < arity; column++) {
          values[column] = block[column * rows + row];
        }
        visit.accept(values);
      }
    }
  }
}
