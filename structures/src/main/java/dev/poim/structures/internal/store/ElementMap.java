package dev.poim.structures.internal.store;

import java.util.Arrays;

/**
 * Ints by id or {@link Ids#NONE}, in pages that are made as they are needed. Not for use by two
 * threads.
 */
public final class ElementMap {
  /** What {@link #get} gives for an element that has nothing. Any greater int can be put. */
  public static final int ABSENT = -2;

  private static final int PAGE_BITS = 9;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int SUPPLY = 1 << 30;

  /** The two ranges of ids take turns, a page each. */
  private int[][] pages = new int[0][];

  private static int pageOf(int place) {
    return (place & (SUPPLY - 1)) >>> PAGE_BITS << 1 | place >>> 30;
  }

  public int get(int element) {
    int place = element + 1;
    int index = pageOf(place);
    int[] page = index < pages.length ? pages[index] : null;
    return page == null ? ABSENT : page[place & (PAGE - 1)] + ABSENT;
  }

  public void put(int element, int value) {
    int place = element + 1;
    int index = pageOf(place);
    if (index >= pages.length) {
      pages = Arrays.copyOf(pages, Math.max(index + 1, 2 * pages.length));
    }
    if (pages[index] == null) {
      pages[index] = new int[PAGE];
    }
    pages[index][place & (PAGE - 1)] = value - ABSENT;
  }
}
