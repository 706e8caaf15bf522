package dev.poim.cypher.internal.values;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;

/** Cypher's operators. */
final class Operators {
  private static final String TEST = "ANY ANY -> BOOLEAN";
  private static final String LOGIC = "BOOLEAN+ -> BOOLEAN";

  private Operators() {}

  static void defineIn(Functions table) {
    table.define("list", "ANY+ -> LIST", List::of);
    table.define("map", "ANY+ -> MAP", Operators::map);
    table.define("overlay", "MAP MAP -> MAP", a -> overlay(Values.map(a[0]), Values.map(a[1])));
    table.declare(".", "MAP|NODE|RELATIONSHIP|DATE STRING -> ANY");
    table.declare("[]", "LIST|MAP|NODE|RELATIONSHIP|DATE INTEGER|STRING -> ANY");
    table.declare("hasLabel", "NODE|RELATIONSHIP STRING -> BOOLEAN");
    table.defineStrict(
        "..",
        "LIST INTEGER INTEGER -> LIST",
        a -> slice(Values.list(a[0]), Values.as(Long.class, a[1]), Values.as(Long.class, a[2])));
    defineTests(table);
    table.defineStrict("+", "ANY ANY -> ANY", a -> plus(a[0], a[1]));
    table.defineStrict(
        "||",
        "STRING|LIST STRING|LIST -> ANY",
        a ->
            a[0] instanceof List
                ? plus(a[0], Values.list(a[1]))
                : Values.as(String.class, a[0]) + Values.as(String.class, a[1]));
    defineArithmetic(table, "-", Math::subtractExact, (x, y) -> x - y);
    defineArithmetic(table, "*", Math::multiplyExact, (x, y) -> x * y);
    defineArithmetic(table, "/", (x, y) -> y == -1 ? Math.negateExact(x) : x / y, (x, y) -> x / y);
    defineArithmetic(table, "%", (x, y) -> x % y, (x, y) -> x % y);
    table.defineStrict(
        "^", "NUMBER NUMBER -> FLOAT", a -> Math.pow(Values.real(a[0]), Values.real(a[1])));
  }

  private static void defineTests(Functions table) {
    table.define("isNull", "ANY -> BOOLEAN", a -> a[0] == Null.NULL);
    table.define("and", LOGIC, a -> logic(a, false));
    table.define("or", LOGIC, a -> logic(a, true));
    table.define("not", LOGIC, a -> not(a[0]));
    table.defineStrict("xor", LOGIC, a -> Arrays.stream(a).filter(Values::isTrue).count() % 2 == 1);
    table.define("=", TEST, a -> Values.equal(a[0], a[1]));
    table.define("<>", TEST, a -> not(Values.equal(a[0], a[1])));
    table.define("<", TEST, a -> Values.compare(a[0], a[1], sign -> sign < 0));
    table.define("<=", TEST, a -> Values.compare(a[0], a[1], sign -> sign <= 0));
    table.define(">", TEST, a -> Values.compare(a[0], a[1], sign -> sign > 0));
    table.define(">=", TEST, a -> Values.compare(a[0], a[1], sign -> sign >= 0));
    table.define(
        "in", "ANY LIST -> BOOLEAN", a -> a[1] == Null.NULL ? a[1] : in(a[0], Values.list(a[1])));
    table.define("starts", TEST, onStrings(String::startsWith));
    table.define("ends", TEST, onStrings(String::endsWith));
    table.define("contains", TEST, onStrings(String::contains));
    table.define("=~", TEST, onStrings(StringFunctions::matches));
    table.define("apart", "ANY+ -> BOOLEAN", Operators::apart);
  }

  private static void defineArithmetic(
      Functions table, String name, LongBinaryOperator exact, DoubleBinaryOperator real) {
    table.defineStrict(name, "NUMBER NUMBER -> ANY", a -> arithmetic(exact, real, a[0], a[1]));
  }

  private static Object map(Object[] keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  private static Object overlay(Map<String, Object> below, Map<String, Object> above) {
    Map<String, Object> both = new LinkedHashMap<>(below);
    both.putAll(above);
    return both;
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

  private static Object in(Object wanted, List<Object> list) {
    Object found = false;
    for (int i = 0; i < list.size() && !found.equals(true); i++) {
      Values.heedInterrupt();
      Object same = Values.equal(wanted, list.get(i));
      found = same.equals(false) ? found : same;
    }
    return found;
  }

  /** Does the first relationship, or list of them, share none with the others? */
  private static boolean apart(Object[] parts) {
    Set<Object> first = new HashSet<>(asList(parts[0]));
    return Arrays.stream(parts, 1, parts.length)
        .allMatch(other -> asList(other).stream().noneMatch(first::contains));
  }

  private static Function<Object[], Object> onStrings(BiPredicate<String, String> test) {
    return a ->
        a[0] instanceof String text && a[1] instanceof String other
            ? test.test(text, other)
            : Null.NULL;
  }

  private static List<Object> asList(Object value) {
    return value instanceof List ? Values.list(value) : List.of(value);
  }

  static Object plus(Object first, Object second) {
    if (first instanceof List || second instanceof List) {
      if ((long) asList(first).size() + asList(second).size() > Values.LONGEST_LIST) {
        throw new Failure("a list cannot have more than " + Values.LONGEST_LIST + " items");
      }
      Values.heedInterrupt();
      return Stream.concat(asList(first).stream(), asList(second).stream()).toList();
    }
    if (first instanceof String || second instanceof String) {
      return Conversions.text(first) + Conversions.text(second);
    }
    return arithmetic(Math::addExact, Double::sum, first, second);
  }

  static Object arithmetic(
      LongBinaryOperator exact, DoubleBinaryOperator real, Object first, Object second) {
    try {
      return first instanceof Long x && second instanceof Long y
          ? (Object) exact.applyAsLong(x, y)
          : (Object) real.applyAsDouble(Values.real(first), Values.real(second));
    } catch (ArithmeticException impossible) {
      throw new Failure(second.equals(0L) ? "division by zero" : "integer overflow");
    }
  }

  private static List<Object> slice(List<Object> list, long from, long to) {
    int start = (int) Longs.constrainToRange(from < 0 ? from + list.size() : from, 0, list.size());
    return list.subList(
        start, (int) Longs.constrainToRange(to < 0 ? to + list.size() : to, start, list.size()));
  }
}
