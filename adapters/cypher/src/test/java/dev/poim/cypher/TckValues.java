package dev.poim.cypher;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import com.google.common.collect.PeekingIterator;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One spelling for a value of ours and for a value in a table of the TCK, so that they compare. */
final class TckValues {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)'(?:\\\\.|[^'\\\\])*+'|`[^`]*`|-?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?|-?\\w+|\\S");

  private final PeekingIterator<String> tokens;

  private TckValues(String text) {
    tokens =
        Iterators.peekingIterator(TOKEN.matcher(text).results().map(MatchResult::group).iterator());
  }

  /** Nodes, relationships and paths are read with made-up ids, which no spelling shows. */
  static Object parse(String text) {
    TckValues reader = new TckValues(text);
    Object value = reader.value();
    if (reader.tokens.hasNext()) {
      throw new IllegalArgumentException("no value: " + text);
    }
    return value;
  }

  static String spell(Object value, boolean sortLists) {
    if (value instanceof List<?> list) {
      Stream<String> items = list.stream().map(item -> spell(item, sortLists));
      return (sortLists ? items.sorted() : items).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return new TreeMap<>(Maps.transformValues(map, entry -> spell(entry, sortLists))).toString();
    }
    if (value instanceof Item.Node node) {
      return "(" + new TreeSet<>(node.labels()) + spell(node.properties(), sortLists) + ")";
    }
    if (value instanceof Item.Relationship edge) {
      return "[:" + edge.type() + spell(edge.properties(), sortLists) + "]";
    }
    if (value instanceof Item.Path path) {
      StringBuilder text = new StringBuilder("<" + spell(path.nodes().get(0), sortLists));
      for (int i = 0; i < path.relationships().size(); i++) {
        Item.Relationship edge = path.relationships().get(i);
        text.append(edge.source().equals(path.nodes().get(i).id()) ? "->" : "<-")
            .append(spell(edge, sortLists))
            .append(spell(path.nodes().get(i + 1), sortLists));
      }
      return text + ">";
    }
    // The TCK writes a date as a string, and takes -0.0 for 0.0.
    return value instanceof String || value instanceof LocalDate
        ? "'" + value + "'"
        : String.valueOf(value instanceof Double number ? (Object) (number + 0.0) : value);
  }

  private Object value() {
    String token = tokens.next();
    return switch (token) {
      case "null" -> null;
      case "true", "false" -> Boolean.valueOf(token);
      case "NaN", "Inf", "-Inf" -> Double.valueOf(token.replace("Inf", "Infinity"));
      case "{" -> map();
      case "(" -> node(0);
      case "<" -> path();
      case "[" -> tokens.peek().equals(":") ? relationship() : list();
      default ->
          token.startsWith("'")
              ? token.substring(1, token.length() - 1).replaceAll("\\\\(['\\\\])", "$1")
              : token.matches("-?\\d+") ? (Object) Long.valueOf(token) : Double.valueOf(token);
    };
  }

  private boolean accept(String token) {
    return tokens.peek().equals(token) && tokens.next() != null;
  }

  private List<Object> list() {
    List<Object> items = new ArrayList<>();
    while (!accept("]")) {
      items.add(value());
      accept(",");
    }
    return items;
  }

  private Map<String, Object> map() {
    Map<String, Object> entries = new HashMap<>();
    while (!accept("}")) {
      String key = tokens.next().replace("`", "");
      accept(":");
      entries.put(key, value());
      accept(",");
    }
    return entries;
  }

  private Item.Node node(int number) {
    List<String> labels = new ArrayList<>();
    while (accept(":")) {
      labels.add(tokens.next());
    }
    Item.Node node = new Item.Node(Local.numbered(number), labels, accept("{") ? map() : Map.of());
    tokens.next();
    return node;
  }

  private Item.Relationship relationship() {
    Item.Node inside = node(0);
    return new Item.Relationship(
        inside.id(), inside.id(), inside.labels().get(0), inside.id(), inside.properties());
  }

  private Item.Path path() {
    accept("(");
    List<Item.Node> nodes = new ArrayList<>(List.of(node(0)));
    List<Item.Relationship> edges = new ArrayList<>();
    while (!accept(">")) {
      int step = edges.size();
      boolean backwards = accept("<");
      accept("-");
      accept("[");
      Item.Relationship edge = relationship();
      accept("-");
      accept(">");
      accept("(");
      nodes.add(node(step + 1));
      Element source = nodes.get(backwards ? step + 1 : step).id();
      edges.add(new Item.Relationship(edge.id(), source, edge.type(), source, edge.properties()));
    }
    return new Item.Path(nodes, edges);
  }
}
