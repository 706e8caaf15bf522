package dev.poim.structures;

import dev.poim.category.Rate;
import java.util.function.ToDoubleFunction;

/**
 * A rate that an expression gives.
 *
 * @param expression over the pattern
 * @param number reads its value as a finite number, zero or more
 */
public record ComputedRate<A>(Expression<A> expression, ToDoubleFunction<A> number)
    implements Rate<Homomorphism<A>> {
  @Override
  public double at(Homomorphism<A> match) {
    return number.applyAsDouble(expression.at(match));
  }
}
