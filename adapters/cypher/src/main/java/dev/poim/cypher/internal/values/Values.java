package dev.poim.cypher.internal.values;

import com.google.common.base.Ascii;
import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import io.vavr.control.Option;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Equality and order, with three-valued logic. */
public final class Values {
  private static final List<Predicate<Object>> TYPES_IN_ORDER =
      List.of(
          Map.class::isInstance,
          value -> value instanceof Entity entity && entity.isNode(),
          Entity.class::isInstance,
          List.class::isInstance,
          Entity.Trail.class::isInstance,
          LocalDate.class::isInstance,
          String.class::isInstance,
          Boolean.class::isInstance,
          value -> value instanceof Number number && !Double.isNaN(number.doubleValue()),
          Number.class::isInstance,
          Null.class::isInstance);

  /** A little under the longest array of a JVM. */
  static final int LONGEST_LIST = Integer.MAX_VALUE - 16;

  private static final int BRIEF = 60;

  private Values() {}

  /** A list can be huge, or hold one list many times, so every loop over one calls this. */
  public static void heedInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** The start of a value, for a message. */
  public static String brief(Object value) {
    StringBuilder text = new StringBuilder();
    spell(value, text);
    return Ascii.truncate(text, BRIEF, "...");
  }

  private static void spell(Object value, StringBuilder text) {
    if (value instanceof Map.Entry<?, ?> entry) {
      spell(entry.getValue(), text.append(entry.getKey()).append(": "));
    } else if (value instanceof List || value instanceof Map) {
      Iterator<?> items = (value instanceof List ? list(value) : map(value).entrySet()).iterator();
      text.append(value instanceof List ? '[' : '{');
      while (items.hasNext() && text.length() <= BRIEF) {
        spell(items.next(), text);
        text.append(items.hasNext() ? ", " : "");
      }
      text.append(value instanceof List ? ']' : '}');
    } else {
      text.append(value);
    }
  }

  static double real(Object value) {
    return as(Number.class, value).doubleValue();
  }

  /** An integer from zero up. */
  public static long count(Object value) {
    long count = as(Long.class, value);
    if (count < 0) {
      throw new Failure("expected an integer from 0 up, but got " + count);
    }
    return count;
  }

  public static Object fromJava(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Values::fromJava).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> entries = new LinkedHashMap<>();
      map.forEach((key, entry) -> entries.put(String.valueOf(key), fromJava(entry)));
      return entries;
    }
    return value == null || value == Null.NULL ? Null.NULL : Value.of(value).get();
  }

  public static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new Failure(
          "expected "
              + describe(type)
              + ", but got "
              + brief(value)
              + ", which is "
              + describe(value.getClass()));
    }
    return type.cast(value);
  }

  private static String describe(Class<?> type) {
    if (List.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      return List.class.isAssignableFrom(type) ? "a list" : "a map";
    }
    return Map.of(
            Long.class,
            "an integer",
            Double.class,
            "a float",
            LocalDate.class,
            "a date",
            Entity.class,
            "a node or relationship",
            Entity.Trail.class,
            "a path",
            Null.class,
            "null")
        .getOrDefault(type, "a " + type.getSimpleName().toLowerCase(Locale.ROOT));
  }

  @SuppressWarnings("unchecked") // Lists at run time hold only values.
  public static List<Object> list(Object value) {
    return as(List.class, value);
  }

  @SuppressWarnings("unchecked") // Maps at run time go from strings to values.
  public static Map<String, Object> map(Object value) {
    return as(Map.class, value);
  }

  /** What UNWIND and FOREACH go through. */
  public static List<Object> items(Object value) {
    return value == Null.NULL ? List.of() : value instanceof List ? list(value) : List.of(value);
  }

  public static boolean isTrue(Object value) {
    return value != Null.NULL && as(Boolean.class, value);
  }

  /** What a property can hold. */
  public static Value storable(Object value) {
    for (Object part : value instanceof List ? list(value) : List.of(value)) {
      if (!isScalar(part)) {
        throw new Failure(
            "a property cannot hold this: "
                + brief(part)
                + " is no string, integer, float, boolean or date, nor a flat list of those");
      }
    }
    return Value.of(value);
  }

  /** True, false or null. */
  public static Object equal(Object first, Object second) {
    if (first == Null.NULL || second == Null.NULL) {
      return Null.NULL;
    }
    if (first instanceof Number && second instanceof Number) {
      return scalarOrder(first, second).contains(0);
    }
    if (first instanceof List<?> one && second instanceof List<?> other) {
      return one.size() != other.size() ? false : allEqual(list(first), list(second));
    }
    if (first instanceof Map<?, ?> one && second instanceof Map<?, ?> other) {
      return !one.keySet().equals(other.keySet())
          ? false
          : allEqual(
              List.copyOf(new TreeMap<>(map(first)).values()),
              List.copyOf(new TreeMap<>(map(second)).values()));
    }
    return first.equals(second);
  }

  private static Object allEqual(List<Object> first, List<Object> second) {
    Object all = true;
    for (int i = 0; i < first.size() && !all.equals(false); i++) {
      heedInterrupt();
      Object same = equal(first.get(i), second.get(i));
      all = same.equals(true) ? all : same;
    }
    return all;
  }

  /** The result of a comparison that holds for some signs. */
  public static Object compare(Object first, Object second, IntPredicate holds) {
    if (first instanceof List<?> one && second instanceof List<?> other) {
      for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
        heedInterrupt();
        if (!equal(one.get(i), other.get(i)).equals(true)) {
          return compare(one.get(i), other.get(i), holds);
        }
      }
      return holds.test(Integer.compare(one.size(), other.size()));
    }
    if (first instanceof Entity one
        && second instanceof Entity other
        && one.isNode() == other.isNode()) {
      return holds.test(order(first, second));
    }
    if ((first instanceof Map && second instanceof Map)
        || (first instanceof Entity.Trail && second instanceof Entity.Trail)) {
      throw new Failure("comparing maps or paths by <, <=, > or >= is not supported");
    }
    Option<Integer> order = scalarOrder(first, second);
    return order.isDefined()
        ? holds.test(order.get())
        : first instanceof Number && second instanceof Number ? false : Null.NULL;
  }

  private static Option<Integer> scalarOrder(Object first, Object second) {
    if (first instanceof Long one && second instanceof Long other) {
      return Option.some(Long.compare(one, other));
    }
    if (first instanceof String one && second instanceof String other) {
      return Option.some(byCodePoints(one, other));
    }
    return isScalar(first) && isScalar(second)
        ? Value.of(first).compare(Value.of(second))
        : Option.none();
  }

  private static int byCodePoints(String first, String second) {
    int common = Math.min(first.length(), second.length());
    int at = 0;
    while (at < common && first.codePointAt(at) == second.codePointAt(at)) {
      at++;
    }
    return at == common
        ? Integer.compare(first.length(), second.length())
        : Integer.compare(first.codePointAt(at), second.codePointAt(at));
  }

  private static boolean isScalar(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof LocalDate;
  }

  /** The total order of ORDER BY, min and max. */
  public static int order(Object first, Object second) {
    heedInterrupt();
    Option<Integer> plain = scalarOrder(first, second);
    if (plain.isDefined()) {
      return plain.get();
    }
    int byType =
        Iterables.indexOf(TYPES_IN_ORDER, type -> type.test(first))
            - Iterables.indexOf(TYPES_IN_ORDER, type -> type.test(second));
    if (byType != 0 || first == Null.NULL || first instanceof Number) {
      return byType;
    }
    return Comparators.<Object, Object>lexicographical(Values::order)
        .compare(sortKey(first), sortKey(second));
  }

  private static List<Object> sortKey(Object value) {
    if (value instanceof Entity entity) {
      return List.of((long) Element.attributes().numberOf(entity.id()), entity.id().toString());
    }
    if (value instanceof Map) {
      SortedMap<String, Object> sorted = new TreeMap<>(map(value));
      return List.of(
          (long) sorted.size(), List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
    }
    return value instanceof Entity.Trail trail ? List.copyOf(trail.steps()) : list(value);
  }

  /**
   * A key that is equal for values which DISTINCT and grouping take to be the same, such as 1 and
   * 1.0.
   */
  public static Object groupKey(Object value) {
    heedInterrupt();
    if (value instanceof Double number && equal(number, number.longValue()).equals(true)) {
      return number.longValue();
    }
    if (value instanceof List) {
      return list(value).stream().map(Values::groupKey).toList();
    }
    return value instanceof Map
        ? ImmutableMap.copyOf(Maps.transformValues(map(value), Values::groupKey))
        : value;
  }
}
