package dev.poim.category;

/** Which morphisms count as matches. */
public enum MatchMode {
  /** All of them, as in the paper and in SPARQL. */
  HOMOMORPHIC,
  /** Those that send different edges to different edges, as one Cypher MATCH does. */
  EDGE_INJECTIVE,
  /**
   * Those that send different elements to different elements. In a structure, the values of a
   * pattern that has elements of sorts are their attributes, and may be equal.
   */
  INJECTIVE
}
