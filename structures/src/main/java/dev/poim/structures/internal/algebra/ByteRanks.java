package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.stream.LongStream;

/** Ranks byte strings in their unsigned order. It sorts longs, which hold seven bytes at a time. */
final class ByteRanks {
  private static final int CHUNK = Long.BYTES - 1;
  private static final int WORTH_A_RADIX_SORT = 1 << 10;

  private ByteRanks() {}

  /** For each string, how many come before it. */
  static int[] of(byte[][] strings) {
    int[] ranks = new int[strings.length];
    long[] chunks = new long[strings.length];
    long[] order = LongStream.range(0, strings.length).toArray();
    // Each group has its first place, its end, and the number of bytes that it shares.
    for (IntArrayList groups = IntArrayList.of(0, strings.length, 0); !groups.isEmpty(); ) {
      int shared = groups.popInt();
      int to = groups.popInt();
      int from = groups.popInt();
      boolean isSorted = true;
      for (int place = from; place < to; place++) {
        chunks[place] = chunk(strings[(int) order[place]], shared);
        isSorted &= place == from || chunks[place - 1] <= chunks[place];
      }
      if (!isSorted && to - from < WORTH_A_RADIX_SORT) {
        LongArrays.quickSort(chunks, order, from, to);
      } else if (!isSorted) {
        Interruption.check();
        LongArrays.radixSort(chunks, order, from, to);
      }
      for (int first = from, end = from; first < to; first = end) {
        for (; end < to && chunks[end] == chunks[first]; end++) {
          ranks[(int) order[end]] = first;
        }
        if (end - first > 1 && (chunks[first] & 0xFF) > CHUNK) {
          groups.add(first);
          groups.add(end);
          groups.add(shared + CHUNK);
        }
      }
    }
    return ranks;
  }

  /** The last byte tells how many there are, or that more follow. */
  private static long chunk(byte[] string, int from) {
    long chunk = 0;
    for (int at = from; at < from + CHUNK; at++) {
      chunk = (chunk | (at < string.length ? string[at] & 0xFF : 0)) << Byte.SIZE;
    }
    return (chunk | Math.min(string.length - from, CHUNK + 1)) ^ Long.MIN_VALUE;
  }
}
