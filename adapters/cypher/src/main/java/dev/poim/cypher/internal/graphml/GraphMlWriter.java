package dev.poim.cypher.internal.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.xml.XmlEscapers;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.internal.files.XmlText;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes GraphML in TinkerPop's convention. A property has one key for each type of its values. */
public final class GraphMlWriter {
  /**
   * Marks the keys whose values GraphML has no type for, and the properties that are named like
   * labels.
   */
  static final String NAMESPACE = "urn:poim:graphml";

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');
  private static final Pattern XML_TEXT =
      Pattern.compile("[\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]++");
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

  /** The escaped id in the file of each node, and of each edge that has one there. */
  private final Map<Element, String> ids = new HashMap<>();

  /**
   * The elements whose own id is taken, empty or not text for XML. It goes into {@code poim:id}.
   */
  private final Set<Element> displaced = new HashSet<>();

  /** What starts the ids that are made up, and no other. They are not read back as ids. */
  private final String madeUp;

  public GraphMlWriter(GraphFunctions functions) {
    this.functions = functions;
    this.graph = functions.graph();
    Set<String> prefixes = new HashSet<>();
    placeIds(graph.nodes()).forEach(id -> prefixes.add(DIGITS.trimTrailingFrom(id)));
    placeIds(graph.edges().stream().map(PropertyGraph.Edge::id).toList());
    String free =
        Stream.iterate("n", prefix -> prefix + "n")
            .filter(prefix -> !prefixes.contains(prefix))
            .findFirst()
            .orElseThrow();
    int count = 0;
    for (Element node : graph.nodes()) {
      if (!ids.containsKey(node)) {
        ids.put(node, free + count++);
      }
      data(new Entity(node, true)).forEach(this::declare);
    }
    madeUp = count == 0 ? "" : free;
    graph.edges().forEach(edge -> data(new Entity(edge.id(), false)).forEach(this::declare));
  }

  private Set<String> placeIds(List<Element> elements) {
    Set<String> used = new HashSet<>();
    for (Element element : elements) {
      for (String id : ElementIds.of(element)) {
        if (XML_TEXT.matcher(id).matches() && used.add(id)) {
          ids.put(element, escape(id));
        } else {
          displaced.add(element);
        }
      }
    }
    return used;
  }

  private String idAttributes(Element element) {
    return (ids.containsKey(element) ? " id=\"" + ids.get(element) + "\"" : "")
        + (displaced.contains(element)
            ? " poim:id=\"" + URLEncoder.encode(ElementIds.of(element).get(), UTF_8) + "\""
            : "");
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
    out.write(
        "  <graph id=\"G\" edgedefault=\"directed\""
            + (madeUp.isEmpty() ? "" : " poim:madeUp=\"" + madeUp + "\"")
            + ">\n");
    for (Element node : graph.nodes()) {
      out.write(
          "    <node" + idAttributes(node) + ">" + spell(new Entity(node, true)) + "</node>\n");
    }
    for (PropertyGraph.Edge edge : graph.edges()) {
      out.write(
          "    <edge"
              + idAttributes(edge.id())
              + " source=\""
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
