package dev.poim.structures.internal.store;

/** Finds an id in a sorted stretch of cells with one array access, like a CSR offset table. */
public final class Directory {
  private static final int MOST_ENTRIES_A_CELL = 8;

  private final int least;
  private final int[] starts;

  Directory(int[] cells, int from, int to) {
    least = cells[from];
    starts = new int[cells[to - 1] - least + 2];
    int position = from;
    for (int entry = 0; entry < starts.length; entry++) {
      while (position < to && cells[position] - least < entry) {
        position++;
      }
      starts[entry] = position;
    }
  }

  static boolean suits(int[] cells, int from, int to) {
    return from < to && (cells[to - 1] - cells[from]) / MOST_ENTRIES_A_CELL <= to - from;
  }

  /** The first position that holds {@code id} or more. */
  public int lowerBound(int id) {
    return starts[Math.max(0, Math.min(id - least, starts.length - 1))];
  }
}
