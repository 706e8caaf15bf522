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
  static final int DEEPEST_DATA = 5_000;
  static final int DEEPEST_JSON = 900;
  public static final int DEEPEST_QUERY = 200;

  private final String source;
  private final int deepest;
  private long line = 1;
  private int depth;
  private int length;

  /** The character that ends the current string, IRI or comment; a space outside those. */
  private char closer = ' ';

  /** Quotes in a row; or, just after a string has opened, minus their number. */
  private int quotes;

  private boolean isLong;
  private boolean escaped;

  /** Kept because a parser may swallow what its input throws. */
  @Nullable LimitExceededException exceeded;

  public LimitedReader(String source, Reader text, int deepest) {
    super(text);
    this.source = source;
    this.deepest = deepest;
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
        throw beyond("a term is longer than the limit of " + Text.LONGEST_TERM + " characters");
      }
      if (escaped) {
        escaped = false;
      } else if (closer == '"' || closer == '\'') {
        inString(into[i]);
      } else {
        outside(into[i]);
      }
    }
    return count;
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
      // In a query, < may be an operator, which a space then shows.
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
