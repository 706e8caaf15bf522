package dev.poim.sparql.internal.expressions;

import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.jspecify.annotations.Nullable;

/** The row that an expression is evaluated on, by the indexes of its {@link Expression#inputs}. */
public interface Arguments {
  /** The value of a variable; null if it is unbound. */
  @Nullable NodeValue value(int index);

  boolean isBound(int index);

  /** For a bound variable; it need not decode the term. */
  boolean isLiteral(int index);

  boolean areSameTerm(int first, int second);

  /** Does the pattern of an EXISTS have a solution? */
  boolean exists(int index);

  /** The blank for a label in the solution with some identity, or a new one for no label. */
  NodeValue blank(int identity, @Nullable String label);

  /** Has the time of NOW. */
  FunctionEnv environment();
}
