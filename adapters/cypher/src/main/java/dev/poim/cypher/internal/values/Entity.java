package dev.poim.cypher.internal.values;

import dev.poim.structures.models.Element;
import java.util.List;

/** A node or a relationship of the current graph. */
public record Entity(Element id, boolean isNode) {
  /** Nodes and relationships in turn, starting and ending with a node. */
  public record Trail(List<Entity> steps) {}

  @Override
  public String toString() {
    return (isNode ? "node " : "relationship ") + id;
  }
}
