package dev.poim.cypher.internal.csv;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Python's tuples, as in {@code (0, ('a b', 1))}. NetworkX writes them as the names of nodes with
 * no quotes around them, though they hold commas and spaces.
 */
final class Tuples {
  /** A quoted field, or the start of a tuple or of a call such as {@code frozenset(}. */
  private static final Pattern START =
      Pattern.compile("(?<![^\\s,;|])(?:\"(?:[^\"]++|\"\")*+\"|[\\w.]*+\\()");

  private static final Pattern INSIDE = Pattern.compile(LineFields.STRING + "|[()]");
  private static final Pattern TUPLE = Pattern.compile("(frozenset)?\\(_*+\\)");

  private Tuples() {}

  /** The line with underscores for what its tuples hold, so that no separator is seen there. */
  static String masked(String line) {
    if (line.indexOf('(') < 0) {
      return line;
    }
    char[] masked = line.toCharArray();
    Matcher start = START.matcher(line);
    for (int at = 0; start.find(at); ) {
      at = start.end();
      if (line.charAt(at - 1) == '(') {
        int close = closing(line, at);
        if (close < 0) {
          break;
        }
        // Without a comma, the brackets may belong to two names.
        if (line.substring(at, close).contains(",")) {
          Arrays.fill(masked, at, close, '_');
        }
        at = close;
      }
    }
    return new String(masked);
  }

  static boolean isTuple(String name) {
    return TUPLE.matcher(masked(name)).matches();
  }

  /** Where the bracket closes that has opened just before a place, or -1. */
  private static int closing(String line, int from) {
    int depth = 1;
    for (Matcher token = INSIDE.matcher(line).region(from, line.length()); token.find(); ) {
      char first = line.charAt(token.start());
      depth += first == '(' ? 1 : first == ')' ? -1 : 0;
      if (depth == 0) {
        return token.start();
      }
    }
    return -1;
  }
}
