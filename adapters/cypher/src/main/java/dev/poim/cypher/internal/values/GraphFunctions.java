package dev.poim.cypher.internal.values;

import com.google.common.collect.Lists;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** The functions that look into the graph of a run, and its random numbers. */
public final class GraphFunctions {
  private static final long SEED = 2019;

  private final Map<Element, Long> ids = new HashMap<>();
  private final Random random = new Random(SEED);
  private final WorkingGraph graph;

  public GraphFunctions(PropertyGraph graph) {
    this.graph = new WorkingGraph(graph);
  }

  static void declareIn(Functions table) {
    table.declare("id", "NODE|RELATIONSHIP -> INTEGER");
    table.declare("elementid", "NODE|RELATIONSHIP -> STRING");
    table.declare("labels", "NODE -> LIST");
    table.declare("type", "RELATIONSHIP -> STRING");
    table.declare("keys", "NODE|RELATIONSHIP|MAP -> LIST");
    table.declare("properties", "NODE|RELATIONSHIP|MAP -> MAP");
    table.declare("startnode", "RELATIONSHIP -> NODE");
    table.declare("endnode", "RELATIONSHIP -> NODE");
    table.declare("rand", "-> FLOAT");
  }

  /** The graph without the writes that wait. */
  public PropertyGraph graph() {
    return graph.settled();
  }

  public WorkingGraph working() {
    return graph;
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
                              entity(a[0]).isNode()
                                  ? labels(a[0]).contains((String) a[1])
                                  : graph.type(entity(a[0])).equals(a[1]);
                      case "labels" -> a -> labels(a[0]);
                      case "type" -> a -> graph.type(entity(a[0]));
                      case "keys" -> a -> List.copyOf(properties(a[0]).keySet());
                      case "properties" -> a -> properties(a[0]);
                      case "startnode" -> a -> new Entity(edge(a[0]).source(), true);
                      case "endnode" -> a -> new Entity(edge(a[0]).target(), true);
                      case "id" -> a -> id(a[0]);
                      case "elementid" -> a -> elementId(entity(a[0]));
                      case "rand" -> a -> random.nextDouble();
                      default -> throw new IllegalArgumentException(name);
                    }));
  }

  /** Numbers the elements in the graph's order; one that is made later gets the next number. */
  private synchronized long id(Object value) {
    if (ids.isEmpty()) {
      number(graph.settled().nodes(), true);
      number(Lists.transform(graph.settled().edges(), PropertyGraph.Edge::id), false);
    }
    return ids.computeIfAbsent(entity(value).id(), element -> (long) ids.size());
  }

  private void number(List<Element> settled, boolean nodes) {
    settled.forEach(element -> ids.put(element, (long) ids.size()));
    for (WorkingGraph.Draft draft : graph.drafts()) {
      if (draft.isNew() && draft.entity().isNode() == nodes) {
        ids.put(draft.entity().id(), (long) ids.size());
      }
    }
  }

  /** The id from a file, or else a number that is none of those. */
  private String elementId(Entity entity) {
    return ElementIds.of(entity.id())
        .getOrElse(
            () -> {
              String id = Long.toString(id(entity));
              while (graph.settled().hasElement(ElementIds.element(id))) {
                id = "#" + id;
              }
              return id;
            });
  }

  private static Entity entity(Object value) {
    return Values.as(Entity.class, value);
  }

  private static Object item(List<Object> list, long index) {
    long position = index < 0 ? index + list.size() : index;
    return position < 0 || position >= list.size() ? Null.NULL : list.get((int) position);
  }

  private Object property(Object owner, String key) {
    if (owner instanceof Map) {
      return Values.map(owner).getOrDefault(key, Null.NULL);
    }
    return owner instanceof LocalDate date
        ? (Object) Dates.field(date, key)
        : graph.property(entity(owner), key);
  }

  public List<String> labels(Object node) {
    return graph.labels(entity(node));
  }

  public PropertyGraph.Edge edge(Object value) {
    return graph.edge(entity(value));
  }

  public Map<String, Object> properties(Object owner) {
    return owner instanceof Map ? Values.map(owner) : graph.properties(entity(owner));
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
