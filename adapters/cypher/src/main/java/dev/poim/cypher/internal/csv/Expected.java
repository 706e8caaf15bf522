package dev.poim.cypher.internal.csv;

/** What the user has said that a table holds. */
public enum Expected {
  ANYTHING,
  NODES,
  EDGES,
  /** Edges whose first line is data, unless it is a header that we know. */
  EDGE_LIST
}
