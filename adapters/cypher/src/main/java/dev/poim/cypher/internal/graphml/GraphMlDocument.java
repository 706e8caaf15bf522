package dev.poim.cypher.internal.graphml;

import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.XmlCursor;
import dev.poim.structures.io.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a GraphML file says, before its keys are applied: a key may come after its first use. */
final class GraphMlDocument {
  /** {@code isProperty} is set on a property of ours that is named like a label. */
  record DataKey(
      String id, String name, String type, boolean isProperty, @Nullable String fallback) {
    static DataKey undeclared(String id) {
      return new DataKey(id, id, "string", false, null);
    }
  }

  record Datum(String key, String text, int line) {}

  /**
   * A node or an edge.
   *
   * @param group the node whose graph holds it
   * @param drawn the texts in its drawing
   */
  record Entry(
      boolean isNode,
      Map<String, String> attributes,
      @Nullable Entry group,
      List<Datum> data,
      List<String> drawn,
      StringBuilder description,
      int line) {}

  final Map<String, DataKey> nodeKeys = new LinkedHashMap<>();
  final Map<String, DataKey> edgeKeys = new LinkedHashMap<>();
  final List<Entry> entries = new ArrayList<>();

  /** What starts the ids that our writer made up, if it did. */
  @Nullable String madeUp;

  private final Report report;
  private final XmlCursor xml;
  private final String namespace;

  GraphMlDocument(Text text, Report report) {
    this.report = report;
    this.xml = new XmlCursor(text, "GraphML", "graphml", report);
    this.namespace = xml.namespace();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "graph" -> graph(null, 0);
        case "key" -> key();
        default -> other();
      }
    }
    xml.finish();
  }

  private Map<String, String> attributes() {
    return xml.attributes(GraphMlWriter.NAMESPACE, "poim:");
  }

  private void graph(@Nullable Entry group, int depth) {
    report.checkDepth(xml.line(), depth);
    madeUp = attributes().getOrDefault("poim:madeUp", madeUp);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "node" -> entry(List.of("id"), group, depth);
        case "edge" -> entry(List.of("source", "target"), null, depth);
        case "key" -> key();
        default -> other();
      }
    }
  }

  private void other() {
    String name = xml.name();
    int line = xml.line();
    if (xml.namespace().equals(namespace) && !name.matches("desc|data|port")) {
      throw xml.fault("<" + name + "> is not supported here");
    }
    XmlCursor.Tree content = xml.tree();
    if (!name.equals("data") && !name.equals("desc")) {
      report.warnOnce(line, "<" + name + "> is left out");
    } else if (name.equals("data") && !(content.text().isBlank() && content.children().isEmpty())) {
      report.warnOnce(line, "data about the whole graph is left out");
    }
  }

  private void key() {
    String id = xml.required("id");
    Map<String, String> attributes = attributes();
    String list = attributes.getOrDefault("attr.list", "");
    String type =
        attributes.containsKey("poim:literal")
            ? "literal"
            : list.isEmpty() ? attributes.getOrDefault("attr.type", "string") : list + "[]";
    String fallback = null;
    for (XmlCursor.Tree child : xml.tree().children()) {
      if (child.name().equals("default") && child.children().isEmpty()) {
        fallback = child.text();
      }
    }
    DataKey key =
        new DataKey(
            id,
            attributes.getOrDefault("attr.name", id),
            type.toLowerCase(Locale.ROOT),
            attributes.containsKey("poim:property"),
            fallback);
    String domain = attributes.getOrDefault("for", "all");
    if (domain.equals("node") || domain.equals("all")) {
      nodeKeys.put(id, key);
    }
    if (domain.equals("edge") || domain.equals("all")) {
      edgeKeys.put(id, key);
    }
  }

  private void entry(List<String> required, @Nullable Entry group, int depth) {
    required.forEach(xml::required);
    Entry entry =
        new Entry(
            xml.name().equals("node"),
            attributes(),
            group,
            new ArrayList<>(),
            new ArrayList<>(),
            new StringBuilder(0),
            xml.line());
    entries.add(entry);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> datum(entry);
        case "graph" -> graph(entry.isNode() ? entry : null, depth + 1);
        case "desc" -> entry.description().append(xml.tree().text().strip());
        default -> other();
      }
    }
  }

  private void datum(Entry entry) {
    String key = xml.required("key");
    int line = xml.line();
    XmlCursor.Tree content = xml.tree();
    if (content.children().isEmpty()) {
      entry.data().add(new Datum(key, content.text(), line));
    } else {
      int before = entry.drawn().size();
      collectLabels(content, entry.drawn());
      report.warnOnce(
          line,
          "the markup under the key "
              + key
              + " is left out"
              + (entry.drawn().size() > before || isDrawing(content)
                  ? ", but for the text of labels"
                  : ""));
    }
  }

  private static boolean isDrawing(XmlCursor.Tree data) {
    return data.children().get(0).name().matches(".+(Node|Edge)");
  }

  /** yEd draws a group open and closed, each with a label; one of the two is active. */
  private static void collectLabels(XmlCursor.Tree markup, List<String> texts) {
    String text =
        markup.name().matches("(Node|Edge|Attribute|Method)Label|Label\\.Text")
            ? markup.text()
            : markup.name().equals("Label") ? markup.attributes().getOrDefault("Text", "") : "";
    if (!text.isBlank()) {
      texts.add(text.strip());
    }
    for (int i = 0; i < markup.children().size(); i++) {
      if (!markup.name().equals("Realizers")
          || markup.children().size() == 1
          || markup.attributes().getOrDefault("active", "0").equals(Integer.toString(i))) {
        collectLabels(markup.children().get(i), texts);
      }
    }
  }
}
