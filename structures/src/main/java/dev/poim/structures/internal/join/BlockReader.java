package dev.poim.structures.internal.join;

import org.jspecify.annotations.Nullable;

/**
 * Takes the solutions of a join, a block at a time. It must neither change the arrays nor keep
 * them.
 */
@FunctionalInterface
public interface BlockReader {
  /** The most rows in a block. */
  int BLOCK = Registers.BLOCK;

  /**
   * Takes some solutions.
   *
   * @param columns one for each of the slots that it asked for
   * @param origins for each solution, the row of parameters that it extends
   * @param weights how many solutions each stands for; null for one each
   */
  void read(int[][] columns, int[] origins, long @Nullable [] weights, int rows);
}
