package dev.poim.cypher.internal.gexf;

import com.google.common.base.Splitter;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.TypedText;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A declared attribute of nodes or of edges. Its type is in lower case. */
record GexfAttribute(String title, String type, @Nullable String fallback) {
  private static final Pattern ITEM =
      Pattern.compile(
          "(?s)\\G\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|'((?:[^'\\\\]++|\\\\.)*+)'|([^,]*+))\\s*+(,|\\z)");

  Object read(String text, Report report, long line) {
    boolean isList = type.startsWith("list");
    Option<Function<String, Object>> reader =
        TypedText.reader(type.replaceFirst("^list", "").replace("anyuri", "string"));
    if (reader.isEmpty()) {
      report.lacksType(line, title, type);
      return text;
    }
    try {
      return isList
          ? items(text.strip()).stream().map(reader.get()).toList()
          : reader.get().apply(text);
    } catch (IllegalArgumentException bad) {
      throw report.fault(line, title + ": " + bad.getMessage());
    }
  }

  /** GEXF 1.3 has brackets and commas. Before it, a bar, a semicolon or a comma separates items. */
  private static List<String> items(String text) {
    if (!text.startsWith("[") || !text.endsWith("]")) {
      return Splitter.on(text.contains("|") ? '|' : text.contains(";") ? ';' : ',')
          .trimResults()
          .omitEmptyStrings()
          .splitToList(text);
    }
    List<String> items = new ArrayList<>();
    String inside = text.substring(1, text.length() - 1);
    Matcher item = ITEM.matcher(inside);
    for (boolean more = !inside.isBlank(); more && item.find(); more = !item.group(4).isEmpty()) {
      String quoted = item.group(1) != null ? item.group(1) : item.group(2);
      items.add(
          quoted != null ? quoted.replaceAll("\\\\([\\\\\"'])", "$1") : item.group(3).strip());
    }
    return items;
  }
}
