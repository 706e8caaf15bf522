package dev.poim.structures.internal.algebra;

import java.util.function.Consumer;

/**
 * A language's own way to make rows from a row, such as from the items of a list. Each thread has
 * one.
 */
@FunctionalInterface
public interface Expansion {
  /** Gives {@code rows} the cells of each new row, in an array that it may use again. */
  void expand(int[] arguments, Consumer<int[]> rows);
}
