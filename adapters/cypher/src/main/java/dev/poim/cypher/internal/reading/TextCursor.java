package dev.poim.cypher.internal.reading;

import com.google.common.base.CharMatcher;
import dev.poim.structures.io.Text;

/** The characters of a text one by one, with their line. */
public final class TextCursor {
  /** What {@link #peek} gives after the last character. */
  public static final int END = -1;

  private final Text text;
  private final Report report;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;
  private long line = 1;

  public TextCursor(Text text, Report report) {
    this.text = text;
    this.report = report;
  }

  public long line() {
    return line;
  }

  public int peek() {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, text.read(buffer, 0, buffer.length));
    }
    return position < limit ? buffer[position] : END;
  }

  /** Takes a character, where there must be one. */
  public char take(String within, long since) {
    int next = peek();
    if (next == END) {
      throw report.fault(since, within + " is not closed");
    }
    position++;
    line += next == '\n' || (next == '\r' && peek() != '\n') ? 1 : 0;
    return (char) next;
  }

  public boolean accept(char wanted) {
    return peek() == wanted && take("", line) == wanted;
  }

  public String takeWhile(CharMatcher wanted) {
    StringBuilder taken = new StringBuilder();
    while (peek() != END && wanted.matches((char) peek())) {
      append(taken, take("", line));
    }
    return taken.toString();
  }

  public void skipLine() {
    takeWhile(CharMatcher.noneOf("\r\n"));
  }

  /** Adds to a term, up to the limit on its length. */
  public void append(StringBuilder term, char next) {
    report.checkLength(line, term.append(next).length());
  }
}
