package dev.poim.category.inplace;

import java.util.random.RandomGenerator;

/**
 * The steps of one rule on a {@link Workspace}. A step is an occurrence that satisfies the
 * condition and is not obstructed. A method that takes one tells whether it did, and else changes
 * nothing.
 */
public interface Steps<O, M> {
  /** Has the pattern a match that satisfies the condition? */
  boolean hasMatch();

  /** How many such matches it has. */
  long countMatches();

  /** Takes whichever step is found first. */
  boolean takeAny();

  /** Takes a step, and gives all the same chance. */
  boolean takeRandom(RandomGenerator random);

  /** Takes one parallel step over all the matches, each with the first of its choices. */
  boolean takeAll();

  /**
   * The same with choices that are drawn once, each with the same chance. An engine that cannot
   * draw them takes no step, and leaves it to the definition.
   */
  default boolean tryAllAtRandom(RandomGenerator random) {
    return false;
  }

  /**
   * Takes each step in turn, runs the visitor, and undoes the step. The visitor may take further
   * steps.
   */
  void forEach(Runnable visitor);

  /** At least the sum of the rates of the steps, and zero only if that is zero. */
  double rateBound();

  /**
   * Takes each step with the chance of its rate over the last {@link #rateBound}, and else none.
   */
  boolean fire(RandomGenerator random);
}
