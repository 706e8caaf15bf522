package dev.poim.properties;

import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes and edges. A property goes to the node or edge that was named last. It is not safe
 * for use by two threads.
 */
public final class PropertyGraphBuilder {
  private final Structure.Builder<Element> facts;
  private @Nullable Element owner;
  private String properties = PropertyGraph.NODE_PROPERTY;

  PropertyGraphBuilder(PropertyGraph start) {
    this.facts = start.toBuilder();
  }

  /** Adds a node, or more labels to one. */
  public PropertyGraphBuilder node(String name, String... labels) {
    return node(Local.named(name), labels);
  }

  /** Adds a node, or more labels to one. */
  public PropertyGraphBuilder node(Element node, String... labels) {
    facts.add(PropertyGraph.NODE, node);
    for (String label : labels) {
      facts.add(PropertyGraph.LABEL, node, new Symbol(label));
    }
    owner = node;
    properties = PropertyGraph.NODE_PROPERTY;
    return this;
  }

  /** Adds an edge that has no name, and its ends if they are new. */
  public PropertyGraphBuilder edge(String source, String type, String target) {
    return edge(fresh(), Local.named(source), new Symbol(type), Local.named(target));
  }

  /** Adds an edge with a name, and its ends if they are new. */
  public PropertyGraphBuilder edge(String name, String source, String type, String target) {
    return edge(Local.named(name), Local.named(source), new Symbol(type), Local.named(target));
  }

  /** Adds an edge, and its ends if they are new. */
  public PropertyGraphBuilder edge(Element edge, Element source, Element type, Element target) {
    facts.add(PropertyGraph.EDGE, edge, source, type, target);
    owner = edge;
    properties = PropertyGraph.EDGE_PROPERTY;
    return this;
  }

  /**
   * Adds a property.
   *
   * @param value an {@link Element}, such as a variable, or anything that {@link Value#of} takes
   */
  public PropertyGraphBuilder property(String key, Object value) {
    if (owner == null) {
      throw new IllegalStateException("a property needs a node or an edge before it");
    }
    facts.add(
        properties,
        owner,
        new Symbol(key),
        value instanceof Element element ? element : Value.of(value));
    return this;
  }

  /** An element that nothing added so far uses. */
  public Element fresh() {
    return facts.fresh();
  }

  /**
   * The graph. It costs a sort.
   *
   * @throws IllegalArgumentException if a single-valued key has two values, or a name is both a
   *     node and an edge
   */
  public PropertyGraph build() {
    return new PropertyGraph(facts.build());
  }
}
