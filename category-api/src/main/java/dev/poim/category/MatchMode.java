package dev.poim.category;

/** Which morphisms count as matches. */
public enum MatchMode {
  /** All of them, as in the paper and in SPARQL. */
  HOMOMORPHIC,
  /** Those that send different edges to different edges, as one Cypher MATCH does. */
  EDGE_INJECTIVE,
  /** Those that send different elements to different elements. */
  INJECTIVE
}
