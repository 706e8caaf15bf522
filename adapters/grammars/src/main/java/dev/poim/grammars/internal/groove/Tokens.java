package dev.poim.grammars.internal.groove;

import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor in the text of a label. */
final class Tokens {
  private static final int DEEPEST = 40;
  private static final int LONGEST = 200;

  final Marking owner;
  private final String text;
  private int position;
  private int depth;
  private int count;

  Tokens(Marking owner, String text) {
    this.owner = owner;
    this.text = text;
  }

  private int place() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  boolean accept(String mark) {
    boolean found = text.startsWith(mark, place());
    position += found ? mark.length() : 0;
    return counted(found);
  }

  Option<String> take(Pattern token) {
    Matcher matcher = token.matcher(text).region(place(), text.length());
    if (!counted(matcher.lookingAt())) {
      return Option.none();
    }
    position = matcher.end();
    return Option.some(matcher.group());
  }

  private boolean counted(boolean found) {
    if (found && ++count > LONGEST) {
      throw owner.unsupported("more than " + LONGEST + " words and operators");
    }
    return found;
  }

  /** What stands between two marks, with a backslash before a mark or a backslash. */
  Option<String> quoted(char mark) {
    if (!accept(String.valueOf(mark))) {
      return Option.none();
    }
    StringBuilder content = new StringBuilder();
    while (position < text.length() && text.charAt(position) != mark) {
      if (text.startsWith("\\" + mark, position) || text.startsWith("\\\\", position)) {
        position++;
      }
      content.append(text.charAt(position++));
    }
    expect(String.valueOf(mark));
    return Option.some(content.toString());
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw unexpected(mark);
    }
  }

  <T> T nested(Supplier<T> part) {
    if (++depth > DEEPEST) {
      throw owner.unsupported("operators that are nested more than " + DEEPEST + " deep");
    }
    T result = part.get();
    depth--;
    return result;
  }

  <T> T whole(T result) {
    if (place() < text.length()) {
      throw unexpected("the end");
    }
    return result;
  }

  InputException unexpected(String expected) {
    return owner.fault(
        "expected %s, found %s"
            .formatted(expected, place() < text.length() ? text.substring(position) : "the end"));
  }
}
