package dev.poim.diagrams;

/** What a part of a {@link Marked} graph is. Each is drawn in its own colour and line. */
public enum Role {
  /** It is matched, and stays. */
  KEPT,
  /** It goes. */
  DELETED,
  /** It is new. */
  CREATED,
  /** A condition asks that it be absent. */
  FORBIDDEN,
  /** A condition asks that it be there. */
  REQUIRED,
  /** It is what goes wrong. This goes with any other role. */
  CONFLICT
}
