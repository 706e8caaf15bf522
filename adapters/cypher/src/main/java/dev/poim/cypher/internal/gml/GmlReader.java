package dev.poim.cypher.internal.gml;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Longs;
import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.TextCursor;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads GML: keys, each followed by a number, a string or more keys in brackets. A nested key
 * becomes a property like {@code graphics.x}, and a repeated one a list.
 */
public final class GmlReader {
  private static final CharMatcher WORD =
      CharMatcher.whitespace().or(CharMatcher.anyOf("[]\"")).negate().precomputed();
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.:-]*+");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** NetworkX puts this before the item of a list of one. */
  private static final String LIST_START = "_networkx_list_start";

  private final Report report;
  private final TextCursor text;
  private final GraphDraft graph = new GraphDraft();
  private int graphs;

  private GmlReader(Text text, Report report) {
    this.report = report;
    this.text = new TextCursor(text, report);
  }

  public static PropertyGraph read(Text text, Report report) {
    return new GmlReader(text, report).file();
  }

  private PropertyGraph file() {
    while (skipBlanks() != TextCursor.END) {
      String key = key();
      if (!key.equalsIgnoreCase("graph")) {
        value(key, LinkedListMultimap.create(), 0);
      } else if (graphs++ > 0) {
        throw report.fault(text.line(), "a second graph starts here; put each in its own file");
      } else {
        list(key, this::graphEntry);
      }
    }
    if (graphs == 0) {
      throw report.fault(0, "this is not GML: it has no graph [ ... ]");
    }
    return graph.build();
  }

  private void graphEntry(String key) {
    GraphDraft.Place place = new GraphDraft.Place(report, text.line());
    ListMultimap<String, Object> values = LinkedListMultimap.create();
    if (!key.equalsIgnoreCase("node") && !key.equalsIgnoreCase("edge")) {
      value(key, values, 0);
      if (!key.matches("directed|multigraph|hierarchic") && !values.get(key).equals(List.of(""))) {
        report.warnOnce(place.line(), "data about the whole graph is left out");
      }
      return;
    }
    list(key, inner -> value(inner, values, 0));
    if (key.equalsIgnoreCase("node")) {
      Element node =
          values.containsKey("id")
              ? ElementIds.element(id(values, "id", place))
              : graph.another(null);
      graph.node(node, List.of(), properties(values), place);
    } else {
      Element source = ElementIds.element(id(values, "source", place));
      Element target = ElementIds.element(id(values, "target", place));
      String id = values.get("id").size() == 1 ? id(values, "id", place) : null;
      Map<String, Object> properties = properties(values);
      graph.edge(
          new GraphDraft.Edge(
              id, source, GraphDraft.typeByLabel(properties.get("label")), target, properties),
          place);
    }
  }

  private String id(ListMultimap<String, Object> values, String key, GraphDraft.Place place) {
    List<Object> ids = values.removeAll(key);
    if (ids.size() != 1) {
      throw report.fault(place.line(), "expected one " + key + ", but found " + ids.size());
    }
    return ids.get(0).toString();
  }

  private static Map<String, Object> properties(ListMultimap<String, Object> values) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Multimaps.asMap(values)
        .forEach(
            (key, all) ->
                properties.put(
                    key,
                    all.size() == 1
                        ? all.get(0)
                        : List.copyOf(
                            all.subList(all.get(0).equals(LIST_START) ? 1 : 0, all.size()))));
    return properties;
  }

  /** Reads brackets, and hands over each key in them, whose value the reader takes. */
  private void list(String owner, Consumer<String> reader) {
    skipBlanks();
    long start = text.line();
    if (!text.accept('[')) {
      throw report.fault(start, "expected [ after " + owner);
    }
    while (skipBlanks() != ']' && text.peek() != TextCursor.END) {
      reader.accept(key());
    }
    text.take("the [ after " + owner, start);
  }

  private String key() {
    String key = text.takeWhile(WORD);
    if (!KEY.matcher(key).matches()) {
      throw report.fault(
          text.line(),
          "expected a key, but found "
              + (key.isEmpty() ? Character.toString(text.peek()) : Ascii.truncate(key, 40, "...")));
    }
    return key;
  }

  private void value(String key, ListMultimap<String, Object> values, int depth) {
    report.checkDepth(text.line(), depth);
    if (skipBlanks() == '[') {
      list(key, inner -> value(key + "." + inner, values, depth + 1));
    } else if (text.accept('"')) {
      long start = text.line();
      values.put(key, GmlText.unescaped(text.takeWhile(CharMatcher.isNot('"'))));
      text.take("a string", start);
    } else {
      values.put(key, bare(key, text.takeWhile(WORD)));
    }
  }

  private Object bare(String key, String word) {
    if (word.isEmpty()) {
      throw report.fault(text.line(), key + " has no value");
    }
    if (REAL.matcher(word).matches()) {
      Number number =
          INTEGER.matcher(word).matches()
              ? Longs.tryParse(word.replace("+", ""))
              : (Number) Double.valueOf(word);
      if (number != null && Double.isFinite(number.doubleValue())) {
        return number;
      }
      report.warnOnce(text.line(), key + " stays text where it is a number beyond 64 bits");
    }
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "+inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      default -> word;
    };
  }

  private int skipBlanks() {
    for (text.takeWhile(CharMatcher.whitespace());
        text.peek() == '#';
        text.takeWhile(CharMatcher.whitespace())) {
      text.skipLine();
    }
    return text.peek();
  }
}
