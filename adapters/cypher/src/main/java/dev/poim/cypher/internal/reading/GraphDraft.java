package dev.poim.cypher.internal.reading;

import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes and edges in any order, keeps their ids, and checks that each edge has its ends.
 */
public final class GraphDraft {
  /** The type of an edge whose file gives it none. */
  public static final String UNTYPED = "edge";

  /** A line of a file. */
  public record Place(Report file, long line) {}

  public record Edge(
      @Nullable String id,
      Element source,
      String type,
      Element target,
      Map<String, Object> properties) {}

  private final PropertyGraphBuilder graph = PropertyGraphs.SINGLE_VALUED.builder();
  private final Set<Element> nodes = new HashSet<>();
  private final UniqueNames names = new UniqueNames(nodes::contains);

  /** The ends that no node has been seen for yet, each with the first edge that names it. */
  private final Map<Element, Place> awaited = new LinkedHashMap<>();

  /** An edge with an id waits for the last node, which may have that id too. */
  private final List<Edge> waiting = new ArrayList<>();

  /** A new element, even if another has its id. */
  public Element another(@Nullable String id) {
    return id == null ? graph.fresh() : names.next(id);
  }

  public boolean hasNodes() {
    return !nodes.isEmpty();
  }

  public boolean has(Element node) {
    return nodes.contains(node);
  }

  public void node(Element node, List<String> labels, Map<String, Object> properties, Place place) {
    if (!nodes.add(node)) {
      throw place.file().fault(place.line(), "two nodes have the id " + idOf(node));
    }
    awaited.remove(node);
    graph.node(node, labels.toArray(String[]::new));
    properties.forEach(graph::property);
  }

  public void edge(Edge edge, Place place) {
    for (Element end : List.of(edge.source(), edge.target())) {
      if (!nodes.contains(end)) {
        awaited.putIfAbsent(end, place);
      }
    }
    if (edge.id() == null && waiting.isEmpty()) {
      add(graph.fresh(), edge);
    } else {
      waiting.add(edge);
    }
  }

  private void add(Element element, Edge edge) {
    graph.edge(element, edge.source(), new Symbol(edge.type()), edge.target());
    edge.properties().forEach(graph::property);
  }

  public Map<Element, Place> awaited() {
    return awaited;
  }

  /** The graph, or a fault at the first edge that names a missing node. */
  public PropertyGraph build() {
    awaited.forEach(
        (node, place) -> {
          throw place.file().fault(place.line(), "the edge names the missing node " + idOf(node));
        });
    waiting.forEach(edge -> add(another(edge.id()), edge));
    waiting.clear();
    return graph.build();
  }

  /**
   * A part of a graph, where missing ends are bare nodes. The scope tells its edges from other
   * parts'.
   */
  public PropertyGraph buildPart(String scope) {
    for (int i = 0; i < waiting.size(); i++) {
      String id = waiting.get(i).id();
      add(id == null ? graph.fresh() : ElementIds.element(id, scope + "." + i), waiting.get(i));
    }
    return graph.build();
  }

  /** Adds what a format says outside its properties, under a key that none of those has. */
  public static void addBeside(Map<String, Object> properties, String key, Object value) {
    String free = key;
    while (properties.putIfAbsent(free, value) != null) {
      free += "_";
    }
  }

  /** The type of an edge in a drawing: its label, unless that is a number such as a weight. */
  public static String typeByLabel(@Nullable Object label) {
    return label instanceof String text && !text.isBlank() && UntypedColumn.number(text).isEmpty()
        ? text
        : UNTYPED;
  }

  private static String idOf(Element node) {
    return ElementIds.of(node).getOrElse(node::toString);
  }
}
