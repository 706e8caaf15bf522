package dev.poim.cypher.internal.values;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** The functions that need no graph, by their names in lower case. */
public final class Functions {
  /** The functions of one argument that {@link GraphFunctions} has. */
  private static final Set<String> ON_THE_GRAPH =
      Set.of("id", "elementid", "labels", "type", "keys", "properties", "startnode", "endnode");

  private static final Functions ALL = new Functions();

  private final Map<String, Function<Object[], Object>> bodies = Operators.all();
  private final Map<String, Range<Integer>> arities = new HashMap<>();

  private Functions() {
    ON_THE_GRAPH.forEach(name -> arities.put(name, Range.singleton(1)));
    define(
        "coalesce",
        1,
        Integer.MAX_VALUE,
        a -> Arrays.stream(a).filter(value -> value != Null.NULL).findFirst().orElse(Null.NULL));
    define("nullif", 2, 2, a -> Values.equal(a[0], a[1]).equals(true) ? Null.NULL : a[0]);
    lists();
    strings();
    numbers();
    unary("tostring", Functions::text);
    unary(
        "tointeger",
        value -> value instanceof Boolean truth ? (Object) (truth ? 1L : 0L) : toInteger(value));
    unary(
        "tofloat",
        value ->
            value instanceof String text
                ? Option.<Object>of(Doubles.tryParse(text.strip())).getOrElse(Null.NULL)
                : real(value));
    unary(
        "toboolean",
        value ->
            value instanceof Long number
                ? number != 0
                : value instanceof String text
                    ? Map.<String, Object>of("true", true, "false", false)
                        .getOrDefault(text.strip().toLowerCase(Locale.ROOT), Null.NULL)
                    : Values.as(Boolean.class, value));
    unary("date", Functions::date);
  }

  public static Option<Function<Object[], Object>> pure(String name) {
    return Option.of(ALL.bodies.get(name));
  }

  /** How many arguments a function takes that a query may call. */
  public static Option<Range<Integer>> arity(String name) {
    return Option.of(ALL.arities.get(name));
  }

  private void lists() {
    unary(
        "size",
        value ->
            value instanceof String text
                ? text.codePoints().count()
                : (long) Values.list(value).size());
    unary(
        "isempty",
        value ->
            value instanceof String text
                ? text.isEmpty()
                : value instanceof Map<?, ?> map ? map.isEmpty() : Values.list(value).isEmpty());
    unary("head", value -> Iterables.getFirst(Values.list(value), Null.NULL));
    unary("last", value -> Iterables.getLast(Values.list(value), Null.NULL));
    unary("tail", value -> Values.list(value).stream().skip(1).toList());
    unary(
        "reverse",
        value ->
            value instanceof String text
                ? new StringBuilder(text).reverse().toString()
                : Lists.reverse(Values.list(value)));
    unary("length", value -> (long) Values.as(Entity.Trail.class, value).steps().size() / 2);
    unary(
        "nodes",
        value ->
            Values.as(Entity.Trail.class, value).steps().stream().filter(Entity::isNode).toList());
    unary(
        "relationships",
        value ->
            Values.as(Entity.Trail.class, value).steps().stream()
                .filter(step -> !step.isNode())
                .toList());
    define(
        "range",
        2,
        3,
        a ->
            range(
                Values.as(Long.class, a[0]),
                Values.as(Long.class, a[1]),
                a.length == 2 ? 1 : Values.as(Long.class, a[2])));
  }

  private void strings() {
    Map.<String, UnaryOperator<String>>of(
            "toupper",
            text -> text.toUpperCase(Locale.ROOT),
            "tolower",
            text -> text.toLowerCase(Locale.ROOT),
            "trim",
            String::strip,
            "ltrim",
            String::stripLeading,
            "rtrim",
            String::stripTrailing)
        .forEach((name, body) -> unary(name, value -> body.apply(string(value))));
    define(
        "substring",
        2,
        3,
        strict(
            a ->
                substring(
                    string(a[0]), count(a[1]), a.length == 2 ? Long.MAX_VALUE : count(a[2]))));
    define("left", 2, 2, strict(a -> substring(string(a[0]), 0, count(a[1]))));
    define(
        "right",
        2,
        2,
        strict(
            a ->
                substring(
                    string(a[0]),
                    Math.max(0, string(a[0]).codePoints().count() - count(a[1])),
                    Long.MAX_VALUE)));
    define("replace", 3, 3, strict(a -> string(a[0]).replace(string(a[1]), string(a[2]))));
    define("split", 2, 2, strict(a -> split(string(a[0]), a[1])));
  }

  private static List<String> split(String text, Object separator) {
    if (separator instanceof List) {
      throw new Failure("split() at a list of separators is not supported");
    }
    return string(separator).isEmpty()
        ? text.codePoints().mapToObj(Character::toString).toList()
        : Splitter.on(string(separator)).splitToList(text);
  }

  private void numbers() {
    Map.<String, DoubleUnaryOperator>of(
            "ceil",
            Math::ceil,
            "floor",
            Math::floor,
            "sqrt",
            Math::sqrt,
            "exp",
            Math::exp,
            "log",
            Math::log,
            "log10",
            Math::log10,
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "tan",
            Math::tan)
        .forEach((name, body) -> unary(name, value -> body.applyAsDouble(real(value))));
    unary(
        "abs",
        value ->
            Operators.arithmetic((x, y) -> Math.absExact(x), (x, y) -> Math.abs(x))
                .apply(new Object[] {value, value}));
    unary("sign", value -> (long) Math.signum(real(value)));
    unary("isnan", value -> Double.isNaN(real(value)));
    define("pi", 0, 0, a -> Math.PI);
    define("e", 0, 0, a -> Math.E);
    define(
        "round",
        1,
        2,
        strict(a -> round(real(a[0]), a.length == 1 ? 0 : (int) Math.min(400, count(a[1])))));
  }

  private void unary(String name, UnaryOperator<Object> body) {
    define(name, 1, 1, strict(a -> body.apply(a[0])));
  }

  private void define(String name, int least, int most, Function<Object[], Object> body) {
    bodies.put(name, body);
    arities.put(name, Range.closed(least, most));
  }

  /** Null in, null out. */
  static Function<Object[], Object> strict(Function<Object[], Object> body) {
    return arguments ->
        Arrays.asList(arguments).contains(Null.NULL) ? Null.NULL : body.apply(arguments);
  }

  static double real(Object value) {
    return Values.as(Number.class, value).doubleValue();
  }

  static String text(Object value) {
    return value instanceof Number || value instanceof Boolean || value instanceof LocalDate
        ? value.toString()
        : string(value);
  }

  private static String string(Object value) {
    return Values.as(String.class, value);
  }

  private static long count(Object value) {
    long count = Values.as(Long.class, value);
    if (count < 0) {
      throw new Failure("expected an integer from 0 up, but got " + count);
    }
    return count;
  }

  private static String substring(String text, long from, long length) {
    return text.codePoints()
        .skip(from)
        .limit(length)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** To a whole number a tie goes up; to some decimals it goes away from zero. */
  private static double round(double number, int decimals) {
    if (!Double.isFinite(number) || Math.abs(number) >= 0x1p52) {
      return number;
    }
    return decimals == 0
        ? (double) Math.round(number)
        : BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }

  private static Object toInteger(Object value) {
    if (value instanceof String text) {
      Object number =
          Option.<Object>of(Longs.tryParse(text.strip()))
              .orElse(() -> Option.of(Doubles.tryParse(text.strip())).filter(Double::isFinite))
              .getOrElse(Null.NULL);
      if (number instanceof Double large && Math.abs(large) >= 0x1p63) {
        throw new Failure("integer overflow: " + text);
      }
      return number == Null.NULL ? number : toInteger(number);
    }
    return Values.as(Number.class, value).longValue();
  }

  private static List<Object> range(long from, long to, long step) {
    if (step == 0) {
      throw new Failure("the step of a range cannot be 0");
    }
    BigInteger span = BigInteger.valueOf(to).subtract(BigInteger.valueOf(from));
    BigInteger size =
        span.signum() * Long.signum(step) < 0
            ? BigInteger.ZERO
            : span.divide(BigInteger.valueOf(step)).add(BigInteger.ONE);
    if (size.bitLength() >= Integer.SIZE) {
      throw new Failure("a range cannot have " + size + " items");
    }
    return new AbstractList<>() {
      @Override
      public Object get(int index) {
        return from + step * Objects.checkIndex(index, size());
      }

      @Override
      public int size() {
        return size.intValue();
      }
    };
  }

  private static Object date(Object value) {
    try {
      if (value instanceof Map<?, ?> fields
          && fields.containsKey("year")
          && Set.of("year", "month", "day").containsAll(fields.keySet())) {
        ToIntFunction<String> field =
            name ->
                Ints.saturatedCast(Values.as(Long.class, Values.map(value).getOrDefault(name, 1L)));
        return LocalDate.of(
            field.applyAsInt("year"), field.applyAsInt("month"), field.applyAsInt("day"));
      }
      if (value instanceof Map) {
        throw new Failure("date() of other fields than year, month and day is not supported");
      }
      return value instanceof LocalDate ? value : LocalDate.parse(string(value));
    } catch (DateTimeException bad) {
      throw new Failure(value + " is no date like 2020-12-31");
    }
  }
}
