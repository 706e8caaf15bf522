package dev.poim.cypher.internal.graphml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.poim.cypher.internal.reading.TypedText;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Value;
import io.vavr.control.Option;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One pass through a GraphML document. */
public final class GraphMlReader {
  private record Key(
      String domain, String name, String type, boolean isProperty, Option<String> fallback) {}

  private final String source;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Map<String, Map<String, Key>> keys =
      Map.of("node", new LinkedHashMap<>(), "edge", new LinkedHashMap<>());
  private final PropertyGraphBuilder graph = PropertyGraphs.SINGLE_VALUED.builder();
  private final Set<String> nodes = new HashSet<>();

  /** The ends that no node has been seen for yet, with the line that first names each. */
  private final Map<String, Integer> awaited = new LinkedHashMap<>();

  private int line;

  public GraphMlReader(String source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  public PropertyGraph read(Reader text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      if (!nextChild(xml) || !xml.getLocalName().equals("graphml")) {
        throw fault("this is not GraphML: its root is not <graphml>");
      }
      content(xml, false);
      while (xml.hasNext()) {
        xml.next();
      }
    } catch (XMLStreamException bad) {
      throw new InputException(
          source,
          bad.getLocation() == null ? line : bad.getLocation().getLineNumber(),
          0,
          String.valueOf(bad.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
    awaited.forEach(
        (id, where) -> {
          throw new InputException(source, where, 0, "the edge names the missing node " + id);
        });
    return graph.build();
  }

  private boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event;
    do {
      event = xml.next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && xml.hasNext());
    line = xml.getLocation().getLineNumber();
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private void content(XMLStreamReader xml, boolean inGraph) throws XMLStreamException {
    while (nextChild(xml)) {
      String name = xml.getLocalName();
      if (!inGraph && name.equals("graph")) {
        content(xml, true);
      } else if (!inGraph && name.equals("key")) {
        key(xml);
      } else if (inGraph && keys.containsKey(name)) {
        entity(xml, name);
      } else {
        other(xml);
      }
    }
  }

  private void other(XMLStreamReader xml) throws XMLStreamException {
    String name = xml.getLocalName();
    if (!name.equals("desc") && !name.equals("data")) {
      throw fault("<" + name + "> is not supported here");
    }
    if (name.equals("data")) {
      warnOnce("data about the whole graph is left out");
    }
    text(xml);
  }

  private void key(XMLStreamReader xml) throws XMLStreamException {
    String id = required(xml, "id");
    String domain = attribute(xml, "for", "all");
    String name = attribute(xml, "attr.name", id);
    String list = attribute(xml, "attr.list", "");
    String type =
        xml.getAttributeValue(GraphMlWriter.NAMESPACE, "literal") != null
            ? "literal"
            : list.isEmpty() ? attribute(xml, "attr.type", "string") : list + "[]";
    boolean isProperty = xml.getAttributeValue(GraphMlWriter.NAMESPACE, "property") != null;
    Option<String> fallback = Option.none();
    while (nextChild(xml)) {
      boolean isDefault = xml.getLocalName().equals("default");
      Option<String> text = text(xml);
      fallback = isDefault ? text : fallback;
    }
    for (String each : keys.keySet()) {
      if (domain.equals(each) || domain.equals("all")) {
        declared(each)
            .put(id, new Key(each, name, type.toLowerCase(Locale.ROOT), isProperty, fallback));
      }
    }
  }

  private Map<String, Key> declared(String domain) {
    return requireNonNull(keys.get(domain));
  }

  private void entity(XMLStreamReader xml, String domain) throws XMLStreamException {
    boolean isNode = domain.equals("node");
    String first = required(xml, isNode ? "id" : "source");
    String second = isNode ? first : required(xml, "target");
    List<String> labels =
        new ArrayList<>(
            isNode
                ? split(attribute(xml, "labels", ""), ":")
                : Option.of(xml.getAttributeValue(null, "label")).toJavaList());
    if (isNode && !nodes.add(first)) {
      throw fault("two nodes have the id " + first);
    }
    for (String id : List.of(first, second)) {
      if (nodes.contains(id)) {
        awaited.remove(id);
      } else {
        awaited.putIfAbsent(id, line);
      }
    }
    Map<String, Object> properties = data(xml, domain, labels);
    if (isNode) {
      graph.node(first, labels.toArray(String[]::new));
    } else {
      graph.edge(first, requireNonNull(Iterables.getLast(labels, "edge")), second);
    }
    properties.forEach(graph::property);
  }

  private Map<String, Object> data(XMLStreamReader xml, String domain, List<String> labels)
      throws XMLStreamException {
    Map<String, Object> properties = new LinkedHashMap<>();
    Set<String> given = new HashSet<>();
    while (nextChild(xml)) {
      if (!xml.getLocalName().equals("data")) {
        other(xml);
        continue;
      }
      String id = required(xml, "key");
      Key key =
          declared(domain).getOrDefault(id, new Key(domain, id, "string", false, Option.none()));
      given.add(key.name());
      Option<String> text = text(xml);
      text.onEmpty(() -> warnOnce("the markup under the key " + id + " is left out"))
          .forEach(content -> take(key, content, labels, properties));
    }
    for (Key key : declared(domain).values()) {
      key.fallback()
          .filter(
              text ->
                  given.add(key.name()) && (labels.isEmpty() || !key.name().matches("label[VEs]?")))
          .forEach(text -> take(key, text, labels, properties));
    }
    return properties;
  }

  private void take(Key key, String text, List<String> labels, Map<String, Object> properties) {
    String role = key.isProperty() ? "" : key.domain() + " " + key.name();
    try {
      if (role.equals("node labelV")) {
        labels.addAll(
            key.type().equals("literal")
                ? Values.list(Value.parse(text).get()).stream().map(String::valueOf).toList()
                : split(text, "::"));
      } else if (role.equals("node labels") && (text.startsWith(":") || text.isEmpty())) {
        labels.addAll(split(text, ":"));
      } else if (role.equals("edge labelE")
          || (role.equals("edge label")
              && declared("edge").values().stream()
                  .noneMatch(other -> other.name().equals("labelE")))) {
        labels.add(text);
      } else if ((key.type().equals("string") || !text.isBlank())
          && properties.put(key.name(), value(key, text)) != null) {
        throw new IllegalArgumentException("it is given twice");
      }
    } catch (IllegalArgumentException | InputException | Failure bad) {
      throw fault(key.name() + ": " + bad.getMessage());
    }
  }

  private static Object value(Key key, String text) {
    if (key.type().equals("literal")) {
      return Value.parse(text);
    }
    if (!key.type().endsWith("[]")) {
      return TypedText.of(key.type()).apply(text);
    }
    Function<String, Object> item = TypedText.of(key.type().replace("[]", ""));
    return Values.list(Value.parse(text).get()).stream()
        .map(entry -> item.apply(entry.toString()))
        .toList();
  }

  private static List<String> split(String labels, String separator) {
    return Splitter.on(separator).omitEmptyStrings().splitToList(labels);
  }

  /** The text up to the end of the current element; none if there are elements in it. */
  private static Option<String> text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean plain = true;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      plain &= !xml.isStartElement();
      if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
        text.append(xml.getText());
      }
    }
    return Option.when(plain, text.toString());
  }

  private static String attribute(XMLStreamReader xml, String name, String otherwise) {
    return requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
  }

  private String required(XMLStreamReader xml, String name) {
    return Option.of(xml.getAttributeValue(null, name))
        .getOrElseThrow(() -> fault("<" + xml.getLocalName() + "> needs the attribute " + name));
  }

  private void warnOnce(String warning) {
    if (warned.add(warning)) {
      warnings.accept(InputException.describe(source, line, 0, warning));
    }
  }

  private InputException fault(String cause) {
    return new InputException(source, line, 0, cause);
  }
}
