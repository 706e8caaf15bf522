package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where each id stands in an array. A short one is scanned. A long one gets an index when first
 * asked: direct access where the ids are dense, and else hashing.
 */
final class Positions {
  private static final int SCAN_LIMIT = 24;
  private static final int MOST_ENTRIES_AN_ID = 8;

  final int[] ids;

  /** Its fields are final, so threads that race for it at worst build it twice. */
  private @Nullable Index index;

  Positions(int[] ids) {
    this.ids = ids;
  }

  /** The position, or -1. */
  int of(int id) {
    if (ids.length > SCAN_LIMIT) {
      return index().of(id);
    }
    for (int position = 0; position < ids.length; position++) {
      if (ids[position] == id) {
        return position;
      }
    }
    return -1;
  }

  /** The position of each of some ids, in a new array. */
  int[] ofAll(int[] wanted) {
    int[] found = new int[wanted.length];
    if (ids.length > SCAN_LIMIT) {
      index().find(wanted, found);
    } else {
      for (int i = 0; i < wanted.length; i++) {
        found[i] = of(wanted[i]);
      }
    }
    return found;
  }

  private Index index() {
    Index known = index;
    if (known == null) {
      known = new Index(ids);
      index = known;
    }
    return known;
  }

  private static final class Index {
    private final Window listed;
    private final Window numbered;
    private final Int2IntOpenHashMap sparse = new Int2IntOpenHashMap();

    Index(int[] ids) {
      listed = Window.over(ids, 0, Ids.FIRST_NUMBERED);
      numbered = Window.over(ids, Ids.FIRST_NUMBERED, Ids.END);
      sparse.defaultReturnValue(-1);
      for (int position = 0; position < ids.length; position++) {
        int id = ids[position];
        Window window = Ids.isNumbered(id) ? numbered : listed;
        if (window.covers(id)) {
          window.entries[id - window.least] = position + 1;
        } else {
          sparse.put(id, position);
        }
      }
    }

    int of(int id) {
      Window window = Ids.isNumbered(id) ? numbered : listed;
      return window.covers(id) ? window.entries[id - window.least] - 1 : sparse.get(id);
    }

    /** The long arrays are mostly of new elements, so their window is kept at hand. */
    void find(int[] wanted, int[] found) {
      int[] entries = numbered.entries;
      int least = numbered.least;
      for (int i = 0; i < wanted.length; i++) {
        int id = wanted[i];
        found[i] = id >= least && id - least < entries.length ? entries[id - least] - 1 : of(id);
      }
    }
  }

  /** For the ids from the least on, a position plus one. It is empty if they lie far apart. */
  private static final class Window {
    final int least;
    final int[] entries;

    private Window(int least, int length) {
      this.least = least;
      this.entries = new int[length];
    }

    static Window over(int[] ids, int from, int to) {
      int low = Ids.END;
      int high = 0;
      for (int id : ids) {
        if (id >= from && id < to) {
          low = Math.min(low, id);
          high = Math.max(high, id);
        }
      }
      boolean isDense = high >= low && (high - low) / MOST_ENTRIES_AN_ID <= ids.length;
      return new Window(low, isDense ? high - low + 1 : 0);
    }

    boolean covers(int id) {
      return id >= least && id - least < entries.length;
    }
  }
}
