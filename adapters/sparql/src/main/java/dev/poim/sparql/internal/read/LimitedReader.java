package dev.poim.sparql.internal.read;

import com.google.common.io.CharStreams;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Passes on Turtle, JSON or SPARQL, and refuses it once its brackets nest too deeply or a term is
 * too long. The parsers recurse on the one and buffer the other.
 */
public final class LimitedReader extends FilterReader {
  private static final int DEEPEST_DATA = 5_000;
  private static final int DEEPEST_JSON = 900;
  private static final int DEEPEST_QUERY = 200;

  static final String TOO_LONG =
      "a term is longer than the limit of " + Text.LONGEST_TERM + " characters";

  private final String source;
  private final int deepest;
  private long line = 1;
  private int depth;
  private int length;

  /** The character that ends the current string, IRI or comment; a space outside those. */
  private char closer = ' ';

  /** Quotes in a row; or, just after a string has opened, minus their number. */
  private int quotes;

  /** In a query, what has followed a {@code <} that may yet turn out to be an operator. */
  private final StringBuilder perhapsIri = new StringBuilder();

  private boolean isLong;
  private boolean escaped;

  /** Kept because a parser may swallow what its input throws. */
  @Nullable LimitExceededException exceeded;

  private LimitedReader(String source, Reader text, int deepest) {
    super(text);
    this.source = source;
    this.deepest = deepest;
  }

  static LimitedReader ofTurtle(String source, Reader text) {
    return new LimitedReader(source, text, DEEPEST_DATA);
  }

  static LimitedReader ofJson(String source, Reader text) {
    return new LimitedReader(source, text, DEEPEST_JSON);
  }

  public static LimitedReader ofSparql(String source, Reader text) {
    return new LimitedReader(source, text, DEEPEST_QUERY);
  }

  @Override
  public int read() throws IOException {
    char[] one = new char[1];
    return read(one, 0, 1) < 0 ? -1 : one[0];
  }

  @Override
  public int read(char[] into, int offset, int wanted) throws IOException {
    int count = super.read(into, offset, wanted);
    for (int i = offset; i < offset + count; i++) {
      line += into[i] == '\n' ? 1 : 0;
      if (++length > Text.LONGEST_TERM) {
        throw beyond(TOO_LONG);
      }
      take(into[i]);
    }
    return count;
  }

  private void take(char c) {
    if (escaped) {
      escaped = false;
    } else if (closer == '"' || closer == '\'') {
      inString(c);
    } else if (closer == '>' && deepest == DEEPEST_QUERY) {
      inIriOrAfterOperator(c);
    } else {
      outside(c);
    }
  }

  private void inIriOrAfterOperator(char c) {
    if (c > ' ' && "<>\"{}|^`".indexOf(c) < 0) {
      perhapsIri.append(c);
      return;
    }
    String toReread = c == '>' ? "" : perhapsIri.toString() + c;
    perhapsIri.setLength(0);
    closer = ' ';
    toReread.chars().forEach(again -> take((char) again));
  }

  public String readAll() {
    try {
      return CharStreams.toString(this);
    } catch (IOException failure) {
      throw InputException.of(source, failure);
    }
  }

  private void inString(char c) {
    if (c == closer) {
      quotes += quotes < 0 ? -1 : 1;
      isLong |= quotes == -3;
      closer = quotes == (isLong ? 3 : 1) ? ' ' : closer;
      quotes = quotes == -3 ? 0 : quotes;
    } else if (quotes == -2) {
      // That was an empty string.
      closer = ' ';
      outside(c);
    } else {
      quotes = 0;
      escaped = c == '\\';
    }
  }

  private void outside(char c) {
    if (closer != ' ') {

      closer = c == closer || c == '\r' || (closer == '>' && c <= ' ') ? ' ' : closer;
      return;
    }
    escaped = c == '\\';
    length = c <= ' ' || c == ',' ? 0 : length;
    closer = c == '"' || c == '\'' ? c : c == '<' ? '>' : c == '#' ? '\n' : ' ';
    quotes = -1;
    isLong = false;
    depth +=
        c == '(' || c == '[' || c == '{'
            ? 1
            : (c == ')' || c == ']' || c == '}') && depth > 0 ? -1 : 0;
    if (depth > deepest) {
      throw beyond("brackets are nested beyond the limit of " + deepest);
    }
  }

  private LimitExceededException beyond(String limit) {
    exceeded = new LimitExceededException(InputException.describe(source, line, 0, limit));
    return exceeded;
  }
}
