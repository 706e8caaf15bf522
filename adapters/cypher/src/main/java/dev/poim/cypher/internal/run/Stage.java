package dev.poim.cypher.internal.run;

/**
 * One step of a pipeline. The row is shared: a stage sets its own slots, and copies what it keeps.
 */
@FunctionalInterface
interface Stage {
  /** Takes a row that stands for some equal ones, and tells whether more are wanted. */
  boolean accept(Object[] row, long weight);

  /** A run begins. A subquery runs once for each outer row. */
  default void start(Object[] outer) {}

  /** There are no more rows. */
  default void finish() {}
}
