package dev.poim.cypher.internal.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.poim.cypher.internal.graphml.GraphMlDocument.DataKey;
import dev.poim.cypher.internal.graphml.GraphMlDocument.Datum;
import dev.poim.cypher.internal.graphml.GraphMlDocument.Entry;
import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.TypedText;
import dev.poim.cypher.internal.reading.UniqueNames;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import io.vavr.control.Option;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the data of a GraphML document into labels, types and properties. */
public final class GraphMlReader {
  private static final Pattern LABEL_KEY = Pattern.compile("label[VEs]?|Edge Label");

  private final Report report;
  private final GraphMlDocument document;
  private final GraphDraft graph = new GraphDraft();
  private final Pattern madeUp;

  /** The nodes whose id in the file is only a stand-in. */
  private final Map<String, Element> standIns = new HashMap<>();

  /** TinkerPop's key for types, which leaves the other spellings free to be properties. */
  private final boolean hasLabelE;

  private GraphMlReader(Text text, Report report) {
    this.report = report;
    document = new GraphMlDocument(text, report);
    madeUp =
        Pattern.compile(
            document.madeUp == null ? "(?!)" : Pattern.quote(document.madeUp) + "\\d++");
    hasLabelE = document.edgeKeys.values().stream().anyMatch(key -> key.name().equals("labelE"));
  }

  public static PropertyGraph read(Text text, Report report) {
    return new GraphMlReader(text, report).read();
  }

  private PropertyGraph read() {
    List<Entry> standing = new ArrayList<>();
    Set<Element> named = new HashSet<>();
    for (Entry entry : document.entries) {
      String id = entry.attributes().get("id");
      if (entry.isNode() && id != null) {
        if (madeUp.matcher(id).matches()) {
          standing.add(entry);
        } else {
          named.add(ElementIds.element(id));
        }
      }
    }
    UniqueNames names = new UniqueNames(named::contains);
    for (Entry node : standing) {
      String id = keptId(node);
      standIns.put(node.attributes().get("id"), id == null ? graph.another(null) : names.next(id));
    }
    document.entries.forEach(this::add);
    return graph.build();
  }

  /** An id that our writer could not put where it belongs. */
  private @Nullable String keptId(Entry entry) {
    String id = entry.attributes().get("poim:id");
    try {
      return id == null ? null : URLDecoder.decode(id, UTF_8);
    } catch (IllegalArgumentException bad) {
      throw report.fault(entry.line(), "poim:id is not percent-encoded");
    }
  }

  private Element node(Entry entry, String attribute) {
    String id = requireNonNull(entry.attributes().get(attribute));
    return standIns.getOrDefault(id, ElementIds.element(id));
  }

  private void add(Entry entry) {
    Map<String, String> attributes = entry.attributes();
    List<String> labels =
        new ArrayList<>(
            entry.isNode()
                ? split(attributes.getOrDefault("labels", ""), ":")
                : Option.of(attributes.get("label")).filter(type -> !type.isEmpty()).toJavaList());
    Map<String, Object> properties = new LinkedHashMap<>();
    Map<String, DataKey> keys = entry.isNode() ? document.nodeKeys : document.edgeKeys;
    Set<String> given = new HashSet<>();
    for (Datum datum : entry.data()) {
      DataKey key = keys.getOrDefault(datum.key(), DataKey.undeclared(datum.key()));
      given.add(key.name());
      take(entry.isNode(), key, datum, labels, properties);
    }
    for (DataKey key : keys.values()) {
      if (key.fallback() != null
          && given.add(key.name())
          && (labels.isEmpty() || !LABEL_KEY.matcher(key.name()).matches())) {
        take(
            entry.isNode(),
            key,
            new Datum(key.id(), key.fallback(), entry.line()),
            labels,
            properties);
      }
    }
    addUnkeyed(entry, properties);
    GraphDraft.Place place = new GraphDraft.Place(report, entry.line());
    if (entry.isNode()) {
      graph.node(node(entry, "id"), labels, properties, place);
    } else {
      String type =
          labels.isEmpty()
              ? GraphDraft.typeByLabel(entry.drawn().isEmpty() ? null : entry.drawn().get(0))
              : labels.get(labels.size() - 1);
      graph.edge(
          new GraphDraft.Edge(
              attributes.getOrDefault("id", keptId(entry)),
              node(entry, "source"),
              type,
              node(entry, "target"),
              properties),
          place);
    }
  }

  private static void addUnkeyed(Entry entry, Map<String, Object> properties) {
    List<String> drawn = entry.drawn();
    if (!drawn.isEmpty() && !drawn.get(0).equals(properties.get("label"))) {
      GraphDraft.addBeside(properties, "label", drawn.get(0));
    }
    if (drawn.size() > 1) {
      GraphDraft.addBeside(properties, "otherLabels", drawn.subList(1, drawn.size()));
    }
    if (!entry.description().isEmpty()) {
      GraphDraft.addBeside(properties, "description", entry.description().toString());
    }
    if (entry.group() != null) {
      GraphDraft.addBeside(
          properties, "parent", requireNonNull(entry.group().attributes().get("id")));
    }
    for (String port : List.of("sourceport", "targetport")) {
      Option.of(entry.attributes().get(port))
          .forEach(name -> GraphDraft.addBeside(properties, port, name));
    }
  }

  private void take(
      boolean isNode,
      DataKey key,
      Datum datum,
      List<String> labels,
      Map<String, Object> properties) {
    String text = datum.text();
    try {
      boolean isLabel =
          !key.isProperty()
              && (isNode ? takeLabels(key, text, labels) : takeType(key, text, labels));
      if (!isLabel
          && (key.type().equals("string") || !text.isBlank())
          && properties.put(key.name(), value(key, datum)) != null) {
        throw new IllegalArgumentException("it is given twice");
      }
    } catch (IllegalArgumentException bad) {
      throw report.fault(datum.line(), key.name() + ": " + bad.getMessage());
    }
  }

  /** As TinkerPop, APOC, and APOC's export for Gephi spell them. */
  private static boolean takeLabels(DataKey key, String text, List<String> labels) {
    if (key.name().equals("labelV")) {
      labels.addAll(
          key.type().equals("literal")
              ? items(text).getOrElseThrow(() -> noLiteral(text))
              : split(text, "::"));
      return true;
    }
    boolean isApoc =
        key.name().equals("labels")
            ? text.isEmpty() || text.startsWith(":")
            : key.id().equals("TYPE") && text.startsWith(":");
    if (isApoc) {
      labels.addAll(split(text, ":"));
    }
    return isApoc;
  }

  /** The first spelling of a type counts. Another stays a property, unless it says the same. */
  private boolean takeType(DataKey key, String text, List<String> types) {
    if (key.name().equals("labelE")) {
      types.add(text);
      return true;
    }
    if (hasLabelE
        || !(key.name().equals("label")
            || key.name().equals("Edge Label")
            || key.id().equals("edgelabel")
            || key.id().equals("TYPE"))) {
      return false;
    }
    if (types.isEmpty() && !text.isEmpty()) {
      types.add(text);
    }
    return text.isEmpty() || types.contains(text);
  }

  private Object value(DataKey key, Datum datum) {
    String text = datum.text();
    if (key.type().equals("literal")) {
      return literal(text).getOrElseThrow(() -> noLiteral(text));
    }
    Option<Function<String, Object>> reader = TypedText.reader(key.type().replace("[]", ""));
    return reader
        .flatMap(
            item ->
                key.type().endsWith("[]")
                    ? items(text).<Object>map(all -> all.stream().map(item).toList())
                    : Option.some(item.apply(text)))
        .onEmpty(() -> report.lacksType(datum.line(), key.name(), key.type()))
        .getOrElse(text);
  }

  private static Option<List<String>> items(String text) {
    return literal(text)
        .flatMap(
            value ->
                value.get() instanceof List<?> list
                    ? Option.some(list.stream().map(String::valueOf).toList())
                    : Option.none());
  }

  private static Option<Value> literal(String text) {
    try {
      return Option.some(Value.parse(text));
    } catch (InputException other) {
      return Option.none();
    }
  }

  private static IllegalArgumentException noLiteral(String text) {
    return new IllegalArgumentException("'" + text + "' is not the literal that its key promises");
  }

  private static List<String> split(String labels, String separator) {
    return Splitter.on(separator).omitEmptyStrings().splitToList(labels);
  }
}
