package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Indexes;
import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Lists the values that two atoms both allow a slot, for each row of a block. The second atom was
 * narrowed earlier, so neighbouring rows tend to have the same range of it. That range becomes a
 * bitmap, against which the first atom's is scanned.
 */
final class Intersections {
  /**
   * A long list becomes a bitmap unless it is this many times longer than all that will be tested
   * against it.
   */
  private static final int MARK_RATIO = 4;

  private static final int SHORT_LIST = 32;

  private final AtomRows driver;
  private final AtomRows other;
  private final int[] cells;
  private final int offset;
  private final int[] others;
  private final int shift;
  private final int slot;
  private final int range;
  private final BlockLevel level;
  private final int[] parents;

  /** The first cell of each value that has been found. */
  private final int[] found = new int[Registers.BLOCK];

  private long[] marks = LongArrays.EMPTY_ARRAY;
  private int markedFrom;
  private int markedTo;
  private int row;

  /**
   * It fills the slot's register and, unless the driver's column is its last, the two from {@code
   * range} on.
   */
  Intersections(AtomRows driver, AtomRows other, int slot, int range, BlockLevel level) {
    this.driver = driver;
    this.other = other;
    this.cells = driver.run.cells();
    this.offset = driver.offset(driver.columnOf(slot));
    this.others = other.run.cells();
    this.shift = other.offset(other.columnOf(slot));
    this.slot = slot;
    this.range = range;
    this.level = level;
    this.parents = level.block.parents;
  }

  /** Each row has a range of each atom, and none is empty. */
  void list(int[] from, int[] to, int[] otherFrom, int[] otherTo, int count) {
    if (AtomRows.areSingle(otherFrom, otherTo, count)) {
      seekSingles(from, to, otherFrom, count);
    } else {
      if (marks.length == 0) {
        marks =
            new long
                [Math.max(driver.run.indexes().mostFolded(), other.run.indexes().mostFolded())
                        / Long.SIZE
                    + 1];
      }
      for (int parent = scanShort(from, to, otherFrom, otherTo, 0, count); parent < count; ) {
        parent =
            scanShort(
                from,
                to,
                otherFrom,
                otherTo,
                listLong(from, to, otherFrom, otherTo, parent, count),
                count);
      }
    }
    flush(from, to);
  }

  private void seekSingles(int[] from, int[] to, int[] otherFrom, int count) {
    int next = 0;
    for (int parent = 0; parent < count; parent++) {
      int key = others[shift + otherFrom[parent]];
      int last = offset + to[parent] - 1;
      int cell = offset + from[parent];
      cell = cell == last ? cell : Run.gallop(cells, cell, last, key);
      found[next] = cell;
      parents[next] = parent;
      next += ((cells[cell] ^ key) - 1) >>> 31;
    }
    row = next;
  }

  /**
   * Takes rows for as long as their ranges are short or marked, and fit. It tells the first that is
   * left.
   */
  private int scanShort(
      int[] from, int[] to, int[] otherFrom, int[] otherTo, int first, int count) {
    int parent = first;
    for (; parent < count; parent++) {
      int otherLength = otherTo[parent] - otherFrom[parent];
      int length = to[parent] - from[parent];
      boolean isMarked = shift + otherFrom[parent] == markedFrom;
      if (length >= Registers.BLOCK - row
          || length / Candidates.SCAN_RATIO > otherLength + 1
          || (!isMarked && otherLength > SHORT_LIST)) {
        break;
      }
      if (!isMarked) {
        mark(shift + otherFrom[parent], shift + otherTo[parent]);
      }
      scan(parent, offset + from[parent], offset + to[parent]);
    }
    return parent;
  }

  private void mark(int from, int to) {
    for (int cell = markedFrom; cell < markedTo; cell++) {
      marks[Indexes.folded(others[cell]) >>> 6] = 0;
    }
    for (int cell = from; cell < to; cell++) {
      int place = Indexes.folded(others[cell]);
      marks[place >>> 6] |= 1L << place;
    }
    markedFrom = from;
    markedTo = to;
  }

  /** A value that stands in several cells is found in each. */
  private void scan(int parent, int from, int to) {
    int next = row;
    for (int cell = from; cell < to; cell++) {
      int place = Indexes.folded(cells[cell]);
      found[next] = cell;
      parents[next] = parent;
      next += (int) (marks[place >>> 6] >>> place) & 1;
    }
    row = next;
  }

  /**
   * Takes one row or more where {@link #scanShort} has stopped, and tells the first that is left.
   */
  private int listLong(int[] from, int[] to, int[] otherFrom, int[] otherTo, int first, int count) {
    int start = shift + otherFrom[first];
    int end = shift + otherTo[first];
    int next = first + 1;
    if (start != markedFrom) {
      long tested = (long) to[first] - from[first];
      for (; next < count && otherFrom[next] == otherFrom[first]; next++) {
        tested += to[next] - from[next];
      }
      if (end - start <= MARK_RATIO * tested) {
        mark(start, end);
        next = first + 1;
      }
    }
    for (int parent = first; parent < next; parent++) {
      boolean scans =
          start == markedFrom && (to[parent] - from[parent]) / Candidates.SCAN_RATIO <= end - start;
      for (int cell = offset + from[parent], last = offset + to[parent]; cell < last; ) {
        int stop =
            scans
                ? Math.min(last, cell + Registers.BLOCK - row)
                : leapfrog(parent, cell, last, start, end);
        if (scans) {
          scan(parent, cell, stop);
        }
        cell = stop;
        if (row > Registers.BLOCK - SHORT_LIST) {
          flush(from, to);
        }
      }
    }
    return next;
  }

  /** Goes on until the block is full, and tells the first cell that is left. */
  private int leapfrog(int parent, int from, int to, int otherFrom, int otherTo) {
    int cell = from;
    for (int at = otherFrom; cell < to && row < Registers.BLOCK; ) {
      at = Run.gallop(others, at, otherTo, cells[cell]);
      if (at == otherTo) {
        return to;
      }
      if (others[at] == cells[cell]) {
        found[row] = cell;
        parents[row++] = parent;
      }
      cell = Run.gallop(cells, cell + 1, to, Math.max(others[at], cells[cell] + 1));
    }
    return cell;
  }

  private void flush(int[] from, int[] to) {
    int count = row;
    row = 0;
    if (!driver.isLast(driver.columnOf(slot))) {
      count = keepFirsts(count, from, to);
    }
    Registers.gather(cells, found, level.block.room(slot), count);
    level.pass(count);
  }

  /** Keeps the first cell of each value, with the range of rows that hold it. */
  private int keepFirsts(int count, int[] from, int[] to) {
    int[] starts = level.block.room(range);
    int[] ends = level.block.room(range + 1);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int cell = found[i];
      int parent = parents[i];
      if (cell == offset + from[parent] || cells[cell - 1] != cells[cell]) {
        starts[kept] = cell - offset;
        ends[kept] = AtomRows.endOfGroup(cells, cell, offset + to[parent]) - offset;
        found[kept] = cell;
        parents[kept++] = parent;
      }
    }
    return kept;
  }
}
