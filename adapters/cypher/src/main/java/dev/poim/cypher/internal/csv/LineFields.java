package dev.poim.cypher.internal.csv;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import dev.poim.cypher.internal.reading.UntypedColumn;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields of one line of an edge list, with tuples and attributes as NetworkX writes them. */
final class LineFields {
  static final String STRING = "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern TOKEN = Pattern.compile(STRING + "|(?s).");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U00(?:0\\p{XDigit}|10)\\p{XDigit}{4}|.)");

  private LineFields() {}

  /** A space as the separator stands for any run of blanks, and then a comment may end the line. */
  static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    String text = separator == ' ' ? line.strip() : line;
    String outline = Tuples.masked(text);
    for (int at = 0; at <= text.length(); at++) {
      while (at < text.length()
          && (text.charAt(at) == ' ' || (separator == ' ' && text.charAt(at) == '\t'))) {
        at++;
      }
      if (fields.size() > 1 && text.startsWith("{", at) && text.stripTrailing().endsWith("}")) {
        fields.add(text.substring(at).strip());
        break;
      }
      if (fields.size() > 1
          && separator == ' '
          && text.startsWith("#", at)
          && !text.substring(at).matches("#\\p{XDigit}{6}\\b.*")) {
        break;
      }
      int start = at;
      for (boolean inQuotes = false;
          at < text.length() && (inQuotes || !separates(outline.charAt(at), separator));
          at++) {
        inQuotes ^= outline.charAt(at) == '"' && text.charAt(start) == '"';
      }
      String field = text.substring(start, at).strip();
      fields.add(
          field.length() > 1 && field.startsWith("\"") && field.endsWith("\"")
              ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
              : field);
    }
    return fields;
  }

  static char separatorOf(String line) {
    String bare = unquoted(line);
    return Collections.max(
        List.of(',', ';', '\t', '|'),
        Comparator.comparingInt(mark -> CharMatcher.is(mark).countIn(bare)));
  }

  static String unquoted(String line) {
    return Tuples.masked(line).replaceAll("\"[^\"]*+\"|\\{(?:'.*|[^}]*+)}", "\"");
  }

  /** Has it no separator but blanks, outside its quotes, tuples and attributes? */
  static boolean isSpaced(String line) {
    return unquoted(line).indexOf(separatorOf(line)) < 0 || split(line).size() == 1;
  }

  /** Splits at the separator that the line has most of. */
  static List<String> split(String line) {
    return split(line, separatorOf(line));
  }

  private static boolean separates(char c, char separator) {
    return c == separator || (separator == ' ' && c == '\t');
  }

  /**
   * The entries of a Python dictionary. A value that no property can hold stays as it is written.
   */
  static Map<String, Object> attributes(String text) {
    checkArgument(
        text.startsWith("{") && text.endsWith("}"),
        "expected attributes in braces, as on the first line");
    Map<String, Object> entries = new LinkedHashMap<>();
    for (String entry : parts(text.substring(1, text.length() - 1), ',')) {
      List<String> pair = parts(entry, ':');
      checkArgument(pair.size() == 2, "expected an attribute like 'weight': 3, not %s", entry);
      if (!pair.get(1).equals("None")) {
        entries.put(scalar(pair.get(0)).getOrElse(pair.get(0)).toString(), value(pair.get(1)));
      }
    }
    return entries;
  }

  private static Object value(String text) {
    if (!text.matches("\\[.*]|\\(.*\\)")) {
      return scalar(text).getOrElse(text);
    }
    List<Option<Object>> items =
        parts(text.substring(1, text.length() - 1), ',').stream().map(LineFields::scalar).toList();
    return items.stream().allMatch(Option::isDefined)
        ? items.stream().map(Option::get).toList()
        : text;
  }

  private static Option<Object> scalar(String written) {
    String text = written.replaceFirst("^np\\.\\w++\\((.*)\\)$", "$1");
    if (text.matches(STRING)) {
      return Option.some(
          ESCAPE
              .matcher(text.substring(1, text.length() - 1))
              .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1)))));
    }
    return switch (text) {
      case "True", "False" -> Option.some(text.equals("True"));
      case "nan", "inf", "-inf" ->
          Option.some(Double.valueOf(text.replace("nan", "NaN").replace("inf", "Infinity")));
      default -> UntypedColumn.number(text);
    };
  }

  private static String unescaped(String escape) {
    if (escape.length() > 1 && "xuU".contains(escape.substring(0, 1))) {
      return Character.toString(Integer.parseInt(escape.substring(1), 16));
    }
    return escape.replace('n', '\n').replace('r', '\r').replace('t', '\t');
  }

  /** Splits outside strings and brackets. */
  private static List<String> parts(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      char first = text.charAt(token.start());
      depth += "([{".indexOf(first) >= 0 ? 1 : ")]}".indexOf(first) >= 0 ? -1 : 0;
      if (depth == 0 && first == separator) {
        parts.add(text.substring(start, token.start()).strip());
        start = token.end();
      }
    }
    if (!text.substring(start).isBlank()) {
      parts.add(text.substring(start).strip());
    }
    return parts;
  }
}
