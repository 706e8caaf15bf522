package dev.poim.cypher.internal.csv;

/** How plainly a text is in a format that is no edge list. */
enum Evidence {
  NONE,
  /** Many an edge list looks the same. */
  WEAK,
  /** An edge list hardly ever does, but the user may know better. */
  STRONG,
  CERTAIN;

  Evidence when(boolean condition) {
    return condition ? this : NONE;
  }
}
