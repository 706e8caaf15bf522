package dev.poim.structures.internal.text;

import dev.poim.structures.io.InputException;

/** A place in a text. Its line is counted only for a message. */
public final class Place {
  private static final int SHOWN_EACH_SIDE = 60;

  private final Lines lines;
  private final int offset;

  Place(Lines lines, int offset) {
    this.lines = lines;
    this.offset = offset;
  }

  private int lineStart() {
    return lines.startAt(offset);
  }

  private long line() {
    return lines.numberAt(offset);
  }

  private int column() {
    return offset - lineStart() + 1;
  }

  public InputException briefFault(String cause) {
    return new InputException(lines.name, line(), column(), cause);
  }

  /** A fault that shows its line, with a caret under this place. */
  public InputException fault(String cause) {
    return briefFault(cause + "\n" + excerpt());
  }

  public String warning(String cause) {
    return InputException.describe(lines.name, line(), column(), cause);
  }

  private String excerpt() {
    String text = lines.text;
    int start = Math.max(lineStart(), offset - SHOWN_EACH_SIDE);
    String before = (start > lineStart() ? "..." : "") + text.substring(start, offset);
    String after =
        text.substring(offset, Math.min(text.length(), offset + SHOWN_EACH_SIDE))
            .lines()
            .findFirst()
            .orElse("");
    return "  "
        + (before + after).replaceAll("\\p{Cc}", " ").stripTrailing()
        + "\n  "
        + " ".repeat(before.codePointCount(0, before.length()))
        + "^";
  }

  /** As in {@code net.poim: line 3, column 7}. */
  @Override
  public String toString() {
    return lines.name + ": line " + line() + ", column " + column();
  }
}
