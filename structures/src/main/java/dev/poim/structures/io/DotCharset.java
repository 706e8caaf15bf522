package dev.poim.structures.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the encoding that a file of Graphviz declares. That is the attribute {@code charset} of the
 * whole graph, which may come after the text that it decodes.
 */
final class DotCharset {
  private static final int START = 1 << 15;
  private static final int FARTHEST = 1 << 24;
  private static final String COMMENT = "(?:#|//)[^\\r\\n]*+|/\\*(?>.*?\\*/)";
  private static final String GAP = "(?:\\s++|" + COMMENT + ")*+";
  private static final Pattern GRAPH =
      Pattern.compile("(?is)" + GAP + "(?:strict\\b" + GAP + ")?(?:di)?graph[\\s{\"</#]");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)"
              + GAP
              + "(?:\"(?<quoted>(?:[^\"\\\\]++|\\\\.)*+)\"|(?<bare>[-\\w\\x80-\\xFF]++|.))");

  private DotCharset() {}

  /** None where that is UTF-8, or this is no DOT. The bytes are put back. */
  static Option<Charset> declaredIn(InputStream bytes) throws IOException {
    if (!GRAPH.matcher(peek(bytes, START)).lookingAt()) {
      return Option.none();
    }
    String text = peek(bytes, FARTHEST);
    // Graphviz knows these names, and takes any other for UTF-8.
    return switch (text.contains("charset") ? attribute(text).toLowerCase(Locale.ROOT) : "") {
      case "latin-1", "latin1", "l1", "iso-8859-1", "iso_8859-1", "iso8859-1", "iso-ir-100" ->
          Option.some(ISO_8859_1);
      case "big-5", "big5" -> Option.some(Charset.forName("Big5"));
      default -> Option.none();
    };
  }

  private static String peek(InputStream bytes, int length) throws IOException {
    bytes.mark(length);
    byte[] start = bytes.readNBytes(length);
    bytes.reset();
    return new String(start, ISO_8859_1);
  }

  /** The last value that is not given to a subgraph, a node or an edge. */
  private static String attribute(String text) {
    String value = "";
    String previous = "";
    String key = "";
    int depth = 0;
    boolean isInList = false;
    boolean isListOfGraph = false;
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; token.region(at, text.length()).lookingAt(); ) {
      String bare = token.group("bare");
      String word = bare == null ? token.group("quoted") : bare;
      at = token.end();
      if (key.equals("charset") && depth == 1 && (!isInList || isListOfGraph)) {
        value = word;
      }
      key = "=".equals(bare) ? previous : "";
      switch (bare == null ? "" : bare) {
        case "{" -> depth++;
        case "}" -> depth--;
        case "[" -> {
          isInList = true;
          isListOfGraph = previous.equals("]") ? isListOfGraph : previous.equalsIgnoreCase("graph");
        }
        case "]" -> isInList = false;
        case "<" -> at = endOfHtml(text, at);
        default -> {}
      }
      previous = word;
    }
    return value;
  }

  private static int endOfHtml(String text, int start) {
    int at = start;
    for (int open = 1; open > 0 && at < text.length(); at++) {
      open += text.charAt(at) == '<' ? 1 : text.charAt(at) == '>' ? -1 : 0;
    }
    return at;
  }
}
