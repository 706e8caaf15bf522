package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Set operations on runs. They search for the smaller run's rows, and copy the rest in blocks. */
final class RunMerge {
  /** Runs whose sizes are within this factor are merged row by row. */
  private static final int SIMILAR = 8;

  private static final int STRIDE = 256;
  private static final int LONG_STREAK = 12;

  private RunMerge() {}

  /** Neither run is empty. */
  static Run union(Run large, Run small) {
    // Facts about new elements come after all the others.
    if (compare(large, large.size() - 1, small, 0) < 0) {
      return endToEnd(large, small);
    }
    if (compare(small, small.size() - 1, large, 0) < 0) {
      return endToEnd(small, large);
    }
    if (small.size() > large.size() / SIMILAR) {
      return interleaved(large, small);
    }
    IntArrayList newRows = new IntArrayList();
    IntArrayList before = new IntArrayList();
    int place = 0;
    for (int row = 0; row < small.size(); row++) {
      place = locate(large, place, small, row);
      if (!holds(large, place, small, row)) {
        newRows.add(row);
        before.add(place);
      }
    }
    if (newRows.isEmpty()) {
      return large;
    }
    int[] cells = new int[Math.multiplyExact(large.arity(), large.size() + newRows.size())];
    int written = 0;
    for (int column = 0; column < large.arity(); column++) {
      int copied = 0;
      for (int i = 0; i < newRows.size(); i++) {
        written = copy(large, column, copied, before.getInt(i), cells, written);
        copied = before.getInt(i);
        cells[written++] = small.get(newRows.getInt(i), column);
      }
      written = copy(large, column, copied, large.size(), cells, written);
    }
    return new Run(large.arity(), cells);
  }

  private static Run interleaved(Run large, Run small) {
    int[] ours = large.cells();
    int[] theirs = small.cells();
    // A row of the large run, or the complement of one of the small.
    int[] origins = new int[Math.addExact(large.size(), small.size())];
    int size = 0;
    int row = 0;
    int other = 0;
    while (row < large.size() && other < small.size()) {
      int order = ours[row] - theirs[other];
      order = order != 0 ? order : compare(large, row, small, other);
      origins[size++] = order <= 0 ? row : ~other;
      row += order <= 0 ? 1 : 0;
      other += order >= 0 ? 1 : 0;
    }
    while (row < large.size() || other < small.size()) {
      origins[size++] = row < large.size() ? row++ : ~other++;
    }
    if (size == large.size()) {
      return large;
    }
    int[] cells = new int[Math.multiplyExact(large.arity(), size)];
    for (int column = 0; column < large.arity(); column++) {
      int ourStart = column * large.size();
      int theirStart = column * small.size();
      for (int index = 0, start = column * size; index < size; index++) {
        int origin = origins[index];
        cells[start + index] = origin >= 0 ? ours[ourStart + origin] : theirs[theirStart + ~origin];
      }
    }
    return new Run(large.arity(), cells);
  }

  private static Run endToEnd(Run first, Run second) {
    int[] cells = new int[Math.addExact(first.cells().length, second.cells().length)];
    for (int column = 0, written = 0; column < first.arity(); column++) {
      written = copy(first, column, 0, first.size(), cells, written);
      written = copy(second, column, 0, second.size(), cells, written);
    }
    return new Run(first.arity(), cells);
  }

  static Run minus(Run run, Run unwanted) {
    boolean runIsSmaller = run.size() <= unwanted.size();
    Run small = runIsSmaller ? run : unwanted;
    Run large = runIsSmaller ? unwanted : run;
    IntArrayList dropped = new IntArrayList();
    int place = 0;
    for (int row = 0; row < small.size() && place < large.size(); row++) {
      place = locate(large, place, small, row);
      if (holds(large, place, small, row)) {
        dropped.add(runIsSmaller ? row : place);
      }
    }
    if (dropped.isEmpty()) {
      return run;
    }
    int[] cells = new int[run.arity() * (run.size() - dropped.size())];
    int written = 0;
    for (int column = 0; column < run.arity(); column++) {
      int copied = 0;
      for (int i = 0; i < dropped.size(); i++) {
        written = copy(run, column, copied, dropped.getInt(i), cells, written);
        copied = dropped.getInt(i) + 1;
      }
      written = copy(run, column, copied, run.size(), cells, written);
    }
    return new Run(run.arity(), cells);
  }

  /**
   * Among the rows that start with the first {@code length} of the values, those that a run with
   * nearly the same rows lacks. It skips long stretches that they share a column at a time.
   */
  static Run beyond(Run run, Run similar, int[] values, int length) {
    Run.Range ours = run.startingWith(values, length);
    Run.Range theirs = similar.startingWith(values, length);
    IntArrayList extra = new IntArrayList();
    int other = theirs.from();
    int streak = 0;
    for (int row = ours.from(); row < ours.to(); ) {
      int order = other >= theirs.to() ? -1 : compare(run, row, similar, other);
      streak = order == 0 ? streak + 1 : 0;
      if (order < 0) {
        extra.add(row++);
      } else if (order > 0) {
        other++;
      } else {
        int shared = streak < LONG_STREAK ? 1 : sharedRows(run, row, similar, other);
        row += shared;
        other += shared;
      }
    }
    int[] cells = new int[extra.size() * run.arity()];
    for (int column = 0, at = 0; column < run.arity(); column++) {
      for (int i = 0; i < extra.size(); i++) {
        cells[at++] = run.get(extra.getInt(i), column);
      }
    }
    return new Run(run.arity(), cells);
  }

  private static int sharedRows(Run first, int firstRow, Run second, int secondRow) {
    int shared = Math.min(STRIDE, Math.min(first.size() - firstRow, second.size() - secondRow));
    for (int column = first.arity() - 1; column >= 0; column--) {
      int one = column * first.size() + firstRow;
      int other = column * second.size() + secondRow;
      int mismatch =
          Arrays.mismatch(first.cells(), one, one + shared, second.cells(), other, other + shared);
      shared = mismatch < 0 ? shared : mismatch;
    }
    return shared;
  }

  private static int copy(Run run, int column, int from, int to, int[] cells, int written) {
    if (to > from) {
      System.arraycopy(run.cells(), column * run.size() + from, cells, written, to - from);
    }
    return written + to - from;
  }

  /** The first row of {@code run}, from {@code from} on, that is not below a row of another. */
  private static int locate(Run run, int from, Run other, int row) {
    int step = 1;
    while (step <= run.size() - from && compare(run, from + step - 1, other, row) < 0) {
      from += step;
      step <<= 1;
    }
    for (step >>= 1; step > 0; step >>= 1) {
      if (step <= run.size() - from && compare(run, from + step - 1, other, row) < 0) {
        from += step;
      }
    }
    return from;
  }

  private static boolean holds(Run run, int place, Run other, int row) {
    return place < run.size() && compare(run, place, other, row) == 0;
  }

  private static int compare(Run first, int firstRow, Run second, int secondRow) {
    for (int column = 0; column < first.arity(); column++) {
      int difference = first.get(firstRow, column) - second.get(secondRow, column);
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }
}
