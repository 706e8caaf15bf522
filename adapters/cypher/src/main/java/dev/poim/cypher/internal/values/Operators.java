package dev.poim.cypher.internal.values;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Cypher's operators, but for those that need the graph. */
final class Operators {
  private Operators() {}

  static Map<String, Function<Object[], Object>> all() {
    Map<String, Function<Object[], Object>> all = new HashMap<>();
    all.put("list", List::of);
    all.put("map", Operators::map);
    all.put("isNull", a -> a[0] == Null.NULL);
    all.put("and", a -> logic(a, false));
    all.put("or", a -> logic(a, true));
    all.put("=", a -> Values.equal(a[0], a[1]));
    all.put("<>", a -> not(Values.equal(a[0], a[1])));
    all.put("not", a -> not(a[0]));
    all.put("<", a -> Values.compare(a[0], a[1], sign -> sign < 0));
    all.put("<=", a -> Values.compare(a[0], a[1], sign -> sign <= 0));
    all.put(">", a -> Values.compare(a[0], a[1], sign -> sign > 0));
    all.put(">=", a -> Values.compare(a[0], a[1], sign -> sign >= 0));
    all.put(
        "in",
        a ->
            a[1] == Null.NULL
                ? a[1]
                : logic(
                    Values.list(a[1]).stream().map(item -> Values.equal(a[0], item)).toArray(),
                    true));
    all.put("starts", onStrings(String::startsWith));
    all.put("ends", onStrings(String::endsWith));
    all.put("contains", onStrings(String::contains));
    all.put("=~", onStrings(Operators::matches));
    all.put("disjoint", a -> Collections.disjoint(asList(a[0]), asList(a[1])));
    all.put("xor", Functions.strict(a -> Arrays.stream(a).filter(Values::isTrue).count() % 2 == 1));
    all.put("+", Functions.strict(a -> plus(a[0], a[1])));
    all.put(
        "||",
        Functions.strict(
            a ->
                a[0] instanceof List
                    ? plus(a[0], Values.list(a[1]))
                    : Values.as(String.class, a[0]) + Values.as(String.class, a[1])));
    all.put("-", arithmetic(Math::subtractExact, (x, y) -> x - y));
    all.put("*", arithmetic(Math::multiplyExact, (x, y) -> x * y));
    all.put("/", arithmetic((x, y) -> y == -1 ? Math.negateExact(x) : x / y, (x, y) -> x / y));
    all.put("%", arithmetic((x, y) -> x % y, (x, y) -> x % y));
    all.put("^", Functions.strict(a -> Math.pow(Functions.real(a[0]), Functions.real(a[1]))));
    all.put(
        "..",
        Functions.strict(
            a ->
                slice(
                    Values.list(a[0]), Values.as(Long.class, a[1]), Values.as(Long.class, a[2]))));
    return all;
  }

  private static Object map(Object[] keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  private static Object not(Object value) {
    return value == Null.NULL ? value : !Values.isTrue(value);
  }

  private static Object logic(Object[] parts, boolean decisive) {
    Object result = !decisive;
    for (Object part : parts) {
      if (part == Null.NULL) {
        result = part;
      } else if (Values.isTrue(part) == decisive) {
        return decisive;
      }
    }
    return result;
  }

  private static Function<Object[], Object> onStrings(BiPredicate<String, String> test) {
    return a ->
        a[0] instanceof String text && a[1] instanceof String other
            ? test.test(text, other)
            : Null.NULL;
  }

  private static boolean matches(String text, String expression) {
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
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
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

  private static List<Object> asList(Object value) {
    return value instanceof List ? Values.list(value) : List.of(value);
  }

  static Object plus(Object first, Object second) {
    if (first instanceof List || second instanceof List) {
      return Stream.concat(asList(first).stream(), asList(second).stream()).toList();
    }
    if (first instanceof String || second instanceof String) {
      return Functions.text(first) + Functions.text(second);
    }
    return arithmetic(Math::addExact, Double::sum).apply(new Object[] {first, second});
  }

  static Function<Object[], Object> arithmetic(
      LongBinaryOperator exact, DoubleBinaryOperator real) {
    return Functions.strict(
        a -> {
          try {
            return a[0] instanceof Long x && a[1] instanceof Long y
                ? (Object) exact.applyAsLong(x, y)
                : (Object) real.applyAsDouble(Functions.real(a[0]), Functions.real(a[1]));
          } catch (ArithmeticException impossible) {
            throw new Failure(a[1].equals(0L) ? "division by zero" : "integer overflow");
          }
        });
  }

  private static List<Object> slice(List<Object> list, long from, long to) {
    int start = (int) Longs.constrainToRange(from < 0 ? from + list.size() : from, 0, list.size());
    return list.subList(
        start, (int) Longs.constrainToRange(to < 0 ? to + list.size() : to, start, list.size()));
  }
}
