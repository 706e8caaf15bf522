package dev.poim.structures.internal.join;

import com.google.common.primitives.Ints;
import dev.poim.structures.internal.store.BitmapSort;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Parallel;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The set of the values that some slots take together. Where the join leads with the first of them,
 * each range of the join gives a sorted piece, and the pieces only have to be laid end to end.
 */
final class DistinctRows {
  private final int[] slots;
  private final boolean isLed;
  private final @Nullable Run[] pieces;
  private final List<Rows> unsorted = Collections.synchronizedList(new ArrayList<>());

  /** What one thread adds through. */
  interface Collector extends BlockReader {
    /** Takes a solution for each of some values of one slot. */
    void add(int[] values, int varying, int[] batch, int count);

    void endRange(int part);
  }

  DistinctRows(int[] slots, boolean isLed, int ranges) {
    this.slots = slots;
    this.isLed = isLed;
    this.pieces = new Run[ranges];
  }

  Collector newCollector() {
    return isLed && slots.length == 2 ? new Pairs() : new AnyRows();
  }

  /** The rows of a pattern over these slots. */
  Run toRun(int[] pattern) {
    List<Run> parts = new ArrayList<>();
    if (isLed) {
      Collections.addAll(parts, pieces);
    } else {
      Run[] sorted = new Run[unsorted.size()];
      Parallel.forEach(sorted.length, () -> index -> sorted[index] = unsorted.get(index).toRun());
      parts.add(Arrays.stream(sorted).reduce(Run::union).orElseThrow());
    }
    return Run.concat(
        parts, Mapping.map(pattern, slot -> slot < 0 ? slot : Ints.indexOf(slots, slot)));
  }

  private final class AnyRows implements Collector {
    private final int[] last = new int[Math.max(1, slots.length)];
    private final Rows rows = new Rows(last.length, 0);

    AnyRows() {
      if (!isLed) {
        unsorted.add(rows);
      }
    }

    @Override
    public void add(int[] values, int varying, int[] batch, int count) {
      boolean differs = rows.isEmpty();
      int place = -1;
      for (int column = 0; column < slots.length; column++) {
        place = slots[column] == varying ? column : place;
        differs |= last[column] != values[slots[column]];
        last[column] = values[slots[column]];
      }
      for (int i = 0; place >= 0 && i < count; i++) {
        last[place] = batch[i];
        rows.add(last);
      }
      if (place < 0 && differs) {
        rows.add(last);
      }
    }

    @Override
    public void read(int[][] columns, int[] origins, long @Nullable [] weights, int count) {
      if (columns.length > 0) {
        rows.addColumns(columns, count);
      } else if (rows.isEmpty()) {
        rows.add(last);
      }
    }

    @Override
    public void endRange(int part) {
      if (isLed) {
        pieces[part] = rows.toRun();
        rows.clear();
      }
    }
  }

  /**
   * The commonest case: the second values under one first value are sieved as soon as it changes.
   */
  private final class Pairs implements Collector {
    private static final int LONGEST_UNSIEVED = 1 << 16;

    private final BitmapSort sieve = new BitmapSort();
    private final IntArrayList firsts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private int[] seconds = IntArrays.EMPTY_ARRAY;
    private int first = Ids.NONE;
    private int start;
    private int end;
    private int sieveAt = LONGEST_UNSIEVED;

    @Override
    public void add(int[] values, int varying, int[] batch, int count) {
      if (values[slots[0]] != first) {
        endGroup();
        first = values[slots[0]];
      }
      reserve(count);
      if (slots[1] == varying) {
        System.arraycopy(batch, 0, seconds, end, count);
        end += count;
      } else {
        seconds[end++] = values[slots[1]];
      }
    }

    @Override
    public void read(int[][] columns, int[] origins, long @Nullable [] weights, int count) {
      reserve(count);
      int[] leading = columns[0];
      int[] following = columns[1];
      for (int row = 0; row < count; row++) {
        if (leading[row] != first) {
          endGroup();
          first = leading[row];
        }
        seconds[end++] = following[row];
      }
    }

    private void reserve(int count) {
      if (end - start > sieveAt) {
        end = sieve.sortDistinct(seconds, start, end);
        sieveAt = Math.max(sieveAt, 2 * (end - start));
      }
      if (end + count > seconds.length) {
        seconds = IntArrays.grow(seconds, Math.addExact(end, count), end);
      }
    }

    private void endGroup() {
      if (end > start) {
        end = end - start == 1 ? end : sieve.sortDistinct(seconds, start, end);
        start = end;
        firsts.add(first);
        ends.add(end);
      }
    }

    @Override
    public void endRange(int part) {
      endGroup();
      pieces[part] = Run.ofGroups(firsts, ends, seconds);
      firsts.clear();
      ends.clear();
      start = end = 0;
    }
  }
}
