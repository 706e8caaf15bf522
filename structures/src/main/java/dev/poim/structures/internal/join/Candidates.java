package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists the values that one atom allows a slot, for each row of a block. Where a second atom has
 * been narrowed too, it lists those of both.
 */
final class Candidates {
  /** A list is scanned unless it is this many times longer than one that it must meet. */
  private static final int SCAN_RATIO = 16;

  /**
   * A list becomes a bitmap unless it is this many times longer than all that will be tested
   * against it.
   */
  private static final int MARK_RATIO = 4;

  private static final int LONG_LIST = 32;

  private final int[] cells;
  private final int offset;
  private final boolean isLast;
  private final int[] parents;
  private final int[] keys;
  private final int[] starts;
  private final int[] ends;
  private final IntConsumer onFull;
  private final IdSet marks = new IdSet();
  private int markedFrom;
  private int markedTo;
  private int row;

  /**
   * It fills the slot's register and, unless the column is the last, the two from {@code range} on.
   */
  Candidates(AtomRows driver, int slot, int range, Registers block, IntConsumer onFull) {
    this.cells = driver.run.cells();
    this.offset = driver.offset(driver.columnOf(slot));
    this.isLast = driver.isLast(driver.columnOf(slot));
    this.parents = block.parents;
    this.keys = block.room(slot);
    this.starts = isLast ? IntArrays.EMPTY_ARRAY : block.room(range);
    this.ends = isLast ? IntArrays.EMPTY_ARRAY : block.room(range + 1);
    this.onFull = onFull;
  }

  /**
   * Lists some ranges of rows. A long one skips what the first free column of {@code shortest}
   * lacks.
   */
  void list(int[] from, int[] to, int count, @Nullable AtomRows shortest) {
    long scanned = shortest == null ? Long.MAX_VALUE : (long) SCAN_RATIO * shortest.rows.size();
    for (int parent = 0; parent < count; ) {
      parent = isLast ? copyShort(from, to, parent, count) : parent;
      if (parent < count) {
        if (shortest != null && to[parent] - from[parent] > scanned) {
          leap(parent, offset + from[parent], offset + to[parent], shortest);
        } else if (isLast) {
          copyLong(parent, offset + from[parent], offset + to[parent]);
        } else {
          for (int cell = offset + from[parent], end = offset + to[parent]; cell < end; ) {
            cell = add(parent, cell, end);
          }
        }
        parent++;
      }
    }
    flush();
  }

  /** Copies ranges for as long as they are short and fit, and tells the first that is left. */
  private int copyShort(int[] from, int[] to, int first, int count) {
    int next = row;
    int parent = first;
    for (; parent < count; parent++) {
      int cell = offset + from[parent];
      int end = offset + to[parent];
      if (end - cell > Math.min(LONG_LIST, Registers.BLOCK - 1 - next)) {
        break;
      }
      while (cell < end) {
        parents[next] = parent;
        keys[next++] = cells[cell++];
      }
    }
    row = next;
    return parent;
  }

  private void copyLong(int parent, int from, int end) {
    for (int cell = from; cell < end; ) {
      int length = Math.min(end - cell, Registers.BLOCK - row);
      System.arraycopy(cells, cell, keys, row, length);
      Arrays.fill(parents, row, row + length, parent);
      cell += length;
      row += length;
      if (row == Registers.BLOCK) {
        flush();
      }
    }
  }

  private void leap(int parent, int from, int end, AtomRows other) {
    for (int cell = from; cell < end; ) {
      int wanted = other.ceiling(cells[cell]);
      cell = wanted == cells[cell] ? add(parent, cell, end) : Run.gallop(cells, cell, end, wanted);
    }
  }

  /** Adds the value in a cell, and tells the first cell with another. */
  private int add(int parent, int cell, int end) {
    int key = cells[cell];
    int next = cell + 1;
    if (!isLast) {
      next = next < end && cells[next] == key ? Run.gallop(cells, next + 1, end, key + 1) : next;
      starts[row] = cell - offset;
      ends[row] = next - offset;
    }
    parents[row] = parent;
    keys[row++] = key;
    if (row == Registers.BLOCK) {
      flush();
    }
    return next;
  }

  private void flush() {
    int count = row;
    row = 0;
    onFull.accept(count);
  }

  /**
   * Lists what each range shares with a range of another atom's column. That atom was narrowed
   * earlier, so neighbouring rows tend to have the same range of it.
   */
  void intersect(
      int[] from, int[] to, int count, AtomRows other, int column, int[] otherFrom, int[] otherTo) {
    int[] others = other.run.cells();
    int shift = other.offset(column);
    for (int first = 0, next = 0; first < count; first = next) {
      int start = shift + otherFrom[first];
      int end = shift + otherTo[first];
      long tested = 0;
      for (; next < count && otherFrom[next] == otherFrom[first]; next++) {
        tested += to[next] - from[next];
      }
      if (start != markedFrom && end - start <= MARK_RATIO * tested) {
        marks.replace(others, markedFrom, markedTo, start, end);
        markedFrom = start;
        markedTo = end;
      }
      long scanned =
          start == markedFrom && end == markedTo ? (long) SCAN_RATIO * (end - start) : -1;
      for (int parent = first; parent < next; parent++) {
        if (to[parent] - from[parent] <= scanned) {
          scan(parent, offset + from[parent], offset + to[parent]);
        } else {
          leapfrog(parent, offset + from[parent], offset + to[parent], others, start, end);
        }
      }
    }
    flush();
  }

  private void scan(int parent, int from, int end) {
    if (isLast && end - from < Registers.BLOCK - row) {
      int next = row;
      for (int cell = from; cell < end; cell++) {
        keys[next] = cells[cell];
        next += marks.bit(cells[cell]);
      }
      while (row < next) {
        parents[row++] = parent;
      }
    } else {
      for (int cell = from; cell < end; ) {
        cell = marks.contains(cells[cell]) ? add(parent, cell, end) : cell + 1;
      }
    }
  }

  private void leapfrog(int parent, int from, int end, int[] others, int otherFrom, int otherEnd) {
    for (int cell = from, at = otherFrom; cell < end; ) {
      at = Run.gallop(others, at, otherEnd, cells[cell]);
      if (at == otherEnd) {
        return;
      }
      cell =
          others[at] == cells[cell]
              ? add(parent, cell, end)
              : Run.gallop(cells, cell + 1, end, others[at]);
    }
  }
}
