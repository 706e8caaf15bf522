package dev.poim.rules.exploration;

/** What a search found out about a formula, at the start. */
public enum Truth {
  /** It is true, whatever the search has not seen. */
  HOLDS,
  /** It is false, whatever the search has not seen. */
  FAILS,
  /** The states that a limit left out may decide it. */
  UNKNOWN
}
