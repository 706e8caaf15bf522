package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Where each id stands in a long array: by direct access where the ids are dense, and else by
 * hashing.
 */
final class Positions {
  private static final int MOST_ENTRIES_AN_ID = 8;

  private final int least;

  /** For the numbered ids from the least on, a position plus one. */
  private final int[] dense;

  private final Int2IntOpenHashMap sparse = new Int2IntOpenHashMap();

  Positions(int[] ids) {
    int low = Ids.END;
    int high = 0;
    for (int id : ids) {
      low = Ids.isNumbered(id) ? Math.min(low, id) : low;
      high = Math.max(high, id);
    }
    least = low;
    dense =
        new int
            [high >= low && (high - low) / MOST_ENTRIES_AN_ID <= ids.length ? high - low + 1 : 0];
    sparse.defaultReturnValue(-1);
    for (int position = 0; position < ids.length; position++) {
      if (isDense(ids[position])) {
        dense[ids[position] - least] = position + 1;
      } else {
        sparse.put(ids[position], position);
      }
    }
  }

  private boolean isDense(int id) {
    return id >= least && id - least < dense.length;
  }

  /** The position, or -1. */
  int of(int id) {
    return isDense(id) ? dense[id - least] - 1 : sparse.get(id);
  }
}
