package dev.poim.cypher.internal.plan;

import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Elements;
import dev.poim.structures.internal.algebra.Formula;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Cypher's values as the numbers in the algebra's cells. Null is no number. Threads may share it.
 */
public final class CellCodec {
  /** What the cells of a variable hold. */
  public enum Kind {
    NODE,
    EDGE,
    PROPERTY,
    TYPE,
    /** The answer of {@link Algebra#exists}. */
    ANSWER,
    ANY
  }

  /** A list, a map or a path. It is held by its identity, since it may be too large to hash. */
  private static final class Held {
    final Object value;

    Held(Object value) {
      this.value = value;
    }
  }

  private final Elements<Element> elements;

  /** The relationships that have been encoded, as a number does not tell one from a node. */
  private final Set<Integer> edges = ConcurrentHashMap.newKeySet();

  CellCodec(Elements<Element> elements) {
    this.elements = elements;
  }

  /** Null as a number that nothing in the graph has. No number at all would join with anything. */
  int nothing() {
    return elements.hold(Null.NULL);
  }

  /** The number of what stands at a node or an edge of a pattern. */
  int anchor(Object value, Kind kind) {
    return value == Null.NULL
        ? nothing()
        : elements.encode(Entity.at(value, kind == Kind.NODE).id());
  }

  public int encode(Object value) {
    if (value instanceof Long number && number >= 0 && number < Elements.SPARE) {
      return Elements.spare(number.intValue());
    }
    if (value instanceof Entity entity) {
      int cell = elements.encode(entity.id());
      if (!entity.isNode()) {
        edges.add(cell);
      }
      return cell;
    }
    if (value == Null.NULL) {
      return Elements.UNBOUND;
    }
    return isCompound(value) ? elements.hold(new Held(value)) : elements.encode(Value.of(value));
  }

  /** A number that is equal for the values which are one group, such as 1 and 1.0. */
  public int key(Object value) {
    Object key = Values.groupKey(value);
    return isCompound(key) ? elements.hold(key) : encode(key);
  }

  private static boolean isCompound(Object value) {
    return value instanceof List || value instanceof Map || value instanceof Entity.Trail;
  }

  Object decode(int cell, Kind kind) {
    if (cell == Elements.UNBOUND || kind == Kind.ANSWER) {
      return kind == Kind.ANSWER ? (Object) (cell == Formula.TRUE) : Null.NULL;
    }
    if (Elements.spareIndex(cell) >= 0) {
      return (long) Elements.spareIndex(cell);
    }
    Object value = elements.value(cell);
    if (value instanceof Element element) {
      if (kind == Kind.TYPE) {
        return GraphFunctions.nameOf(element);
      }
      return kind == Kind.PROPERTY || element instanceof Value
          ? GraphFunctions.content(element)
          : new Entity(element, kind == Kind.NODE || (kind == Kind.ANY && !edges.contains(cell)));
    }
    return value instanceof Held held ? held.value : value;
  }
}
