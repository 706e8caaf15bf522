package dev.poim.cypher.internal.graphml;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.internal.files.XmlText;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes GraphML in TinkerPop's convention. A property has one key for each type of its values. */
public final class GraphMlWriter {
  /**
   * Marks the keys whose values GraphML has no type for, and the properties that are named like
   * labels.
   */
  static final String NAMESPACE = "urn:poim:graphml";

  private static final Set<String> LABEL_KEYS = Set.of("labelV", "labelE", "labels", "label");
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          String.class,
          "string",
          Long.class,
          "long",
          Double.class,
          "double",
          Boolean.class,
          "boolean");

  private record Key(String domain, String name, String type, boolean isProperty) {}

  private record Datum(Key key, String text) {}

  private final GraphFunctions functions;
  private final PropertyGraph graph;
  private final Map<Key, String> keys = new LinkedHashMap<>();
  private final Map<Element, String> ids = new HashMap<>();

  public GraphMlWriter(GraphFunctions functions) {
    this.functions = functions;
    this.graph = functions.graph();
    Iterator<String> free =
        Stream.iterate(0, number -> number + 1)
            .map(number -> "n" + number)
            .filter(name -> !graph.hasElement(Local.named(name)))
            .iterator();
    for (Element node : graph.nodes()) {
      ids.put(
          node,
          Option.when(node instanceof Local, () -> ((Local) node).name())
              .flatMap(name -> name)
              .filter(name -> name.matches("[\\w.:-]++"))
              .getOrElse(free::next));
      data(new Entity(node, true)).forEach(this::declare);
    }
    graph.edges().forEach(edge -> data(new Entity(edge.id(), false)).forEach(this::declare));
  }

  public static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }

  private void declare(Datum datum) {
    XmlText.check("GraphML", datum.key().name() + " " + datum.text());
    keys.computeIfAbsent(
        datum.key(),
        key -> key.isProperty() || key.type().equals("literal") ? "k" + keys.size() : key.name());
  }

  private List<Datum> data(Entity entity) {
    String domain = entity.isNode() ? "node" : "edge";
    List<Datum> data = new ArrayList<>();
    List<String> labels = entity.isNode() ? functions.labels(entity) : List.of();
    if (!entity.isNode()) {
      data.add(
          new Datum(
              new Key(domain, "labelE", "string", false),
              GraphFunctions.nameOf(functions.edge(entity).type())));
    } else if (labels.stream().anyMatch(label -> label.isEmpty() || label.contains(":"))) {
      data.add(new Datum(new Key(domain, "labelV", "literal", false), Value.of(labels).toString()));
    } else if (!labels.isEmpty()) {
      data.add(new Datum(new Key(domain, "labelV", "string", false), String.join("::", labels)));
    }
    functions
        .properties(entity)
        .forEach(
            (name, value) -> {
              String type = TYPES.getOrDefault(value.getClass(), "literal");
              data.add(
                  new Datum(
                      new Key(domain, name, type, true),
                      type.equals("literal") ? Value.of(value).toString() : value.toString()));
            });
    return data;
  }

  public void write(Writer out) throws IOException {
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\" xmlns:poim=\""
            + NAMESPACE
            + "\">\n");
    for (Map.Entry<Key, String> entry : keys.entrySet()) {
      Key key = entry.getKey();
      out.write(
          "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"%s/>\n"
              .formatted(
                  entry.getValue(),
                  key.domain(),
                  escape(key.name()),
                  key.type().replace("literal", "string"),
                  (key.type().equals("literal") ? " poim:literal=\"true\"" : "")
                      + (key.isProperty() && LABEL_KEYS.contains(key.name())
                          ? " poim:property=\"true\""
                          : "")));
    }
    out.write("  <graph id=\"G\" edgedefault=\"directed\">\n");
    for (Element node : graph.nodes()) {
      out.write(
          "    <node id=\"" + ids.get(node) + "\">" + spell(new Entity(node, true)) + "</node>\n");
    }
    for (PropertyGraph.Edge edge : graph.edges()) {
      out.write(
          "    <edge source=\""
              + ids.get(edge.source())
              + "\" target=\""
              + ids.get(edge.target())
              + "\">"
              + spell(new Entity(edge.id(), false))
              + "</edge>\n");
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private String spell(Entity entity) {
    return data(entity).stream()
        .map(
            datum ->
                "<data key=\"" + keys.get(datum.key()) + "\">" + escape(datum.text()) + "</data>")
        .collect(joining());
  }
}
