package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lists the values that one atom allows a slot, for each row of a block. Its inner loops call
 * nothing, so that the JIT compiles them within the first run.
 */
final class Candidates {
  /** A list is scanned unless it is this many times longer than one that it must meet. */
  static final int SCAN_RATIO = 16;

  private static final int LONG_LIST = 32;

  private final int[] cells;
  private final int offset;
  private final boolean isLast;
  private final BlockLevel level;
  private final int[] parents;
  private final int[] keys;
  private final int[] starts;
  private final int[] ends;
  private int row;

  /**
   * It fills the slot's register and, unless the column is the last, the two from {@code range} on.
   */
  Candidates(AtomRows driver, int slot, int range, BlockLevel level) {
    this.cells = driver.run.cells();
    this.offset = driver.offset(driver.columnOf(slot));
    this.isLast = driver.isLast(driver.columnOf(slot));
    this.level = level;
    this.parents = level.block.parents;
    this.keys = level.block.room(slot);
    this.starts = isLast ? IntArrays.EMPTY_ARRAY : level.block.room(range);
    this.ends = isLast ? IntArrays.EMPTY_ARRAY : level.block.room(range + 1);
  }

  /**
   * Lists some ranges of rows, none of them empty. A long one skips what the first free column of
   * {@code shortest} lacks.
   */
  void list(int[] from, int[] to, int count, @Nullable AtomRows shortest) {
    if (isLast && AtomRows.areSingle(from, to, count)) {
      copySingles(from, count);
      level.passOneEach(count);
      return;
    }
    for (int parent = 0; parent < count; parent++) {
      parent = isLast ? copyShort(from, to, parent, count) : parent;
      if (parent < count) {
        list(parent, from[parent], to[parent], shortest);
      }
    }
    flush();
  }

  /** Lists one range, which may be empty, for the only row of a block. */
  void list(int from, int to, @Nullable AtomRows shortest) {
    list(0, from, to, shortest);
    flush();
  }

  private void list(int parent, int from, int to, @Nullable AtomRows shortest) {
    AtomRows other =
        shortest != null && to - from > (long) SCAN_RATIO * shortest.rows.size() ? shortest : null;
    for (int cell = offset + from, end = offset + to; cell < end; ) {
      if (other != null) {
        int wanted = other.ceiling(cells[cell]);
        int found = Run.gallop(cells, cell, end, wanted);
        cell =
            found > cell
                ? found
                : copyGroups(parent, cell, Run.gallop(cells, cell, end, wanted + 1));
      } else {
        cell = isLast ? copyLong(parent, cell, end) : copyGroups(parent, cell, end);
      }
      if (row == Registers.BLOCK) {
        flush();
      }
    }
  }

  private void copySingles(int[] from, int count) {
    for (int parent = 0; parent < count; parent++) {
      keys[parent] = cells[offset + from[parent]];
    }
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
      do {
        parents[next] = parent;
        keys[next++] = cells[cell++];
      } while (cell < end);
    }
    row = next;
    return parent;
  }

  /** Copies as much of a stretch of cells as fits, and tells the first that is left. */
  private int copyLong(int parent, int from, int end) {
    int length = Math.min(end - from, Registers.BLOCK - row);
    System.arraycopy(cells, from, keys, row, length);
    Arrays.fill(parents, row, row + length, parent);
    row += length;
    return from + length;
  }

  /** The same where a value may stand in several cells. */
  private int copyGroups(int parent, int from, int end) {
    int next = row;
    int cell = from;
    while (cell < end && next < Registers.BLOCK) {
      int after = AtomRows.endOfGroup(cells, cell, end);
      if (!isLast) {
        starts[next] = cell - offset;
        ends[next] = after - offset;
      }
      parents[next] = parent;
      keys[next++] = cells[cell];
      cell = after;
    }
    row = next;
    return cell;
  }

  private void flush() {
    int count = row;
    row = 0;
    level.pass(count);
  }
}
