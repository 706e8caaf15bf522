package dev.poim.structures;

import dev.poim.category.Condition;
import java.util.function.Predicate;

/**
 * A condition on the value of an expression. It sees only whole matches that pass the conditions
 * written before it, so those can guard it against an error such as a division by zero.
 *
 * @param description for people
 * @param expression over the pattern
 * @param predicate takes its value
 */
public record ComputedTest<A>(String description, Expression<A> expression, Predicate<A> predicate)
    implements Condition.Test<Homomorphism<A>> {
  @Override
  public boolean holds(Homomorphism<A> match) {
    return predicate.test(expression.at(match));
  }

  @Override
  public boolean isLocal() {
    return isLocal(expression);
  }

  private static boolean isLocal(Expression<?> part) {
    return part instanceof Expression.ImageOf
        || (part instanceof Expression.Call<?> call
            && call.arguments().forAll(ComputedTest::isLocal));
  }

  @Override
  public String toString() {
    return description;
  }
}
