package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Sorts batches of ids and drops their repeats, through a bitmap and a second one that tells its
 * used words.
 */
public final class BitmapSort {
  /** A batch this much shorter than the second bitmap is quicker to sort by comparing. */
  private static final int WORDS_AN_ID = 12;

  private long[] words = LongArrays.EMPTY_ARRAY;
  private long[] used = LongArrays.EMPTY_ARRAY;

  /** Sorts a range in place, and returns its new end. */
  public int sortDistinct(int[] ids, int from, int to) {
    int ordered = from + 1;
    while (ordered < to && ids[ordered - 1] < ids[ordered]) {
      ordered++;
    }
    if (ordered >= to) {
      return to;
    }
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = from; i < to; i++) {
      least = Math.min(least, ids[i]);
      most = Math.max(most, ids[i]);
    }
    int span = (most - least) / Long.SIZE / Long.SIZE + 1;
    if (span / WORDS_AN_ID > to - from) {
      return byComparing(ids, from, to);
    }
    if (span > used.length) {
      used = new long[2 * span];
      words = new long[used.length * Long.SIZE];
    }
    for (int i = from; i < to; i++) {
      int bit = ids[i] - least;
      words[bit >>> 6] |= 1L << bit;
      used[bit >>> 12] |= 1L << (bit >>> 6);
    }
    int end = from;
    for (int group = 0; group < span; group++) {
      for (long some = used[group]; some != 0; some &= some - 1) {
        int word = group * Long.SIZE + Long.numberOfTrailingZeros(some);
        for (long bits = words[word]; bits != 0; bits &= bits - 1) {
          ids[end++] = least + word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        }
        words[word] = 0;
      }
      used[group] = 0;
    }
    return end;
  }

  /** The same, with no bitmap. */
  public static int byComparing(int[] ids, int from, int to) {
    Arrays.sort(ids, from, to);
    int end = Math.min(to, from + 1);
    for (int i = end; i < to; i++) {
      if (ids[i] != ids[end - 1]) {
        ids[end++] = ids[i];
      }
    }
    return end;
  }
}
