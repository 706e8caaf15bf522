package dev.poim.category.outline;

/**
 * Something beyond its match that a test, an expression or a step looks at.
 *
 * @param extension from the pattern to what is looked for
 * @param role what finding it does
 */
public record Reading<M>(M extension, Role role) {
  /** What a further occurrence does. */
  public enum Role {
    /** It can only help a test to pass, as a step of a path does. */
    NEEDED,
    /** It may change the answer either way, as it changes a count. */
    COUNTED,
    /** It is a value that a function has already, where the step would give it one. */
    RIVAL
  }
}
