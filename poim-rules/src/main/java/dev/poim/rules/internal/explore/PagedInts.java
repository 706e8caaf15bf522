package dev.poim.rules.internal.explore;

import java.util.Arrays;

/** A list of ints that grows without being copied. */
final class PagedInts {
  private static final int BITS = 12;
  private static final int MASK = (1 << BITS) - 1;

  private int[][] pages = new int[4][];
  private int size;

  int size() {
    return size;
  }

  long bytes() {
    return (long) size * Integer.BYTES;
  }

  int get(int index) {
    return pages[index >>> BITS][index & MASK];
  }

  void add(int value) {
    int page = size >>> BITS;
    if ((size & MASK) == 0) {
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      pages[page] = new int[MASK + 1];
    }
    pages[page][size++ & MASK] = value;
  }
}
