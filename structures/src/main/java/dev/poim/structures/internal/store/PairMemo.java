package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.ToIntFunction;

/**
 * The recent results of a function of two ids. There may be too many pairs to keep, so each takes
 * the place of an earlier one. Not for use by two threads.
 */
public final class PairMemo {
  private static final int PAIRS = 1 << 13;

  /** So few calls are not worth the table. */
  private static final int FEW = 1 << 6;

  private final ToIntFunction<int[]> function;
  private final int first;
  private final int second;
  private int[] known = IntArrays.EMPTY_ARRAY;
  private int calls;

  /** The function reads two places of an array, and gives {@link Ids#NONE} or more. */
  public PairMemo(int first, int second, ToIntFunction<int[]> function) {
    this.function = function;
    this.first = first;
    this.second = second;
  }

  public int apply(int[] values) {
    if (known.length == 0) {
      known = ++calls < FEW ? known : new int[3 * PAIRS];
      return function.applyAsInt(values);
    }
    int at = 3 * (HashCommon.mix(HashCommon.mix(values[first]) + values[second]) & (PAIRS - 1));
    if (known[at + 2] == 0 || known[at] != values[first] || known[at + 1] != values[second]) {
      known[at + 2] = function.applyAsInt(values) - ElementMap.ABSENT;
      known[at] = values[first];
      known[at + 1] = values[second];
    }
    return known[at + 2] + ElementMap.ABSENT;
  }
}
