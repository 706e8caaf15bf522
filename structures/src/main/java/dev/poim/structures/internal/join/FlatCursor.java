package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Directory;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Run;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A cursor on one sorted run. Its positions index the run's cells. */
final class FlatCursor extends Cursor {
  /** A stretch gets a directory once it has been searched once for this many of its rows. */
  private static final int ROWS_A_SEARCH = 256;

  private final Run run;
  private final int[] cells;
  private final @Nullable FlatCursor above;
  private int start = -1;
  private int position;
  private int end;
  private int groupStart = -1;
  private int groupEnd;
  private int searchesToGo;
  private @Nullable Directory directory;

  private FlatCursor(Run run, @Nullable FlatCursor above) {
    this.run = run;
    this.cells = run.cells();
    this.above = above;
  }

  static FlatCursor[] on(Run run) {
    FlatCursor[] columns = new FlatCursor[run.arity()];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = new FlatCursor(run, column == 0 ? null : columns[column - 1]);
    }
    return columns;
  }

  @Override
  void open() {
    position = above == null ? 0 : above.position + run.size();
    end = above == null ? run.size() : above.groupEnd() + run.size();
    if (position != start) {
      start = position;
      directory = null;
      searchesToGo = end - start < ROWS_A_SEARCH ? 0 : (end - start) / ROWS_A_SEARCH;
    } else if (searchesToGo > 0 && --searchesToGo == 0) {
      directory = run.indexes().directory(start, end);
    }
  }

  /** Opens on nothing, for a key that this run lacks. */
  void close() {
    position = end = 0;
    start = -1;
    directory = null;
  }

  @Override
  int seek(int target) {
    if (position < end && cells[position] < target) {
      position =
          directory == null
              ? Run.gallop(cells, position + 1, end, target)
              : directory.lowerBound(target);
    }
    return key();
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
  public int anyKey(RandomGenerator random) {
    return remaining() == 0 ? 0 : cells[position + random.nextInt(remaining())];
  }

  /** How many rows there are from the current one on. */
  int remaining() {
    return end - position;
  }
}
