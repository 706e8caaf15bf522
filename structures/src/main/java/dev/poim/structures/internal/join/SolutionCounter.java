package dev.poim.structures.internal.join;

import com.google.common.math.LongMath;
import dev.poim.category.LimitExceededException;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the solutions of a join without visiting each. The subtrees of the elimination tree are
 * independent, so their counts multiply; a count that depends on one value is worked out once.
 */
public final class SolutionCounter {
  /** Counting recurses once for each level. */
  static final int MOST_LEVELS = 500;

  private static final int MOST_REMEMBERED = 1 << 23;

  private final Level[] levels;
  private final int[] values;
  private final int[] batch;

  /** The children of each level, and at the last index the roots. */
  private final int[][] children;

  /** The one slot that a level's count depends on, or -1. */
  private final int[] decidedBy;

  private final Long2LongOpenHashMap known = new Long2LongOpenHashMap(0);

  SolutionCounter(Plan plan, Level[] levels, int[] values, int[] batch) {
    this.batch = batch;
    this.levels = levels;
    this.values = values;
    this.children = new int[levels.length + 1][];
    this.decidedBy = new int[levels.length];
    known.defaultReturnValue(-1);
    for (int level = 0; level <= levels.length; level++) {
      int parent = level == levels.length ? -1 : level;
      children[level] =
          IntStream.range(0, levels.length)
              .filter(child -> plan.dependencies.parent(child) == parent)
              .toArray();
    }
    for (int level = 0; level < levels.length; level++) {
      int[] context = plan.dependencies.context(level);
      boolean recurs =
          context != null
              && context.length == 1
              && plan.dependencies.parent(context[0]) >= 0
              && children[level].length > 0;
      decidedBy[level] = context != null && recurs ? plan.order[context[0]] : -1;
    }
  }

  /** The parameters have changed. */
  void forget() {
    known.clear();
  }

  long count() {
    return product(children[levels.length]);
  }

  private long product(int[] subtrees) {
    long product = 1;
    for (int i = 0; i < subtrees.length && product != 0; i++) {
      product = LongMath.saturatedMultiply(product, remembered(subtrees[i]));
    }
    return product;
  }

  private long remembered(int level) {
    if (decidedBy[level] < 0) {
      return sum(level);
    }
    long key = ((long) level << Integer.SIZE) | values[decidedBy[level]];
    long count = known.get(key);
    if (count < 0) {
      count = sum(level);
      if (known.size() < MOST_REMEMBERED) {
        known.put(key, count);
      }
    }
    return count;
  }

  private long sum(int index) {
    Level level = levels[index];
    level.open();
    if (children[index].length == 0) {
      return level.count(values, batch);
    }
    long sum = 0;
    while (level.advance(values)) {
      sum = LongMath.saturatedAdd(sum, product(children[index]));
    }
    return sum;
  }

  /** The sum of two counts, neither of which may have overflowed. */
  public static long plus(long first, long second) {
    long sum = LongMath.saturatedAdd(first, second);
    if (sum == Long.MAX_VALUE) {
      throw new LimitExceededException("a count is beyond the limit of 2^63");
    }
    return sum;
  }

  /** The product of two counts, which must not overflow. */
  public static long times(long first, long second) {
    return (first | second) >>> (Integer.SIZE - 1) == 0
        ? first * second
        : plus(0, LongMath.saturatedMultiply(first, second));
  }

  /** The sum of the first weights of a block; null stands for ones. */
  public static long sum(long @Nullable [] weights, int rows) {
    long sum = weights == null ? rows : 0;
    for (int row = 0; weights != null && row < rows; row++) {
      sum = plus(sum, weights[row]);
    }
    return sum;
  }

  /** Would it multiply the counts of two subtrees, or use one again? */
  static boolean recurs(Plan plan) {
    for (int level = 1; level < plan.trunkLength(); level++) {
      if (plan.dependencies.parent(level) != level - 1
          || (level > 1 && plan.dependencies.width(level) == 1)) {
        return true;
      }
    }
    return false;
  }
}
