package dev.poim.cypher.internal.values;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The functions on strings. They count code points. */
final class StringFunctions {
  private StringFunctions() {}

  static void defineIn(Functions table) {
    Map.<String, UnaryOperator<String>>of(
            "toupper", text -> text.toUpperCase(Locale.ROOT),
            "tolower", text -> text.toLowerCase(Locale.ROOT),
            "trim", String::strip,
            "ltrim", String::stripLeading,
            "rtrim", String::stripTrailing)
        .forEach(
            (name, body) ->
                table.defineUnary(name, "STRING -> STRING", value -> body.apply(string(value))));
    table.defineStrict(
        "substring",
        "STRING INTEGER INTEGER? -> STRING",
        a ->
            substring(
                string(a[0]),
                Values.count(a[1]),
                a.length == 2 ? Long.MAX_VALUE : Values.count(a[2])));
    table.defineStrict(
        "left", "STRING INTEGER -> STRING", a -> substring(string(a[0]), 0, Values.count(a[1])));
    table.defineStrict(
        "right",
        "STRING INTEGER -> STRING",
        a ->
            substring(
                string(a[0]),
                Math.max(0, string(a[0]).codePoints().count() - Values.count(a[1])),
                Long.MAX_VALUE));
    table.defineStrict(
        "replace",
        "STRING STRING STRING -> STRING",
        a -> string(a[0]).replace(string(a[1]), string(a[2])));
    table.defineStrict("split", "STRING STRING|LIST -> LIST", a -> split(string(a[0]), a[1]));
  }

  private static String string(Object value) {
    return Values.as(String.class, value);
  }

  private static List<String> split(String text, Object separator) {
    if (separator instanceof List) {
      throw new Failure("split() at a list of separators is not supported");
    }
    return string(separator).isEmpty()
        ? text.codePoints().mapToObj(Character::toString).toList()
        : Splitter.on(string(separator)).splitToList(text);
  }

  private static String substring(String text, long from, long length) {
    return text.codePoints()
        .skip(from)
        .limit(length)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  static boolean matches(String text, String expression) {
    try {
      return Pattern.compile(expression).matcher(new Interruptible(text)).matches();
    } catch (PatternSyntaxException bad) {
      throw new Failure("bad regular expression: " + bad.getDescription());
    }
  }

  /** Lets a time limit stop a regular expression that backtracks. */
  private record Interruptible(String text) implements CharSequence {
    @Override
    public char charAt(int index) {
      Values.heedInterrupt();
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
