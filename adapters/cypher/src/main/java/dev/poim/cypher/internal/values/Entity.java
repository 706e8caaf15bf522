package dev.poim.cypher.internal.values;

import dev.poim.structures.models.Element;
import java.util.List;

/** A node or a relationship of the current graph. */
public record Entity(Element id, boolean isNode) {
  /** Nodes and relationships in turn, starting and ending with a node. */
  public record Trail(List<Entity> steps) {}

  /** A value that stands for a node, or for a relationship, of a pattern. */
  public static Entity at(Object value, boolean isNode) {
    Entity entity = Values.as(Entity.class, value);
    if (entity.isNode() != isNode) {
      throw new Failure(entity + " cannot stand at this place of a pattern");
    }
    return entity;
  }

  @Override
  public String toString() {
    return (isNode ? "node " : "relationship ") + id;
  }
}
