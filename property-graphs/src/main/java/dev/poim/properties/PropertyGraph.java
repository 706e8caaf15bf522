package dev.poim.properties;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.Fact;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Nodes with labels and properties, and edges with a type and properties. It is immutable. Labels,
 * types and keys are {@link Symbol}s; in a pattern any of them, and any value, may be a {@link
 * Local}.
 */
public final class PropertyGraph extends Structure<Element> {
  /** The sort {@code Node(n)}. */
  public static final String NODE = "Node";

  /** The sort {@code Edge(e, source, type, target)}. */
  public static final String EDGE = "Edge";

  /** The relation {@code label(n, label)}. */
  public static final String LABEL = "label";

  /** The relation {@code nodeProperty(n, key, value)}. */
  public static final String NODE_PROPERTY = "nodeProperty";

  /** The relation {@code edgeProperty(e, key, value)}. */
  public static final String EDGE_PROPERTY = "edgeProperty";

  /**
   * An edge with its fields.
   *
   * @param id the edge itself
   * @param source the node that it leaves
   * @param type its label
   * @param target the node that it enters
   */
  public record Edge(Element id, Element source, Element type, Element target) {
    /** The edge as a fact. */
    public Fact<Element> fact() {
      return new Fact<>(EDGE, Vector.of(id, source, type, target));
    }
  }

  /**
   * A property of a node or an edge.
   *
   * @param key its name
   * @param value one of its values
   */
  public record Property(Element key, Element value) {}

  PropertyGraph(Structure<Element> structure) {
    super(structure);
  }

  /** The nodes, as a view. */
  public List<Element> nodes() {
    return rows(NODE, List.of(), column -> column.apply(0));
  }

  /** The edges, as a view. */
  public List<Edge> edges() {
    return edges(List.of());
  }

  /** The fields of an edge. It costs a binary search, as do the methods below. */
  public Option<Edge> edge(Element id) {
    return Vector.ofAll(edges(List.of(id))).headOption();
  }

  private List<Edge> edges(List<Element> leading) {
    return rows(
        EDGE,
        leading,
        column -> new Edge(column.apply(0), column.apply(1), column.apply(2), column.apply(3)));
  }

  /** The labels of a node. */
  public List<Element> labels(Element node) {
    return isMultigraph() ? List.of() : rows(LABEL, List.of(node), column -> column.apply(1));
  }

  /** Has a node the label of this name? */
  public boolean hasLabel(Element node, String label) {
    return labels(node).contains(new Symbol(label));
  }

  /** The properties of a node or an edge, one for each value. */
  public List<Property> properties(Element owner) {
    return properties(List.of(owner), column -> new Property(column.apply(1), column.apply(2)));
  }

  /** The values of one property of a node or an edge. */
  public List<Element> values(Element owner, String key) {
    return properties(List.of(owner, new Symbol(key)), column -> column.apply(2));
  }

  /**
   * The content of a property, as in {@code value(node, "name", String.class)}; none if it is
   * missing.
   *
   * @throws IllegalArgumentException if it has several values, or one of another type
   */
  public <T> Option<T> value(Element owner, String key, Class<T> type) {
    List<Element> values = values(owner, key);
    checkArgument(values.size() < 2, "%s has several values for %s", owner, key);
    return Option.ofOptional(values.stream().findFirst()).map(value -> value.as(type));
  }

  private <T> List<T> properties(List<Element> leading, Function<IntFunction<Element>, T> view) {
    if (isMultigraph()) {
      return List.of();
    }
    List<T> ofNode = rows(NODE_PROPERTY, leading, view);
    return ofNode.isEmpty() ? rows(EDGE_PROPERTY, leading, view) : ofNode;
  }

  private boolean isMultigraph() {
    return signature().descriptions().isEmpty();
  }

  /** Starts a graph with all of this one, whose storage it shares. */
  public PropertyGraphBuilder extend() {
    return new PropertyGraphBuilder(this);
  }

  /**
   * The same graph in another of the three categories.
   *
   * @throws IllegalArgumentException if that cannot hold it
   */
  public PropertyGraph in(PropertyGraphs other) {
    return other.category().signature().equals(signature())
        ? this
        : new PropertyGraph(other.category().empty().toBuilder().addAll(facts()).build());
  }
}
