package dev.poim.cypher.internal.values;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The current graph of a run, and the functions that look into it. */
public final class GraphFunctions {
  private final Map<Element, Long> ids = new HashMap<>();
  private PropertyGraph graph;
  private boolean hasDeleted;

  public GraphFunctions(PropertyGraph graph) {
    this.graph = graph;
  }

  public PropertyGraph graph() {
    return graph;
  }

  public void replace(PropertyGraph graph, boolean deleted) {
    this.graph = graph;
    hasDeleted |= deleted;
  }

  public Function<Object[], Object> named(String name) {
    return Functions.pure(name)
        .getOrElse(
            () ->
                Functions.strict(
                    switch (name) {
                      case "." -> a -> property(a[0], (String) a[1]);
                      case "[]" ->
                          a ->
                              a[0] instanceof List
                                  ? item(Values.list(a[0]), Values.as(Long.class, a[1]))
                                  : property(a[0], Values.as(String.class, a[1]));
                      case "hasLabel" ->
                          a ->
                              Values.as(Entity.class, a[0]).isNode()
                                  ? labels(a[0]).contains((String) a[1])
                                  : nameOf(edge(a[0]).type()).equals(a[1]);
                      case "labels" -> a -> labels(a[0]);
                      case "type" -> a -> nameOf(edge(a[0]).type());
                      case "keys" -> a -> List.copyOf(properties(a[0]).keySet());
                      case "properties" -> a -> properties(a[0]);
                      case "startnode" -> a -> new Entity(edge(a[0]).source(), true);
                      case "endnode" -> a -> new Entity(edge(a[0]).target(), true);
                      case "id" -> a -> id(a[0]);
                      case "elementid" -> a -> Long.toString(id(a[0]));
                      default -> throw new IllegalArgumentException(name);
                    }));
  }

  /** Numbers the elements in the graph's order; one that is made later gets the next number. */
  private long id(Object value) {
    if (ids.isEmpty()) {
      Iterables.concat(graph.nodes(), Lists.transform(graph.edges(), PropertyGraph.Edge::id))
          .forEach(element -> ids.put(element, (long) ids.size()));
    }
    return ids.computeIfAbsent(Values.as(Entity.class, value).id(), element -> (long) ids.size());
  }

  private static Object item(List<Object> list, long index) {
    long position = index < 0 ? index + list.size() : index;
    return position < 0 || position >= list.size() ? Null.NULL : list.get((int) position);
  }

  private Object property(Object owner, String key) {
    if (owner instanceof Map) {
      return Values.map(owner).getOrDefault(key, Null.NULL);
    }
    if (owner instanceof LocalDate date) {
      return (long)
          switch (key) {
            case "year" -> date.getYear();
            case "month" -> date.getMonthValue();
            case "day" -> date.getDayOfMonth();
            case "dayOfWeek" -> date.getDayOfWeek().getValue();
            default -> throw new Failure("the field " + key + " of a date is not supported");
          };
    }
    List<Element> values = graph.values(living(owner).id(), key);
    return values.isEmpty() ? Null.NULL : content(values.get(0));
  }

  public boolean exists(Entity entity) {
    return !hasDeleted || graph.hasElement(entity.id());
  }

  public Entity living(Object value) {
    Entity entity = Values.as(Entity.class, value);
    if (!exists(entity)) {
      throw new Failure(entity + " has been deleted");
    }
    return entity;
  }

  public List<String> labels(Object node) {
    if (!living(node).isNode()) {
      throw new Failure("expected a node, but got " + node);
    }
    return graph.labels(living(node).id()).stream().map(GraphFunctions::nameOf).toList();
  }

  public PropertyGraph.Edge edge(Object value) {
    return graph
        .edge(living(value).id())
        .getOrElseThrow(() -> new Failure("expected a relationship, but got " + value));
  }

  public Map<String, Object> properties(Object owner) {
    if (owner instanceof Map) {
      return Values.map(owner);
    }
    Map<String, Object> properties = new LinkedHashMap<>();
    graph
        .properties(living(owner).id())
        .forEach(property -> properties.put(nameOf(property.key()), content(property.value())));
    return properties;
  }

  public static Object content(Element element) {
    if (element instanceof Value value) {
      return value.get();
    }
    throw new Failure("the graph has " + element + " where a value should be");
  }

  public static String nameOf(Element element) {
    if (element instanceof Symbol symbol) {
      return symbol.name();
    }
    throw new Failure("the graph has " + element + " where a label or key should be");
  }
}
