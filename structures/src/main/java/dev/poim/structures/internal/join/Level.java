package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the values of one slot: the leapfrog intersection of the columns that hold it. */
final class Level {
  private static final int CHECK_INTERRUPT_EVERY = 1 << 12;

  final int slot;
  private final Cursor[] cursors;

  /** Further columns of an atom that holds the slot more than once. */
  private final Cursor[] repeats;

  private final List<Predicate<int[]>> guards;
  private int target;
  private int steps;
  private @Nullable Start start;

  /** The values below this are visited last. */
  private int pivot;

  private int limit = Ids.END;

  Level(int slot, List<Cursor> cursors, List<Cursor> repeats, List<Predicate<int[]>> guards) {
    this.slot = slot;
    this.cursors = cursors.toArray(Cursor[]::new);
    this.repeats = repeats.toArray(Cursor[]::new);
    this.guards = guards;
  }

  void startAt(Start start) {
    this.start = start;
  }

  void open() {
    rewind();
    if (start != null) {
      pivot = start.valueOf(slot, cursors[0]);
      target = pivot;
      limit = Ids.END;
    }
  }

  private void rewind() {
    for (Cursor cursor : cursors) {
      cursor.open();
    }
    target = 0;
  }

  /** How many values are left. */
  long count(int[] values) {
    long count = 0;
    while (advance(values)) {
      count++;
    }
    return count;
  }

  /** Puts the next value into its slot, if there is one. */
  boolean advance(int[] values) {
    while (true) {
      if (++steps % CHECK_INTERRUPT_EVERY == 0) {
        Interruption.check();
      }
      int key = leapfrog();
      if (key >= limit) {
        if (pivot == 0) {
          return false;
        }
        rewind();
        limit = pivot;
        pivot = 0;
        continue;
      }
      values[slot] = key;
      target = key + 1;
      if (accepts(key, values)) {
        return true;
      }
    }
  }

  private int leapfrog() {
    int key = cursors[0].seek(target);
    int agreeing = 1;
    int turn = 0;
    while (agreeing < cursors.length && key != Ids.END) {
      turn = turn + 1 == cursors.length ? 0 : turn + 1;
      int found = cursors[turn].seek(key);
      agreeing = found == key ? agreeing + 1 : 1;
      key = found;
    }
    return key;
  }

  private boolean accepts(int key, int[] values) {
    for (Cursor repeat : repeats) {
      repeat.open();
      if (repeat.seek(key) != key) {
        return false;
      }
    }
    for (int i = 0; i < guards.size(); i++) {
      if (!guards.get(i).test(values)) {
        return false;
      }
    }
    return true;
  }
}
