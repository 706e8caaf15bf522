package dev.poim.structures.internal.working;

import com.google.common.primitives.Ints;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.store.IdSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A set of rows that changes in constant time. The rows with one value in a column are linked, from
 * the first time that someone asks for them. A row is known by its offset in {@link #cells}, which
 * is never {@link #NONE}.
 */
public final class Tuples {
  public static final int NONE = 0;

  /** A longer list is not searched for a key; the rows are hashed instead. */
  private static final int LONGEST_SEARCHED = 8;

  /** Fewer rows than this stay in the cache anyway. */
  private static final int WORTH_PACKING = 1 << 10;

  /** Clearing so many cells in order costs as much as one at random. */
  private static final int CLEARED_A_ROW = 16;

  public final int arity;
  private final int keyLength;
  private final int stride;

  /** A row is its values, its place among the live ones, and two links for each column. */
  public int[] cells;

  private int[] live = new int[4];
  private int size;
  private int end;
  private int free = NONE;
  private boolean hasLostRows;

  /** For each linked column and each value, the first row and the number of rows. */
  private final int[][] lists;

  private final int[] widest;
  private int[] linked = IntArrays.EMPTY_ARRAY;
  private @Nullable KeyIndex hashed;

  /**
   * Once rows come in batches, a column is linked only when it is asked about. This tells for each
   * how many of the latest rows it lacks.
   */
  private int @Nullable [] unlinked;

  /**
   * In a relation of one column: its members, as bits that stay in the cache. A row's place then
   * follows from its value, and there are no lists.
   */
  private final @Nullable IdSet members;

  /** Stands in for the lists of a column, while a large relation is as it was loaded. */
  private final @Nullable PackedColumn[] packed;

  private final boolean[] isIndexed;
  private boolean isAsLoaded;
  private final int[] inOrder;

  private Tuples(int arity, int keyLength, int linkable) {
    this.arity = arity;
    this.keyLength = keyLength;
    this.stride = arity + 1 + (arity == 1 ? 0 : 2 * linkable);
    this.packed = new PackedColumn[arity];
    this.isIndexed = new boolean[arity];
    this.cells = new int[4 * stride];
    this.end = stride;
    this.lists = new int[arity][0];
    this.widest = new int[arity];
    this.inOrder = IntStream.range(0, arity).toArray();
    this.members = arity == 1 && linkable > 0 ? new IdSet() : null;
  }

  /** Rows that can be found by any column, and of which no two have one key. */
  static Tuples indexed(int arity, int keyLength) {
    Tuples tuples = new Tuples(arity, keyLength, arity);
    tuples.link(0);
    return tuples;
  }

  /** Rows that can be found only whole. */
  static Tuples hashed(int arity) {
    Tuples tuples = new Tuples(arity, arity, 0);
    tuples.hashed = new KeyIndex(tuples, arity);
    return tuples;
  }

  public int size() {
    return size;
  }

  /** The row at an index below the size. A removal moves the last row into the gap. */
  public int row(int index) {
    return live[index];
  }

  boolean hasLostRows() {
    return hasLostRows;
  }

  /** Notes that the rows are loaded, and that no rule has changed them yet. */
  void endLoading() {
    isAsLoaded = members == null && size >= WORTH_PACKING;
  }

  private void beforeChange() {
    isAsLoaded = false;
    for (int column = 0; column < arity; column++) {
      if (packed[column] != null) {
        packed[column] = null;
        link(column);
      }
    }
  }

  /** Makes a column ready for {@link #count}, and for {@link #packed} or else {@link #first}. */
  void index(int column) {
    isIndexed[column] = true;
    if (!isAsLoaded) {
      link(column);
    } else if (packed[column] == null) {
      packed[column] = new PackedColumn(this, column);
    }
  }

  /** Reads where the rows of some values start, and gives a sum of that. */
  int warm(int[] values, int count) {
    int sum = 0;
    for (int i = 0; members != null && i < count; i++) {
      sum += cells[first(0, values[i])];
    }
    for (PackedColumn groups : packed) {
      sum += groups == null ? 0 : groups.warm(values, count);
    }
    return sum;
  }

  @Nullable PackedColumn packed(int column) {
    return packed[column];
  }

  void reserve(int rows) {
    cells = IntArrays.ensureCapacity(cells, checked(end + (long) rows * stride));
    live = IntArrays.ensureCapacity(live, size + rows);
  }

  private static int checked(long cells) {
    if (cells > Integer.MAX_VALUE - 1024) {
      throw new LimitExceededException(
          "a relation that is rewritten in place is beyond the limit of 2^31 cells; split the work");
    }
    return (int) cells;
  }

  void link(int column) {
    if (members == null && !Ints.contains(linked, column)) {
      linked = Ints.concat(linked, new int[] {column});
      for (int index = 0; index < size; index++) {
        prepend(live[index], column);
      }
    }
    catchUp(column);
  }

  private void catchUp(int column) {
    if (unlinked != null && unlinked[column] > 0) {
      for (int index = size - unlinked[column]; index < size; index++) {
        prepend(live[index], column);
      }
      unlinked[column] = 0;
    }
  }

  /** How many rows have a value in a linked column. */
  int count(int column, int value) {
    if (members != null) {
      return members.bit(value);
    }
    catchUp(column);
    PackedColumn groups = packed[column];
    return groups != null
        ? groups.count(value)
        : 2 * value < lists[column].length ? lists[column][2 * value + 1] : 0;
  }

  /** At least the greatest {@link #count} of a column. */
  int widest(int column) {
    PackedColumn groups = packed[column];
    return Math.min(size, members != null ? 1 : groups != null ? groups.widest : widest[column]);
  }

  int first(int column, int value) {
    if (members != null) {
      return members.bit(value) * stride * (value + 1);
    }
    return 2 * value < lists[column].length ? lists[column][2 * value] : NONE;
  }

  int next(int row, int column) {
    return members != null ? NONE : cells[row + arity + 1 + 2 * column];
  }

  /** One of the rows with a value in a column, of which there are some. It costs O(√n) at most. */
  int random(int column, int value, RandomGenerator random) {
    link(column);
    int count = count(column, value);
    if ((long) count * count > 2L * size) {
      while (true) {
        int row = live[random.nextInt(size)];
        if (cells[row + column] == value) {
          return row;
        }
      }
    }
    int row = first(column, value);
    for (int skipped = count == 1 ? 0 : random.nextInt(count); skipped > 0; skipped--) {
      row = next(row, column);
    }
    return row;
  }

  /** Is there the row that holds {@code values[slot]} for each slot? */
  boolean contains(int[] values, int[] slots) {
    if (members != null) {
      return members.contains(values[slots[0]]);
    }
    int row = find(values, slots);
    return row != NONE && agrees(row, values, slots, keyLength, arity);
  }

  public int find(int[] row) {
    return find(row, inOrder);
  }

  /** The row with the same key, or {@link #NONE}. */
  int find(int[] values, int[] slots) {
    if (hashed != null) {
      return hashed.find(values, slots);
    }
    int column = 0;
    if (linked.length == 0 || linked[0] != 0) {
      link(0);
    }
    if (keyLength == 1) {
      return first(0, values[slots[0]]);
    }
    if (count(0, values[slots[0]]) > LONGEST_SEARCHED) {
      for (int other = 1; other < keyLength; other++) {
        link(other);
        column =
            count(other, values[slots[other]]) < count(column, values[slots[column]])
                ? other
                : column;
      }
      if (count(column, values[slots[column]]) > LONGEST_SEARCHED) {
        hashed = new KeyIndex(this, keyLength);
        return hashed.find(values, slots);
      }
    }
    int row = first(column, values[slots[column]]);
    while (row != NONE && !agrees(row, values, slots, 0, keyLength)) {
      row = next(row, column);
    }
    return row;
  }

  /**
   * For each of some rows, from an offset on, one that is likely to have its key, or {@link #NONE}.
   */
  void guess(int[] rows, int from, int count, int[] guesses) {
    if (unlinked == null && keyLength > 1 && size >= WORTH_PACKING) {
      hashed = hashed == null ? new KeyIndex(this, keyLength) : hashed;
      unlinked = new int[arity];
    }
    if (hashed == null) {
      Arrays.fill(guesses, 0, count, NONE);
    } else {
      hashed.guess(rows, from, count, guesses);
    }
  }

  boolean agrees(int row, int[] values, int[] slots, int from, int to) {
    for (int column = from; column < to; column++) {
      if (cells[row + column] != values[slots[column]]) {
        return false;
      }
    }
    return true;
  }

  /** Adds a row whose key is new, from an offset of an array. */
  int add(int[] values, int offset) {
    if (isAsLoaded) {
      beforeChange();
    }
    int row = free;
    if (members != null) {
      row = checked(stride * (values[offset] + 1L));
      cells = IntArrays.grow(cells, row + stride);
    } else if (row != NONE) {
      free = cells[row];
    } else {
      row = end;
      end = checked((long) end + stride);
      cells = IntArrays.grow(cells, end);
    }
    for (int column = 0; column < arity; column++) {
      cells[row + column] = values[offset + column];
    }
    live = IntArrays.grow(live, size + 1);
    cells[row + arity] = size;
    live[size++] = row;
    for (int column : linked) {
      if (unlinked == null) {
        prepend(row, column);
      } else {
        unlinked[column]++;
      }
    }
    if (members != null) {
      members.add(cells[row]);
    }
    if (hashed != null) {
      hashed.add(row);
    }
    return row;
  }

  /**
   * Replaces all its rows by copies of some of another table's. Where they are many beside the
   * elements, they are packed instead of linked.
   */
  void reload(Tuples source, IntArrayList rows, int elements) {
    clear();
    reserve(rows.size());
    boolean packs = rows.size() >= Math.max(WORTH_PACKING, elements / CLEARED_A_ROW);
    linked = packs ? IntArrays.EMPTY_ARRAY : linked;
    for (int index = 0; index < rows.size(); index++) {
      add(source.cells, rows.getInt(index));
    }
    isAsLoaded = packs && members == null;
    for (int column = 0; column < arity; column++) {
      if (isIndexed[column]) {
        index(column);
      }
    }
  }

  private void clear() {
    isAsLoaded = false;
    Arrays.fill(packed, null);
    for (int index = 0; members != null && index < size; index++) {
      members.remove(cells[live[index]]);
    }
    for (int column : linked) {
      int[] list = lists[column];
      if (list.length < CLEARED_A_ROW * (long) size) {
        Arrays.fill(list, 0);
      } else {
        for (int index = 0; index < size; index++) {
          list[2 * cells[live[index] + column]] = NONE;
          list[2 * cells[live[index] + column] + 1] = 0;
        }
      }
    }
    hashed = null;
    size = 0;
    end = stride;
    free = NONE;
  }

  void remove(int row) {
    if (isAsLoaded) {
      beforeChange();
    }
    hasLostRows = true;
    unmark(row);
    if (hashed != null) {
      hashed.remove(row);
    }
    if (members != null) {
      members.remove(cells[row]);
    }
    for (int column : linked) {
      catchUp(column);
      int link = arity + 1 + 2 * column;
      int next = cells[row + link];
      int previous = cells[row + link + 1];
      lists[column][2 * cells[row + column] + 1]--;
      if (previous == NONE) {
        lists[column][2 * cells[row + column]] = next;
      } else {
        cells[previous + link] = next;
      }
      cells[next + link + 1] = previous;
    }
    int place = cells[row + arity];
    int last = live[--size];
    if (last != row) {
      live[place] = last;
      cells[last + arity] = isMarked(last) ? ~place : place;
    }
    if (members == null) {
      cells[row] = free;
      free = row;
    }
  }

  /** Marks a row for a step that is being planned, and tells whether it was unmarked. */
  boolean mark(int row) {
    boolean isNew = !isMarked(row);
    cells[row + arity] = isNew ? ~cells[row + arity] : cells[row + arity];
    return isNew;
  }

  void unmark(int row) {
    cells[row + arity] = isMarked(row) ? ~cells[row + arity] : cells[row + arity];
  }

  boolean isMarked(int row) {
    return cells[row + arity] < 0;
  }

  private void prepend(int row, int column) {
    int entry = 2 * cells[row + column];
    if (entry >= lists[column].length) {
      lists[column] =
          Arrays.copyOf(lists[column], checked(Math.max(16, entry + 2 + 2L * (entry / 4))));
    }
    int[] list = lists[column];
    int link = arity + 1 + 2 * column;
    cells[row + link] = list[entry];
    cells[row + link + 1] = NONE;
    // The row NONE takes the writes that have nowhere to go.
    cells[list[entry] + link + 1] = row;
    list[entry] = row;
    widest[column] = Math.max(widest[column], ++list[entry + 1]);
  }
}
