package dev.poim.structures.internal.working;

import com.google.common.primitives.Ints;

/**
 * Copies of some rows, grouped by their values in one column. Reading a group misses the cache
 * twice, where following its links misses once a row.
 */
final class PackedColumn {
  final int[] cells;
  private final int[] starts;
  private final int arity;
  final int widest;

  PackedColumn(Tuples table, int column) {
    arity = table.arity;
    int most = 0;
    for (int index = 0; index < table.size(); index++) {
      most = Math.max(most, table.cells[table.row(index) + column]);
    }
    starts = new int[most + 2];
    for (int index = 0; index < table.size(); index++) {
      starts[table.cells[table.row(index) + column]]++;
    }
    widest = Ints.max(starts);
    for (int value = 1; value < starts.length; value++) {
      starts[value] += starts[value - 1];
    }
    cells = new int[arity * table.size()];
    for (int index = 0; index < table.size(); index++) {
      int row = table.row(index);
      int offset = arity * --starts[table.cells[row + column]];
      for (int i = 0; i < arity; i++) {
        cells[offset + i] = table.cells[row + i];
      }
    }
  }

  int count(int value) {
    return value + 1 < starts.length ? starts[value + 1] - starts[value] : 0;
  }

  /** The offset of the first row of a group that is not empty. */
  int first(int value) {
    return arity * starts[value];
  }

  int warm(int[] values, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += starts[Math.min(values[i], starts.length - 1)];
    }
    for (int i = 0; i < count; i++) {
      sum += cells[Math.min(first(Math.min(values[i], starts.length - 1)), cells.length - 1)];
    }
    return sum;
  }
}
