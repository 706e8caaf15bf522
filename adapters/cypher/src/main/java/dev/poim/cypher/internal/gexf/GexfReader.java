package dev.poim.cypher.internal.gexf;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.UntypedColumn;
import dev.poim.cypher.internal.reading.XmlCursor;
import dev.poim.cypher.internal.reading.XmlCursor.Tree;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads GEXF 1.0 to 1.3, with its hierarchy, its drawing and its times as properties. */
public final class GexfReader {
  private static final Set<String> STRUCTURAL = Set.of("id", "source", "target", "type", "kind");

  private final Report report;
  private final XmlCursor xml;
  private final GraphDraft graph = new GraphDraft();
  private final Map<String, GexfAttribute> ofNodes = new LinkedHashMap<>();
  private final Map<String, GexfAttribute> ofEdges = new LinkedHashMap<>();

  private GexfReader(Text text, Report report) {
    this.report = report;
    this.xml = new XmlCursor(text, "GEXF", "gexf", report);
  }

  public static PropertyGraph read(Text text, Report report) {
    GexfReader reader = new GexfReader(text, report);
    reader.content(null, 0);
    reader.xml.finish();
    return reader.graph.build();
  }

  private void content(@Nullable String parent, int depth) {
    report.checkDepth(xml.line(), depth);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "graph", "nodes", "edges" -> content(parent, depth + 1);
        case "attributes" ->
            declare(xml.required("class").equalsIgnoreCase("node") ? ofNodes : ofEdges);
        case "node" -> node(parent, depth);
        case "edge" -> edge(depth);
        case "meta" -> xml.tree();
        default -> leaveOut(xml.tree());
      }
    }
  }

  private void leaveOut(Tree element) {
    report.warnOnce(xml.line(), "<" + element.name() + "> is left out");
  }

  private void declare(Map<String, GexfAttribute> attributes) {
    while (xml.nextChild()) {
      String id = xml.required("id");
      Tree declared = xml.tree();
      attributes.put(
          id,
          new GexfAttribute(
              declared.attributes().getOrDefault("title", id),
              declared.attributes().getOrDefault("type", "string").toLowerCase(Locale.ROOT),
              declared.children().stream()
                  .filter(child -> child.name().equals("default"))
                  .map(Tree::text)
                  .findFirst()
                  .orElse(null)));
    }
  }

  private void node(@Nullable String parent, int depth) {
    GraphDraft.Place place = new GraphDraft.Place(report, xml.line());
    String id = xml.required("id");
    Map<String, Object> properties = properties(ofNodes, id, depth);
    if (parent != null) {
      GraphDraft.addBeside(properties, "parent", parent);
    }
    graph.node(ElementIds.element(id), List.of(), properties, place);
  }

  private void edge(int depth) {
    GraphDraft.Place place = new GraphDraft.Place(report, xml.line());
    Map<String, String> own = xml.attributes();
    Element source = ElementIds.element(xml.required("source"));
    Element target = ElementIds.element(xml.required("target"));
    String type =
        Option.of(own.get("kind"))
            .filter(kind -> !kind.isBlank())
            .getOrElse(() -> GraphDraft.typeByLabel(own.get("label")));
    graph.edge(
        new GraphDraft.Edge(own.get("id"), source, type, target, properties(ofEdges, null, depth)),
        place);
  }

  /**
   * Reads to the end of a node or an edge. A declared attribute keeps its name against any other.
   */
  private Map<String, Object> properties(
      Map<String, GexfAttribute> declared, @Nullable String node, int depth) {
    int line = xml.line();
    ListMultimap<String, Object> others = LinkedListMultimap.create();
    xml.attributes()
        .forEach(
            (name, text) -> {
              if (!STRUCTURAL.contains(name) && !text.isEmpty()) {
                others.put(
                    name.equals("pid") ? "parent" : name,
                    name.matches("label|pid") ? text : untyped(text));
              }
            });
    ListMultimap<String, Tree> given = LinkedListMultimap.create();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "nodes", "edges" -> content(node, depth + 1);
        case "attvalue" -> attvalue(given);
        case "attvalues" -> {
          while (xml.nextChild()) {
            attvalue(given);
          }
        }
        default -> extra(xml.tree(), others);
      }
    }
    Map<String, Object> properties = new LinkedHashMap<>();
    Multimaps.asMap(given)
        .forEach(
            (id, values) ->
                addValues(
                    declared.getOrDefault(
                        id, new GexfAttribute(id, id.equals("weight") ? "double" : "string", null)),
                    values,
                    properties,
                    line));
    declared.forEach(
        (id, attribute) -> {
          if (attribute.fallback() != null && !given.containsKey(id)) {
            GraphDraft.addBeside(
                properties, attribute.title(), attribute.read(attribute.fallback(), report, line));
          }
        });
    Multimaps.asMap(others)
        .forEach(
            (name, values) -> {
              Object value =
                  values.size() == 1 && !name.matches("spells|parents")
                      ? values.get(0)
                      : List.copyOf(values);
              if (!value.equals(properties.get(name))) {
                GraphDraft.addBeside(properties, name, value);
              }
            });
    return properties;
  }

  private void attvalue(ListMultimap<String, Tree> given) {
    xml.required("value");
    // GEXF 1.0 has "id" for "for".
    given.put(xml.required(xml.attributes().containsKey("id") ? "id" : "for"), xml.tree());
  }

  /** Values that change with time become a list, with their times in another. */
  private void addValues(
      GexfAttribute attribute, List<Tree> given, Map<String, Object> properties, int line) {
    List<Object> values = new ArrayList<>();
    List<String> times = new ArrayList<>();
    for (Tree each : given) {
      String text = requireNonNull(each.attributes().get("value"));
      if (attribute.type().equals("string") || !(text.isBlank() || text.equals("null"))) {
        Object value = attribute.read(text, report, line);
        values.add(
            value instanceof List && (given.size() > 1 || !time(each).isEmpty()) ? text : value);
        times.add(time(each));
      }
    }
    boolean isTimed = times.stream().anyMatch(time -> !time.isEmpty());
    if (!values.isEmpty()) {
      GraphDraft.addBeside(
          properties, attribute.title(), values.size() == 1 && !isTimed ? values.get(0) : values);
    }
    if (isTimed) {
      GraphDraft.addBeside(properties, attribute.title() + ".times", times);
    }
  }

  /** The drawing gets the names that Gephi gives it in GraphML. */
  private void extra(Tree element, ListMultimap<String, Object> properties) {
    switch (element.name()) {
      case "spells", "slices" ->
          element.children().forEach(spell -> properties.put("spells", time(spell)));
      case "parents" ->
          element
              .children()
              .forEach(
                  parent -> properties.put("parents", parent.attributes().getOrDefault("for", "")));
      case "color", "position", "size", "shape", "thickness" ->
          element
              .attributes()
              .forEach(
                  (name, text) ->
                      properties.put(
                          name.matches("value|hex")
                              ? element.name()
                              : name.length() == 1 ? name : element.name() + "." + name,
                          untyped(text)));
      default -> leaveOut(element);
    }
  }

  /** A moment, or an interval as {@code start/end} with a bracket at an open end. */
  private static String time(Tree element) {
    Map<String, String> at = element.attributes();
    String start =
        at.containsKey("startopen") ? "(" + at.get("startopen") : at.getOrDefault("start", "");
    String end = at.containsKey("endopen") ? at.get("endopen") + ")" : at.getOrDefault("end", "");
    return at.getOrDefault("timestamp", start.isEmpty() && end.isEmpty() ? "" : start + "/" + end);
  }

  private static Object untyped(String text) {
    return UntypedColumn.number(text).getOrElse(text);
  }
}
