package dev.poim.cypher.internal.writing;

import com.google.common.collect.ImmutableMap;
import dev.poim.cypher.Item;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.UnwritableException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values at run time as the cells of a result, which no longer need the graph. */
public final class Snapshots {
  private Snapshots() {}

  public static @Nullable Object of(Object value, GraphFunctions graph) {
    Values.heedInterrupt();
    if (value instanceof Entity entity) {
      return entity.isNode() ? node(entity, graph) : relationship(entity, graph);
    }
    if (value instanceof Entity.Trail trail) {
      return new Item.Path(
          trail.steps().stream().filter(Entity::isNode).map(node -> node(node, graph)).toList(),
          trail.steps().stream()
              .filter(step -> !step.isNode())
              .map(edge -> relationship(edge, graph))
              .toList());
    }
    if (value instanceof List) {
      return Values.list(value).stream().map(item -> of(item, graph)).toList();
    }
    if (value instanceof Map) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      Values.map(value).forEach((key, entry) -> entries.put(key, of(entry, graph)));
      return Collections.unmodifiableMap(entries);
    }
    return value == Null.NULL ? null : value;
  }

  public static Item.Node node(Entity node, GraphFunctions graph) {
    return new Item.Node(
        node.id(), graph.labels(node), ImmutableMap.copyOf(graph.properties(node)));
  }

  public static Item.Relationship relationship(Entity entity, GraphFunctions graph) {
    PropertyGraph.Edge edge = graph.edge(entity);
    return new Item.Relationship(
        edge.id(),
        edge.source(),
        GraphFunctions.nameOf(edge.type()),
        edge.target(),
        ImmutableMap.copyOf(graph.properties(entity)));
  }

  /** Refuses a pattern, or a graph that has several values for a key. */
  public static GraphFunctions writable(PropertyGraph graph, String format) {
    try {
      GraphFunctions functions = new GraphFunctions(graph.in(PropertyGraphs.SINGLE_VALUED));
      graph.nodes().forEach(node -> node(new Entity(node, true), functions));
      graph.edges().forEach(edge -> relationship(new Entity(edge.id(), false), functions));
      return functions;
    } catch (IllegalArgumentException | Failure unfit) {
      throw new UnwritableException(format, "this graph (" + unfit.getMessage() + ")");
    }
  }
}
