package dev.poim.structures.internal.algebra;

import io.vavr.control.Option;
import java.util.function.IntFunction;

/**
 * The paths of some number of steps.
 *
 * @param step has a row for each step, and keeps its variables to itself but for correlated ones
 * @param source the variable of {@code step} where a step starts
 * @param target the variable where it ends
 * @param length how many steps there may be
 * @param nodes present if a path may stay where it is: binds a variable to each element where it
 *     may, unless an end is a constant
 */
public record Path(
    Operator step, int source, int target, Length length, Option<IntFunction<Operator>> nodes) {
  /** How many steps a path has. */
  public enum Length {
    ZERO_OR_ONE("?"),
    ZERO_OR_MORE("*"),
    ONE_OR_MORE("+");

    final String sign;

    Length(String sign) {
      this.sign = sign;
    }
  }
}
