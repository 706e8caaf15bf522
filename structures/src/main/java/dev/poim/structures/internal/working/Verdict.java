package dev.poim.structures.internal.working;

/** What planning a step has found. */
enum Verdict {
  READY,
  /** The match itself is at fault, so no change of the graph can help. */
  IMPOSSIBLE,
  /** A fact stands in the way, and {@link Change#obstacle} is one of its elements. */
  BLOCKED,
  /** Something else stands in the way. */
  OBSTRUCTED,
  /** The definition must say. */
  UNDECIDED
}
