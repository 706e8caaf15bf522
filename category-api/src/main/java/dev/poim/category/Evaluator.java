package dev.poim.category;

import io.vavr.control.Either;

/**
 * A way to compute a query result. A category that implements this interface offers the direct
 * calculus: it streams matches into the template and builds no diagram.
 */
@FunctionalInterface
public interface Evaluator<O, M> {
  /**
   * The result H of the rule L → K ← R over the given matches of L in {@code data}, or the
   * obstruction to pushing out along all of them together.
   */
  Either<Obstruction, O> evaluate(Cospan<O, M> rule, O data, Matches<M> matches);
}
