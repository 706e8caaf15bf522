package dev.poim.cypher.internal.dot;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.TextCursor;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import java.util.Locale;
import java.util.Set;

/** The tokens of DOT, with one to look at. */
final class DotTokens {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
  private static final CharMatcher DIGITS = CharMatcher.anyOf("0123456789.").precomputed();
  private static final CharMatcher LETTERS =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.anyOf("0123456789_"))
          .or(CharMatcher.ascii().negate())
          .precomputed();

  private final Report report;
  private final TextCursor text;

  /** Empty at the end, unless it is an id. */
  private String token = "";

  private boolean isId;
  private long line;

  DotTokens(Text text, Report report) {
    this.report = report;
    this.text = new TextCursor(text, report);
    advance();
  }

  long line() {
    return line;
  }

  boolean atId() {
    return isId;
  }

  /** Is the next token this mark or keyword? */
  boolean at(String mark) {
    return !isId && token.equals(mark);
  }

  boolean accept(String mark) {
    boolean found = at(mark);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw expected(mark);
    }
  }

  String id() {
    if (!isId) {
      throw expected("a name");
    }
    String id = token;
    advance();
    return id;
  }

  InputException expected(String what) {
    return report.fault(
        line,
        "expected "
            + what
            + ", but found "
            + (at("") ? "the end of the file" : "'" + Ascii.truncate(token, 40, "...") + "'"));
  }

  private void advance() {
    int next = skipBlanks();
    line = text.line();
    isId = true;
    if (next == TextCursor.END) {
      mark("");
    } else if (next == '"') {
      token = strings();
    } else if (next == '<') {
      token = html();
    } else if (text.accept('-')) {
      if (text.peek() == '>' || text.peek() == '-') {
        mark("-" + text.take("", line));
      } else {
        token = "-" + numeral();
      }
    } else if (DIGITS.matches((char) next)) {
      token = numeral();
    } else if (LETTERS.matches((char) next)) {
      token = text.takeWhile(LETTERS);
      if (KEYWORDS.contains(token.toLowerCase(Locale.ROOT))) {
        mark(token.toLowerCase(Locale.ROOT));
      }
    } else {
      mark(String.valueOf(text.take("", line)));
    }
  }

  private void mark(String mark) {
    token = mark;
    isId = false;
  }

  /** Graphviz splits {@code 2x} in two with a warning, which no author means. */
  private String numeral() {
    String digits = text.takeWhile(DIGITS);
    if (!digits.matches("\\d++\\.?\\d*+|\\.\\d++")) {
      throw report.fault(line, "a name with - or . needs quotes");
    }
    return digits + text.takeWhile(LETTERS);
  }

  /**
   * Strings joined by +. Only a quote and a line break are escaped here; the rest is up to the
   * attribute.
   */
  private String strings() {
    StringBuilder all = new StringBuilder();
    do {
      skipBlanks();
      if (!text.accept('"')) {
        throw report.fault(text.line(), "expected a string after +");
      }
      for (char c = text.take("a string", line); c != '"'; c = text.take("a string", line)) {
        if (c != '\\') {
          text.append(all, c);
        } else if (text.accept('"')) {
          text.append(all, '"');
        } else if (text.accept('\r') || text.peek() == '\n') {
          text.accept('\n');
        } else {
          text.append(all.append(c), text.take("a string", line));
        }
      }
    } while (skipBlanks() == '+' && text.accept('+'));
    return all.toString();
  }

  private String html() {
    StringBuilder all = new StringBuilder();
    int depth = 0;
    do {
      char c = text.take("an HTML string", line);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      text.append(all, c);
    } while (depth > 0);
    return all.substring(1, all.length() - 1);
  }

  private int skipBlanks() {
    while (true) {
      text.takeWhile(CharMatcher.breakingWhitespace());
      long start = text.line();
      if (text.peek() == '#') {
        text.skipLine();
      } else if (!text.accept('/')) {
        return text.peek();
      } else if (text.accept('/')) {
        text.skipLine();
      } else if (text.accept('*')) {
        while (text.take("a comment", start) != '*' || !text.accept('/')) {
          // The comment goes on.
        }
      } else {
        throw report.fault(start, "a name with / needs quotes");
      }
    }
  }
}
