package dev.poim.category.outline;

/** Whether something holds in an object and in its instances, from the least true to the most. */
public enum Truth {
  /** False in every instance. */
  NEVER,
  /** False in the object itself, where each unknown is a value of its own. */
  NOT_HERE,
  /** It depends on the unknowns, or on code that cannot be looked into. */
  UNKNOWN,
  /** True in the object itself. */
  HERE,
  /** True in every instance. */
  ALWAYS;

  /** What is the same in every instance. */
  public static Truth of(boolean holds) {
    return holds ? ALWAYS : NEVER;
  }

  /** The truth of both. */
  public Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** The truth of either. */
  public Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The truth of the opposite. */
  public Truth negate() {
    return switch (this) {
      case NEVER -> ALWAYS;
      case NOT_HERE -> HERE;
      case UNKNOWN -> UNKNOWN;
      case HERE -> NOT_HERE;
      case ALWAYS -> NEVER;
    };
  }

  /** Is the object itself an example? */
  public boolean holdsHere() {
    return compareTo(HERE) >= 0;
  }
}
