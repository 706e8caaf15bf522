package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.stream.LongStream;

/** A set of ids as bits, for sets that may be as large as a graph. */
public final class IdSet {
  private long[] listed = LongArrays.EMPTY_ARRAY;
  private long[] numbered = LongArrays.EMPTY_ARRAY;

  private static int word(int id) {
    return (id & (Ids.FIRST_NUMBERED - 1)) / Long.SIZE;
  }

  private long[] words(int id) {
    return Ids.isNumbered(id) ? numbered : listed;
  }

  /** Tells whether the id is new. */
  public boolean add(int id) {
    long[] words = words(id);
    int word = word(id);
    if (word >= words.length) {
      words = grow(id);
    }
    long before = words[word];
    words[word] = before | 1L << id;
    return (before & 1L << id) == 0;
  }

  private long[] grow(int id) {
    long[] larger = LongArrays.grow(words(id), word(id) + 1);
    if (Ids.isNumbered(id)) {
      numbered = larger;
    } else {
      listed = larger;
    }
    return larger;
  }

  /** Takes out an id that is in the set. */
  public void remove(int id) {
    words(id)[word(id)] &= ~(1L << id);
  }

  /**
   * Replaces the ids in one stretch of some cells, which are all that the set has, by those in
   * another.
   */
  public void replace(int[] cells, int oldFrom, int oldTo, int from, int to) {
    for (int cell = oldFrom; cell < oldTo; cell++) {
      words(cells[cell])[word(cells[cell])] = 0;
    }
    for (int cell = from; cell < to; cell++) {
      add(cells[cell]);
    }
  }

  public boolean contains(int id) {
    return bit(id) != 0;
  }

  /** One if the id is in the set and zero if not, for loops that avoid a branch. */
  public int bit(int id) {
    long[] words = words(id);
    int word = word(id);
    return word < words.length ? (int) (words[word] >>> id) & 1 : 0;
  }

  public int size() {
    return LongStream.concat(Arrays.stream(listed), Arrays.stream(numbered))
        .mapToInt(Long::bitCount)
        .sum();
  }

  public int[] toSortedArray() {
    int[] ids = new int[size()];
    copy(numbered, Ids.FIRST_NUMBERED, ids, copy(listed, 0, ids, 0));
    return ids;
  }

  private static int copy(long[] words, int first, int[] into, int at) {
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        into[at++] = first + word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return at;
  }
}
