package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Directory;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Run;
import org.jspecify.annotations.Nullable;

/** A cursor on one sorted run. Its positions index the run's cells. */
final class FlatCursor extends Cursor {
  /**
   * A stretch gets a directory, or a bitmap, once it has been opened once for this many of its
   * rows.
   */
  private static final int ROWS_AN_OPENING = 128;

  private final Run run;
  private final int[] cells;
  private final @Nullable FlatCursor above;
  private final boolean isLast;
  private int start = -1;
  private int position;
  private int end;
  private int groupStart = -1;
  private int groupEnd;
  private int openingsToGo;
  private @Nullable Directory directory;
  private @Nullable IdSet marks;
  private int markedFrom;
  private int markedTo;

  private FlatCursor(Run run, @Nullable FlatCursor above, boolean isLast) {
    this.run = run;
    this.cells = run.cells();
    this.above = above;
    this.isLast = isLast;
  }

  static FlatCursor[] on(Run run) {
    FlatCursor[] columns = new FlatCursor[run.arity()];
    for (int column = 0; column < columns.length; column++) {
      columns[column] =
          new FlatCursor(
              run, column == 0 ? null : columns[column - 1], column == columns.length - 1);
    }
    return columns;
  }

  @Override
  void open() {
    position = above == null ? 0 : above.position + run.size();
    if (position != start) {
      start = position;
      end = above == null ? run.size() : above.groupEnd() + run.size();
      directory = null;
      openingsToGo = (end - start) / ROWS_AN_OPENING + 1;
    } else if (openingsToGo > 0 && --openingsToGo == 0 && end - start >= ROWS_AN_OPENING) {
      directory = run.indexes().directory(start, end);
    }
  }

  /** Opens on nothing, for a key that this run lacks. */
  void close() {
    position = end = 0;
    start = -1;
    directory = null;
  }

  /** Is it the last column, so that its values are all different? */
  boolean isLast() {
    return isLast;
  }

  /** The values as a set, if this is a last column that has been opened here often enough. */
  @Nullable IdSet bitmap() {
    if (!isLast || openingsToGo > 0) {
      return null;
    }
    return markedFrom == start && marks != null ? marks : mark();
  }

  private IdSet mark() {
    IdSet bits = marks == null ? new IdSet() : marks;
    bits.replace(cells, markedFrom, markedTo, start, end);
    markedFrom = start;
    markedTo = end;
    marks = bits;
    return bits;
  }

  @Override
  int seek(int target) {
    if (position < end && cells[position] < target) {
      position =
          directory != null
              ? directory.lowerBound(target)
              : Run.gallop(cells, groupStart == position ? groupEnd : position + 1, end, target);
    }
    return key();
  }

  /** Seeks the least value from {@code target} on that is in a set. */
  int seekAmong(int target, IdSet wanted) {
    int key = seek(target);
    if (key != Ids.END && !wanted.contains(key)) {
      int next = position + 1;
      while (next < end && !wanted.contains(cells[next])) {
        next++;
      }
      position = next;
    }
    return key();
  }

  /** Moves past as many values as the batch holds, and copies those that are wanted. */
  int take(@Nullable IdSet wanted, int[] batch) {
    int length = Math.min(batch.length, end - position);
    int count = 0;
    if (wanted == null) {
      System.arraycopy(cells, position, batch, 0, length);
      count = length;
    } else {
      for (int cell = position; cell < position + length; cell++) {
        batch[count] = cells[cell];
        count += wanted.bit(cells[cell]);
      }
    }
    position += length;
    return count;
  }

  int key() {
    return position < end ? cells[position] : Ids.END;
  }

  /** How many rows hold the current key. */
  int groupSize() {
    return groupEnd() - position;
  }

  private int groupEnd() {
    if (groupStart != position) {
      groupStart = position;
      int next = cells[position] + 1;
      groupEnd =
          directory == null
              ? Run.gallop(cells, position + 1, end, next)
              : directory.lowerBound(next);
    }
    return groupEnd;
  }

  @Override
  int remaining() {
    return end - position;
  }

  @Override
  int keyAt(int row) {
    return cells[position + row];
  }
}
