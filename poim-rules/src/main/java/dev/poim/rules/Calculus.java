package dev.poim.rules;

/** The paper's three definitions of a query result. They agree up to isomorphism. */
public enum Calculus {
  /**
   * Streams each match into the template. It is the fastest, where the category is an {@link
   * dev.poim.category.Evaluator}; elsewhere the high-level calculus stands in.
   */
  DIRECT,

  /** One POIM step of k copies of the rule, for k matches. */
  HIGH,

  /** One POIM step for each match, and then a coproduct that fixes the data. */
  LOW
}
