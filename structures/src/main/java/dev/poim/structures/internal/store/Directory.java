package dev.poim.structures.internal.store;

/**
 * Finds an id in a sorted stretch of cells with one array access, like a CSR offset table. Where
 * the ids are sparse, an entry stands for several, and a short search follows.
 */
public final class Directory {
  private static final int ENTRIES_A_CELL = 8;

  /** A short stretch may have more entries for each cell, up to this many in all. */
  private static final int SMALL = 1 << 18;

  private static final int ENTRIES_A_CELL_IF_SMALL = 512;

  private final int[] cells;
  private final int least;
  private final int shift;
  private final int[] starts;

  /** The stretch is not empty. */
  Directory(int[] cells, int from, int to) {
    long room =
        Math.max(
            (long) ENTRIES_A_CELL * (to - from),
            Math.min(SMALL, (long) ENTRIES_A_CELL_IF_SMALL * (to - from)));
    int span = cells[to - 1] - cells[from];
    int bits = 0;
    while (span >>> bits > room) {
      bits++;
    }
    this.cells = cells;
    this.least = cells[from];
    this.shift =
        bits == 0
            ? 0
            : Math.max(
                bits,
                Integer.SIZE - Integer.numberOfLeadingZeros(span / (to - from) / ENTRIES_A_CELL));
    this.starts = new int[(span >>> shift) + 2];
    int entry = 0;
    for (int position = from; position < to; position++) {
      for (int last = (cells[position] - least) >>> shift; entry <= last; entry++) {
        starts[entry] = position;
      }
    }
    starts[entry] = to;
  }

  /** The first position that holds {@code id} or more. */
  public int lowerBound(int id) {
    int entry = Math.max(0, Math.min((id - least) >> shift, starts.length - 1));
    return shift == 0 || entry == starts.length - 1
        ? starts[entry]
        : Run.gallop(cells, starts[entry], starts[entry + 1], id);
  }

  /** For each of some ids, the positions that hold it, less an offset. */
  public void find(int[] ids, int count, int offset, int[] from, int[] to) {
    if (shift == 0) {
      int last = starts.length - 1;
      for (int i = 0; i < count; i++) {
        int entry = ids[i] - least;
        boolean isWithin = entry >= 0 && entry < last;
        from[i] = starts[isWithin ? entry : 0] - offset;
        to[i] = starts[isWithin ? entry + 1 : 0] - offset;
      }
    } else {
      for (int i = 0; i < count; i++) {
        from[i] = lowerBound(ids[i]) - offset;
        to[i] = lowerBound(ids[i] + 1) - offset;
      }
    }
  }
}
