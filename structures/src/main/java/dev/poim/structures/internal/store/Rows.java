package dev.poim.structures.internal.store;

import dev.poim.category.LimitExceededException;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A growing set of rows, in any order and perhaps repeated, on its way to a {@link Run}. */
public final class Rows {
  /** From this many cells on, repeats are dropped before the buffer may grow. */
  private static final int COMPACT_FROM = 1 << 24;

  private static final int MOST_CELLS = Integer.MAX_VALUE - 1024;

  private final int arity;
  private int[] cells;
  private int length;

  public Rows(int arity, int expectedRows) {
    this.arity = arity;
    this.cells =
        expectedRows == 0
            ? IntArrays.EMPTY_ARRAY
            : new int[Math.multiplyExact(arity, expectedRows)];
  }

  public boolean isEmpty() {
    return length == 0;
  }

  /** Makes room for some more rows. */
  public void expect(long rows) {
    cells = IntArrays.grow(cells, checkSize(length / arity + rows, arity) * arity, length);
  }

  public void add(int[] row) {
    reserve();
    for (int column = 0; column < arity; column++) {
      cells[length + column] = row[column];
    }
    length += arity;
  }

  /** Adds the row that holds {@code values[slot]} for each slot. */
  public void add(int[] values, int[] slots) {
    reserve();
    for (int column = 0; column < slots.length; column++) {
      cells[length + column] = values[slots[column]];
    }
    length += arity;
  }

  /** Adds the first rows of some columns. */
  public void addColumns(int[][] columns, int rows) {
    while (length + (long) rows * arity > cells.length) {
      grow();
    }
    for (int column = 0; column < arity; column++) {
      int[] from = columns[column];
      for (int row = 0, cell = length + column; row < rows; row++, cell += arity) {
        cells[cell] = from[row];
      }
    }
    length += rows * arity;
  }

  /** Drops the rows, and keeps their room. */
  public void clear() {
    length = 0;
  }

  /** Adds each row of a run, with its elements renamed. */
  public void addAll(Run run, IntUnaryOperator rename) {
    int size = run.size();
    reserveCells(run.cells().length);
    int[] from = run.cells();
    for (int column = 0; column < arity; column++) {
      int id = Ids.END;
      int image = Ids.END;
      for (int row = 0; row < size; row++) {
        if (from[column * size + row] != id) {
          id = from[column * size + row];
          image = rename.applyAsInt(id);
        }
        cells[length + row * arity + column] = image;
      }
    }
    length += size * arity;
  }

  /** Adds the rows whose cells, one row after another, are {@code values[offset + slot]}. */
  void addAll(int[] values, int offset, int[] slots) {
    reserveCells(slots.length);
    for (int cell = 0; cell < slots.length; cell++) {
      cells[length + cell] = values[offset + slots[cell]];
    }
    length += slots.length;
  }

  /** The same without the rows whose slots are all marked. It returns how many those are. */
  int addUnmarked(int[] values, boolean[] isMarked, int[] slots) {
    reserveCells(slots.length);
    int end = length;
    for (int row = 0; row < slots.length; row += arity) {
      boolean isSkipped = true;
      for (int column = 0; column < arity; column++) {
        isSkipped &= isMarked[slots[row + column]];
        cells[end + column] = values[slots[row + column]];
      }
      end += isSkipped ? 0 : arity;
    }
    int skipped = (length + slots.length - end) / arity;
    length = end;
    return skipped;
  }

  private void reserveCells(int more) {
    if ((long) length + more > cells.length) {
      Interruption.check();
      expect(more / arity);
    }
  }

  public void rename(IntUnaryOperator rename) {
    for (int cell = 0; cell < length; cell++) {
      cells[cell] = rename.applyAsInt(cells[cell]);
    }
  }

  public Run toRun() {
    length = RowSort.sortDistinct(cells, length, arity);
    int size = length / arity;
    int[] columns = new int[length];
    for (int column = 0; column < arity; column++) {
      for (int row = 0; row < size; row++) {
        columns[column * size + row] = cells[row * arity + column];
      }
    }
    return new Run(arity, columns);
  }

  private void reserve() {
    if (length + arity > cells.length) {
      grow();
    }
  }

  private void grow() {
    Interruption.check();
    if (length >= COMPACT_FROM) {
      length = RowSort.sortDistinct(cells, length, arity);
      if (length < cells.length / 2) {
        return;
      }
    }
    checkSize(length / arity + 1L, arity);
    cells =
        Arrays.copyOf(cells, (int) Math.min(MOST_CELLS, Math.max(4L * arity, 2L * cells.length)));
  }

  static int checkSize(long rows, int arity) {
    if (rows > MOST_CELLS / arity) {
      throw new LimitExceededException(
          "one relation can hold " + MOST_CELLS / arity + " facts; split the work");
    }
    return (int) rows;
  }
}
