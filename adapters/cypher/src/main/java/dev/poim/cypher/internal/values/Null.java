package dev.poim.cypher.internal.values;

/** Cypher's null, as a value like any other. */
public enum Null {
  NULL;

  @Override
  public String toString() {
    return "null";
  }
}
