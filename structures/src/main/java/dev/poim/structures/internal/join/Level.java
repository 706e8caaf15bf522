package dev.poim.structures.internal.join;

import com.google.common.collect.Iterables;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values of one slot: the leapfrog intersection of the columns that hold it. A column
 * that stays the same from one opening to the next is tested through a bitmap instead.
 */
final class Level {
  private static final int CHECK_INTERRUPT_EVERY = 1 << 10;

  /** Scanning a list against a bitmap beats leaping unless the list is this many times longer. */
  private static final int SCAN_RATIO = 16;

  final int slot;
  private final Cursor[] cursors;

  /** Further columns of an atom that holds the slot more than once. */
  private final Cursor[] repeats;

  private final List<Predicate<int[]>> guards;
  private final boolean isFlat;
  private final Cursor[] leaping;
  private final IdSet[] bitmaps;
  private int leapers;
  private int filters;

  /** The only leaping column, if there is just one and it is flat. */
  private @Nullable FlatCursor driver;

  private @Nullable FirstValue start;
  private int from;
  private int to = Ids.END;
  private int target;
  private int limit;

  /** The values below this are visited last. */
  private int pivot;

  private int steps;

  Level(int slot, List<Cursor> cursors, List<Cursor> repeats, List<Predicate<int[]>> guards) {
    this.slot = slot;
    this.cursors = cursors.toArray(new Cursor[0]);
    this.repeats = repeats.toArray(new Cursor[0]);
    this.guards = guards;
    this.isFlat = Iterables.all(cursors, FlatCursor.class::isInstance);
    this.leaping = this.cursors.clone();
    this.bitmaps = new IdSet[leaping.length];
    this.leapers = leaping.length;
    this.driver = isFlat && leapers == 1 ? (FlatCursor) leaping[0] : null;
  }

  void startAt(FirstValue start) {
    this.start = start;
  }

  /** Keeps to the values in a range. */
  void restrict(int from, int to) {
    this.from = from;
    this.to = to;
  }

  void open() {
    rewind();
    limit = to;
    if (start != null) {
      pivot = start.valueOf(slot, cursors[0]);
      target = pivot;
    }
  }

  private void rewind() {
    for (Cursor cursor : cursors) {
      cursor.open();
    }
    target = from;
    if (cursors.length > 1 && isFlat) {
      arrange();
    }
  }

  private void arrange() {
    long shortest = Integer.MAX_VALUE;
    for (Cursor cursor : cursors) {
      shortest =
          ((FlatCursor) cursor).bitmap() == null
              ? Math.min(shortest, cursor.remaining())
              : shortest;
    }
    leapers = 0;
    filters = 0;
    for (Cursor cursor : cursors) {
      IdSet bitmap = ((FlatCursor) cursor).bitmap();
      if (bitmap != null && shortest <= (long) SCAN_RATIO * cursor.remaining()) {
        bitmaps[filters++] = bitmap;
      } else {
        leaping[leapers++] = cursor;
      }
    }
    if (leapers == 0) {
      leaping[leapers++] = cursors[--filters];
    }
    driver = leapers == 1 ? (FlatCursor) leaping[0] : null;
  }

  /** The shortest column, for a level that has just been opened. */
  Cursor shortest() {
    return Collections.min(Arrays.asList(cursors), Comparator.comparingInt(Cursor::remaining));
  }

  /** Puts the next value into its slot, if there is one. */
  boolean advance(int[] values) {
    while (true) {
      tick();
      int key =
          driver == null
              ? leapfrog()
              : filters == 0 ? driver.seek(target) : driver.seekAmong(target, bitmaps[0]);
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
      if (accepts(key, values, driver == null ? 0 : 1)) {
        return true;
      }
    }
  }

  /**
   * Copies some of the next values out, and tells how many; none once they are used up. No level
   * may depend on them.
   */
  int drain(int[] values, int[] batch) {
    int count = 0;
    if (driver == null || !driver.isLast() || limit != Ids.END || pivot != 0) {
      while (count < batch.length && advance(values)) {
        batch[count++] = values[slot];
      }
      return count;
    }
    while (count == 0 && driver.seek(target) != Ids.END) {
      tick();
      count = driver.take(filters == 0 ? null : bitmaps[0], batch);
      if (filters > 1 || !guards.isEmpty()) {
        count = keepAccepted(values, batch, count);
      }
    }
    return count;
  }

  private int keepAccepted(int[] values, int[] batch, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      values[slot] = batch[i];
      if (accepts(batch[i], values, 1)) {
        batch[kept++] = batch[i];
      }
    }
    return kept;
  }

  /** How many values a level has that has just been opened. */
  long count(int[] values, int[] batch) {
    if (driver != null
        && driver.isLast()
        && filters == 0
        && guards.isEmpty()
        && target == 0
        && limit == Ids.END) {
      return driver.remaining();
    }
    long count = 0;
    for (int more = drain(values, batch); more > 0; more = drain(values, batch)) {
      count += more;
    }
    return count;
  }

  private void tick() {
    if (++steps % CHECK_INTERRUPT_EVERY == 0) {
      Interruption.check();
    }
  }

  private int leapfrog() {
    int key = leaping[0].seek(target);
    int agreeing = 1;
    int turn = 0;
    while (agreeing < leapers && key < limit) {
      turn = turn + 1 == leapers ? 0 : turn + 1;
      int found = leaping[turn].seek(key);
      agreeing = found == key ? agreeing + 1 : 1;
      key = found;
    }
    return key;
  }

  private boolean accepts(int key, int[] values, int firstFilter) {
    for (int i = firstFilter; i < filters; i++) {
      if (!bitmaps[i].contains(key)) {
        return false;
      }
    }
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
