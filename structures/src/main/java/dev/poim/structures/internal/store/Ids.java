package dev.poim.structures.internal.store;

import dev.poim.category.LimitExceededException;
import java.util.Objects;

/**
 * The two ranges of element ids. A low id is a position in a dictionary. A high id spells out a
 * number and a kind, so that making a new element touches no dictionary.
 */
public final class Ids {
  /** Not an element. */
  public static final int NONE = -1;

  /** Above every id. */
  public static final int END = Integer.MAX_VALUE;

  static final int FIRST_NUMBERED = 1 << 30;
  private static final int KIND_BITS = 2;
  public static final int NUMBERS = (FIRST_NUMBERED >> KIND_BITS) - 1;

  private Ids() {}

  public static boolean isNumbered(int id) {
    return id >= FIRST_NUMBERED;
  }

  public static int numbered(int kind, int number) {
    if (number >= NUMBERS) {
      throw new LimitExceededException(
          "a graph can hold "
              + NUMBERS
              + " new elements; split the work, or write the graph and read it again");
    }
    return FIRST_NUMBERED | (number << KIND_BITS) | Objects.checkIndex(kind, 1 << KIND_BITS);
  }

  public static int number(int id) {
    return (id - FIRST_NUMBERED) >> KIND_BITS;
  }

  public static int kind(int id) {
    return id & ((1 << KIND_BITS) - 1);
  }
}
