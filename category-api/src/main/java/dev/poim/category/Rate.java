package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

/** How often a rule fires at a match, in a unit of time. */
@FunctionalInterface
public interface Rate<M> {
  /** A finite number, zero or more. */
  double at(M match);

  /**
   * The same at every match.
   *
   * @param value finite, and zero or more
   */
  record Constant<M>(double value) implements Rate<M> {
    /** Refuses what is no rate. */
    public Constant {
      checkArgument(
          value >= 0 && Double.isFinite(value),
          "%s is no rate: it must be finite, and zero or more",
          value);
    }

    @Override
    public double at(M match) {
      return value;
    }
  }
}
