package dev.poim.structures.internal.text;

import static java.util.Objects.requireNonNullElse;

import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words and literals of the plain syntax, with their places. */
public final class Scanner {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d++(\\.\\d++)?([eE][+-]?\\d++)?|-?Infinity\\b|NaN\\b");
  private static final Pattern CONSTANT =
      Pattern.compile("[-\\d\"\\[]|(true|false|NaN|Infinity|date)(?![\\p{L}\\p{N}_])");

  private final Lines lines;
  private final String text;
  private int position;

  private final boolean showsSource;

  public Scanner(String name, String text) {
    this(name, text, false);
  }

  private Scanner(String name, String text, boolean showsSource) {
    this.lines = new Lines(name, text);
    this.text = text;
    this.showsSource = showsSource;
  }

  /** A scanner whose faults show their line, with a caret. */
  public static Scanner showingSource(String name, String text) {
    return new Scanner(name, text, true);
  }

  /** Skips white space and comments, and returns where the next token starts. */
  public int place() {
    for (boolean inComment = false; position < text.length(); position++) {
      char c = text.charAt(position);
      inComment = c == '#' || (inComment && c != '\n' && c != '\r');
      if (!inComment && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        break;
      }
    }
    return position;
  }

  public boolean atEnd() {
    return place() == text.length();
  }

  public boolean accept(String mark) {
    boolean found = text.startsWith(mark, place());
    position += found ? mark.length() : 0;
    return found;
  }

  /** Takes a word, unless it starts a fact: a relation may be named like a keyword. */
  public boolean acceptKeyword(String keyword) {
    int start = place();
    if (keyword.equals(peek(WORD)) && accept(keyword) && !accept("(")) {
      return true;
    }
    position = start;
    return false;
  }

  /** Is the next thing a word and an opening parenthesis? */
  public boolean atFact() {
    int start = place();
    String word = peek(WORD);
    boolean found = word == null ? accept("`") : accept(word) && accept("(");
    position = start;
    return found;
  }

  public void expect(String mark) {
    if (!accept(mark)) {
      throw unexpected("'" + mark + "'");
    }
  }

  public void expectEnd() {
    if (!atEnd()) {
      throw unexpected("the end");
    }
  }

  private @Nullable String peek(Pattern token) {
    Matcher matcher = token.matcher(text).region(place(), text.length());
    return matcher.lookingAt() ? matcher.group() : null;
  }

  private String take(Pattern token, String what) {
    String found = peek(token);
    if (found == null) {
      throw unexpected(what);
    }
    position += found.length();
    return found;
  }

  public String name(String what) {
    return accept("`") ? quoted('`') : take(WORD, what);
  }

  public Element element() {
    if (accept(":")) {
      return new Symbol(name("a name after ':'"));
    }
    return !accept("?") && peek(CONSTANT) != null
        ? value()
        : Local.named(name("a name or a value"));
  }

  public Value value() {
    if (!accept("[")) {
      return Value.of(scalar());
    }
    List<Object> items = new ArrayList<>();
    while (!accept("]")) {
      if (!items.isEmpty()) {
        expect(",");
      }
      items.add(scalar());
    }
    return Value.of(items);
  }

  private Object scalar() {
    int start = place();
    if (accept("\"")) {
      return quoted('"');
    }
    if (accept("true") || accept("false")) {
      return text.charAt(start) == 't';
    }
    try {
      if (accept("date")) {
        expect("(");
        expect("\"");
        String date = quoted('"');
        expect(")");
        return LocalDate.parse(date);
      }
      String number = take(NUMBER, "a value");
      return number.chars().allMatch(c -> c == '-' || Character.isDigit(c))
          ? (Object) Long.valueOf(number)
          : (Object) Double.valueOf(number);
    } catch (DateTimeException | NumberFormatException bad) {
      throw fault(
          start,
          text.substring(start, position)
              + (bad instanceof DateTimeException
                  ? " is no date like 2020-12-31"
                  : " does not fit in 64 bits"));
    }
  }

  private String quoted(char mark) {
    int start = position - 1;
    StringBuilder content = new StringBuilder();
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == mark) {
        return content.toString();
      }
      if (c == '\n' || c == '\r') {
        break;
      }
      content.append(c == '\\' ? escaped() : c);
    }
    throw fault(start, "this " + mark + " is not closed on its line");
  }

  private char escaped() {
    int simple = position < text.length() ? "nrtbf\\\"`/".indexOf(text.charAt(position)) : -1;
    if (simple >= 0) {
      position++;
      return "\n\r\t\b\f\\\"`/".charAt(simple);
    }
    if (position + 5 > text.length()
        || !text.substring(position, position + 5).matches("u\\p{XDigit}{4}")) {
      throw fault(position - 1, "unknown escape; write a backslash as \\\\");
    }
    position += 5;
    return (char) Integer.parseInt(text, position - 4, position, 16);
  }

  public InputException unexpected(String expected) {
    String found =
        atEnd()
            ? "the end"
            : "'"
                + requireNonNullElse(peek(WORD), Character.toString(text.codePointAt(position)))
                + "'";
    return fault(place(), "expected " + expected + ", found " + found);
  }

  /** Does a literal come next? */
  public boolean atConstant() {
    return peek(CONSTANT) != null || text.startsWith(":", place());
  }

  public boolean isAt(String mark) {
    return text.startsWith(mark, place());
  }

  /** Takes a word, whatever follows it. */
  public boolean acceptWord(String word) {
    return word.equals(peek(WORD)) && accept(word);
  }

  /** Goes back to a place. */
  public void reset(int place) {
    position = place;
  }

  /** The next word, which is not taken. */
  public @Nullable String peekWord() {
    return peek(WORD);
  }

  /** What has been taken since a place. */
  public String since(int place) {
    return text.substring(place, position).strip();
  }

  public Place placeOf(int at) {
    return new Place(lines, at);
  }

  public InputException fault(int at, String cause) {
    return showsSource ? placeOf(at).fault(cause) : placeOf(at).briefFault(cause);
  }
}
