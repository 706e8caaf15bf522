package dev.poim.cypher.internal.writing;

import dev.poim.cypher.internal.reading.UniqueNames;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.Fact;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Ids in a Cypher script. The language has no place for them, so each is a comment at the end of
 * the line that creates its node or edge, which other programs ignore. For reading, the comment
 * becomes a property while the script runs, and then the element's name.
 */
public final class ScriptIds {
  /** The first line of a script that has ids. */
  public static final String HEADING = "// poim: the comments hold ids";

  private static final String MARK = " // id: ";
  private static final Symbol KEY = new Symbol("\u001Fid");
  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";

  /** A line as we write it: what precedes the comment, with no comment inside, and the id. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?sd)(CREATE \\((?:[^\"`/]++|" + STRING + "|`[^`]*+`)*+)// id: (" + STRING + ")\\s*+");

  private static final Pattern END = Pattern.compile("(\\})?(\\]->\\(n\\d++)?\\);?\\s*+\\z");

  private ScriptIds() {}

  /** What ends the line of an element. */
  public static String comment(Element element) {
    return ElementIds.of(element).map(id -> MARK + Value.of(id)).getOrElse("");
  }

  /** The script with its ids as properties, and every line in its place. */
  public static String marked(String script) {
    if (!script.startsWith(HEADING) && !script.contains("\n" + HEADING)) {
      return script;
    }
    StringBuilder marked = new StringBuilder();
    script.lines().forEach(line -> marked.append(markedLine(line)).append('\n'));
    return marked.toString();
  }

  private static String markedLine(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      return line;
    }
    String clause = parts.group(1);
    Matcher end = END.matcher(clause);
    if (!end.find()) {
      return line;
    }
    String property = CypherText.name(KEY.name()) + ": " + parts.group(2);
    return clause.substring(0, end.start())
        + (end.group(1) == null ? " {" + property + "}" : ", " + property)
        + end.group();
  }

  /** The graph of a {@link #marked} script, with those properties as names. */
  public static PropertyGraph lifted(PropertyGraph graph) {
    if (!graph.hasElement(KEY)) {
      return graph;
    }
    Map<Element, Element> named = new HashMap<>();
    UniqueNames names = new UniqueNames(graph::hasElement);
    for (Fact<Element> fact : graph.facts()) {
      if (isId(fact)) {
        named.put(fact.get(0), names.next(fact.get(2).as(String.class)));
      }
    }
    var category = PropertyGraphs.SINGLE_VALUED.category();
    var renamed = category.empty().toBuilder();
    for (Fact<Element> fact : graph.facts()) {
      if (!isId(fact)) {
        renamed.add(
            new Fact<>(
                fact.relation(), fact.arguments().map(each -> named.getOrDefault(each, each))));
      }
    }
    return category.object(renamed.build());
  }

  private static boolean isId(Fact<Element> fact) {
    return fact.arguments().size() == 3
        && fact.get(1).equals(KEY)
        && fact.get(2) instanceof Value id
        && id.get() instanceof String;
  }
}
