package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Sorts rows that lie one after another in an int array: by the first column, then within each
 * group by the next. A column that is already in order, as a join often leaves it, costs one scan.
 */
final class RowSort {
  private static final int INSERTION_LIMIT = 20;
  private static final int WIDE_DIGIT_FROM = 2048;

  private final int[] rows;
  private final int arity;
  private final long[] pairs = new long[INSERTION_LIMIT];
  private int[] scratch = IntArrays.EMPTY_ARRAY;
  private int[] counts = IntArrays.EMPTY_ARRAY;

  private RowSort(int[] rows, int arity) {
    this.rows = rows;
    this.arity = arity;
  }

  /** Sorts the first {@code length} cells, drops repeated rows, and returns the new length. */
  static int sortDistinct(int[] rows, int length, int arity) {
    if (isIncreasing(rows, length, arity)) {
      return length;
    }
    RowSort sort = new RowSort(rows, arity);
    sort.sort(0, length, 0);
    int kept = arity;
    for (int row = arity; row < length; row += arity) {
      if (sort.compare(row, kept - arity, 0) != 0) {
        sort.copy(rows, row, rows, kept);
        kept += arity;
      }
    }
    return kept;
  }

  private static boolean isIncreasing(int[] rows, int length, int arity) {
    for (int row = arity; row < length; row += arity) {
      int cell = row;
      while (cell < row + arity - 1 && rows[cell] == rows[cell - arity]) {
        cell++;
      }
      if (rows[cell] <= rows[cell - arity]) {
        return false;
      }
    }
    return true;
  }

  private void sort(int from, int to, int column) {
    if (to - from <= INSERTION_LIMIT * arity) {
      insertionSort(from, to, column);
      return;
    }
    sortColumn(from, to, column);
    if (column + 1 == arity) {
      return;
    }
    int start = from;
    while (start < to) {
      int end = start + arity;
      while (end < to && rows[end + column] == rows[start + column]) {
        end += arity;
      }
      sort(start, end, column + 1);
      start = end;
    }
  }

  private void insertionSort(int from, int to, int column) {
    if (column + 2 == arity) {
      insertPairs(from + column, to);
      return;
    }
    for (int next = from + arity; next < to; next += arity) {
      for (int row = next; row > from && compare(row - arity, row, column) > 0; row -= arity) {
        for (int cell = row + column; cell < row + arity; cell++) {
          IntArrays.swap(rows, cell, cell - arity);
        }
      }
    }
  }

  /** The last two cells of a row compare and move as one long. */
  private void insertPairs(int first, int to) {
    int count = 0;
    for (int cell = first; cell < to; cell += arity) {
      long pair = ((long) rows[cell] << Integer.SIZE) + rows[cell + 1];
      int place = count++;
      for (; place > 0 && pairs[place - 1] > pair; place--) {
        pairs[place] = pairs[place - 1];
      }
      pairs[place] = pair;
    }
    for (int index = 0, cell = first; index < count; index++, cell += arity) {
      rows[cell + 1] = (int) pairs[index];
      rows[cell] = (int) ((pairs[index] - rows[cell + 1]) >> Integer.SIZE);
    }
  }

  /** A least-significant-digit radix sort, over the bits that vary. */
  private void sortColumn(int from, int to, int column) {
    int varying = 0;
    int descents = 0;
    for (int cell = from + column + arity; cell < to; cell += arity) {
      varying |= rows[cell] ^ rows[cell - arity];
      descents |= rows[cell] - rows[cell - arity];
    }
    if (descents >= 0) {
      return;
    }
    int length = to - from;
    int digit = length / arity >= WIDE_DIGIT_FROM ? 11 : 6;
    scratch = IntArrays.ensureCapacity(scratch, length, 0);
    counts = IntArrays.ensureCapacity(counts, 1 << digit, 0);
    if (Ids.isNumbered(varying)) {
      // New elements come in order, mixed with old ones that often do too.
      distribute(
          rows,
          from,
          scratch,
          0,
          length,
          column,
          Integer.numberOfTrailingZeros(Ids.FIRST_NUMBERED),
          2);
      System.arraycopy(scratch, 0, rows, from, length);
      int middle = from + counts[0];
      sortColumn(from, middle, column);
      sortColumn(middle, to, column);
      return;
    }
    boolean inScratch = false;
    while (varying != 0) {
      Interruption.check();
      int shift = Integer.numberOfTrailingZeros(varying);
      if (inScratch) {
        distribute(scratch, 0, rows, from, length, column, shift, 1 << digit);
      } else {
        distribute(rows, from, scratch, 0, length, column, shift, 1 << digit);
      }
      inScratch = !inScratch;
      varying &= ~(((1 << digit) - 1) << shift);
    }
    if (inScratch) {
      System.arraycopy(scratch, 0, rows, from, length);
    }
  }

  private void distribute(
      int[] in, int from, int[] out, int to, int length, int column, int shift, int radix) {
    int[] next = counts;
    Arrays.fill(next, 0, radix, 0);
    for (int cell = from + column; cell < from + length; cell += arity) {
      next[(in[cell] >>> shift) & (radix - 1)] += arity;
    }
    int start = to;
    for (int digit = 0; digit < radix; digit++) {
      int cells = next[digit];
      next[digit] = start;
      start += cells;
    }
    for (int row = from; row < from + length; row += arity) {
      int digit = (in[row + column] >>> shift) & (radix - 1);
      copy(in, row, out, next[digit]);
      next[digit] += arity;
    }
  }

  private void copy(int[] in, int from, int[] out, int to) {
    if (arity == 3) {
      // A loop costs more to set up than three cells do to copy.
      out[to] = in[from];
      out[to + 1] = in[from + 1];
      out[to + 2] = in[from + 2];
    } else {
      for (int column = 0; column < arity; column++) {
        out[to + column] = in[from + column];
      }
    }
  }

  private int compare(int first, int second, int fromColumn) {
    for (int column = fromColumn; column < arity; column++) {
      int difference = rows[first + column] - rows[second + column];
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }
}
