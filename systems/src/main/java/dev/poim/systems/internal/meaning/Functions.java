package dev.poim.systems.internal.meaning;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.math.DoubleMath;
import com.google.common.math.LongMath;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.text.Comparisons;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import dev.poim.systems.internal.syntax.Name;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The operators and functions of expressions. An overflow, or an argument of the wrong type, is an
 * error at their place.
 */
final class Functions {
  /**
   * One of them.
   *
   * @param takes for each argument, the initials of its types, with {@code n} for a number and
   *     {@code *} for any value
   * @param gives none where it follows from the arguments
   */
  private record Entry(
      Seq<String> takes, Option<Type> gives, Function<List<Object>, Object> body) {}

  private static final ImmutableListMultimap<String, Entry> ALL = table();

  private Functions() {}

  static Set<String> names() {
    return ALL.keySet();
  }

  private static ImmutableListMultimap<String, Entry> table() {
    ImmutableListMultimap.Builder<String, Entry> all = ImmutableListMultimap.builder();
    all.put("+", arithmetic(Math::addExact, Double::sum));
    all.put("+", entry("s *", Type.STRING, values -> concatenate(values.get(0), values.get(1))));
    all.put("+", entry("* s", Type.STRING, values -> concatenate(values.get(0), values.get(1))));
    all.put("-", arithmetic(Math::subtractExact, (a, b) -> a - b));
    all.put(
        "-",
        entry(
            "n",
            null,
            values ->
                values.get(0) instanceof Long whole
                    ? (Object) Math.negateExact(whole)
                    : (Object) (-real(values, 0))));
    all.put("*", arithmetic(Math::multiplyExact, (a, b) -> a * b));
    all.put("/", arithmetic((a, b) -> b == -1 ? Math.negateExact(a) : a / b, (a, b) -> a / b));
    all.put("%", arithmetic((a, b) -> a % b, (a, b) -> a % b));
    all.put(
        "pow", arithmetic((a, b) -> LongMath.checkedPow(a, Math.toIntExact(b)), StrictMath::pow));
    all.put(
        "abs",
        entry(
            "n",
            null,
            values ->
                values.get(0) instanceof Long whole
                    ? (Object) Math.absExact(whole)
                    : (Object) Math.abs(real(values, 0))));
    all.put("sqrt", entry("n", Type.FLOAT, values -> StrictMath.sqrt(real(values, 0))));
    all.put("exp", entry("n", Type.FLOAT, values -> StrictMath.exp(real(values, 0))));
    all.put("log", entry("n", Type.FLOAT, values -> StrictMath.log(real(values, 0))));
    all.put("floor", rounding(RoundingMode.FLOOR));
    all.put("ceil", rounding(RoundingMode.CEILING));
    all.put("round", rounding(RoundingMode.HALF_UP));
    all.put("int", rounding(RoundingMode.DOWN));
    all.put("int", entry("s", Type.INT, values -> Long.valueOf(text(values, 0).strip())));
    all.put(
        "float",
        entry(
            "ns",
            Type.FLOAT,
            values ->
                values.get(0) instanceof String text
                    ? new BigDecimal(text.strip()).doubleValue()
                    : real(values, 0)));
    all.put("string", entry("*", Type.STRING, values -> values.get(0).toString()));
    all.put("symbol", entry("s", Type.ANY, values -> text(values, 0)));
    all.put("length", entry("s", Type.INT, values -> text(values, 0).codePoints().count()));
    all.put("upper", entry("s", Type.STRING, values -> text(values, 0).toUpperCase(Locale.ROOT)));
    all.put("lower", entry("s", Type.STRING, values -> text(values, 0).toLowerCase(Locale.ROOT)));
    all.put(
        "contains",
        entry("s s", Type.BOOLEAN, values -> text(values, 0).contains(text(values, 1))));
    all.put(
        "startsWith",
        entry("s s", Type.BOOLEAN, values -> text(values, 0).startsWith(text(values, 1))));
    all.put(
        "endsWith",
        entry("s s", Type.BOOLEAN, values -> text(values, 0).endsWith(text(values, 1))));
    all.put(
        "substring",
        entry(
            "s i i",
            Type.STRING,
            values -> substring(text(values, 0), (Long) values.get(1), (Long) values.get(2))));
    all.put("indexOf", entry("s s", Type.INT, values -> indexOf(text(values, 0), text(values, 1))));
    all.put(
        "isInt",
        entry("s", Type.BOOLEAN, values -> parses(() -> Long.valueOf(text(values, 0).strip()))));
    all.put(
        "isFloat",
        entry("s", Type.BOOLEAN, values -> parses(() -> new BigDecimal(text(values, 0).strip()))));
    all.put("int32", entry("i", Type.INT, values -> (long) ((Long) values.get(0)).intValue()));
    all.put(
        "near",
        entry(
            "n n n",
            Type.BOOLEAN,
            values -> near(real(values, 0), real(values, 1), real(values, 2))));
    all.put("not", entry("b", Type.BOOLEAN, values -> !(Boolean) values.get(0)));
    all.put(
        "and",
        entry("b b", Type.BOOLEAN, values -> (Boolean) values.get(0) && (Boolean) values.get(1)));
    all.put(
        "or",
        entry("b b", Type.BOOLEAN, values -> (Boolean) values.get(0) || (Boolean) values.get(1)));
    all.put("if", entry("b * *", null, values -> values.get((Boolean) values.get(0) ? 1 : 2)));
    for (String name : List.of("min", "max")) {
      for (String takes : List.of("n n", "s s", "d d")) {
        all.put(name, entry(takes, null, values -> extreme(name, values)));
      }
    }
    return all.build();
  }

  private static Entry entry(
      String takes, @Nullable Type gives, Function<List<Object>, Object> body) {
    return new Entry(Vector.ofAll(Splitter.on(' ').split(takes)), Option.of(gives), body);
  }

  private static Entry arithmetic(LongBinaryOperator exact, DoubleBinaryOperator approximate) {
    return entry(
        "n n",
        null,
        values ->
            values.get(0) instanceof Long a && values.get(1) instanceof Long b
                ? (Object) exact.applyAsLong(a, b)
                : (Object) approximate.applyAsDouble(real(values, 0), real(values, 1)));
  }

  private static Entry rounding(RoundingMode mode) {
    return entry(
        "n",
        Type.INT,
        values ->
            values.get(0) instanceof Double real
                ? (Object) DoubleMath.roundToLong(real, mode)
                : values.get(0));
  }

  private static double real(List<Object> values, int index) {
    return ((Number) values.get(index)).doubleValue();
  }

  private static String text(List<Object> values, int index) {
    return (String) values.get(index);
  }

  private static String concatenate(Object first, Object second) {
    String both = first.toString() + second;
    if (both.length() > Text.LONGEST_TERM) {
      throw new LimitExceededException(
          "a string is longer than the limit of " + Text.LONGEST_TERM + " characters");
    }
    return both;
  }

  private static long indexOf(String text, String part) {
    int index = text.indexOf(part);
    return index < 0 ? index : text.codePointCount(0, index);
  }

  private static boolean parses(Runnable parser) {
    try {
      parser.run();
      return true;
    } catch (NumberFormatException noNumber) {
      return false;
    }
  }

  private static boolean near(double a, double b, double tolerance) {
    return Math.abs(a - b) <= (Math.abs(a) + Math.abs(b) + tolerance) * tolerance;
  }

  private static String substring(String text, long from, long to) {
    return text.codePoints()
        .limit(Math.max(0, to))
        .skip(Math.max(0, from))
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  private static Object extreme(String name, List<Object> values) {
    Object best =
        values.get(
            Floats.isNaN(Value.of(values.get(0)))
                    || Comparisons.holds(
                        Value.of(values.get(1)),
                        name.equals("min") ? "<" : ">",
                        Value.of(values.get(0)))
                ? 1
                : 0);
    return best instanceof Long whole && values.stream().anyMatch(Double.class::isInstance)
        ? (Object) whole.doubleValue()
        : best;
  }

  private static boolean accepts(String takes, Type type) {
    return type != Type.ELEMENT
        && (type == Type.ANY
            || takes.equals("*")
            || (type.isNumber() && takes.contains("n"))
            || takes.indexOf(Character.toLowerCase(type.name().charAt(0))) >= 0);
  }

  private static boolean accepts(String takes, Object content) {
    return takes.equals("*")
        || (content instanceof Number
            ? takes.contains("n") || (content instanceof Long && takes.contains("i"))
            : content instanceof String
                ? takes.contains("s")
                : content instanceof Boolean
                    ? takes.contains("b")
                    : content instanceof LocalDate && takes.contains("d"));
  }

  static void checkComparable(Term.Call call, Seq<Type> types) {
    boolean isOrder = call.function().text().matches("[<>]=?");
    if ((isOrder && types.contains(Type.ELEMENT))
        || !(types.contains(Type.ANY)
            || types.forAll(Type::isNumber)
            || types.get(0) == types.get(1))) {
      throw call.place()
          .fault(
              "%s cannot compare %s with %s"
                  .formatted(call.function(), types.get(0), types.get(1)));
    }
  }

  static Type resultType(Term.Call call, Seq<Type> given) {
    String name = call.function().text();
    if (Comparisons.OPERATORS.contains(name)) {
      checkComparable(call, given);
      return Type.BOOLEAN;
    }
    if (!ALL.containsKey(name)) {
      throw call.function().unknown("function", ALL.keySet());
    }
    Seq<Type> types =
        isVariadic(name) && given.size() > 2
            ? Vector.of(resultType(call, given.init()), given.last())
            : given;
    Seq<Type> results =
        Vector.ofAll(ALL.get(name))
            .filter(entry -> entry.takes.corresponds(types, (takes, type) -> accepts(takes, type)))
            .map(
                entry ->
                    entry.gives.getOrElse(
                        () -> common(name.equals("if") ? types.tail() : types, name)))
            .distinct();
    if (results.isEmpty()) {
      throw call.place().fault("%s cannot take %s".formatted(name, given.mkString(" and ")));
    }
    return results.size() == 1 ? results.head() : Type.ANY;
  }

  private static boolean isVariadic(String name) {
    return name.equals("min") || name.equals("max");
  }

  private static Type common(Seq<Type> types, String name) {
    return types.distinct().size() == 1
        ? types.head()
        : types.forAll(Type::isNumber) && !name.equals("if") ? Type.FLOAT : Type.ANY;
  }

  static Function<List<Element>, Element> of(Name name) {
    if (Comparisons.OPERATORS.contains(name.text())) {
      return values -> Value.of(Comparisons.holds(values.get(0), name.text(), values.get(1)));
    }
    List<Entry> entries = ALL.get(name.text());
    if (name.text().equals("symbol")) {
      return values -> new Symbol(apply(name, entries, values).as(String.class));
    }
    if (name.text().equals("if")) {
      // The table sees a symbol only as its name.
      return values -> {
        apply(name, entries, values);
        return values.get(values.get(0).as(Boolean.class) ? 1 : 2);
      };
    }
    return !isVariadic(name.text())
        ? values -> apply(name, entries, values)
        : values ->
            values.stream().reduce((a, b) -> apply(name, entries, List.of(a, b))).orElseThrow();
  }

  /** The values are sorted first, since a sum of floats depends on their order. */
  static Function<List<Element>, Element> folding(Name name, Type type) {
    String operator =
        switch (name.text()) {
          case "sum" -> "+";
          case "product" -> "*";
          default -> name.text();
        };
    Function<List<Element>, Element> pair = of(new Name(operator, name.place()));
    long unit = operator.equals("*") ? 1 : 0;
    return values ->
        values.stream()
            .sorted(Comparator.comparing(Element::toString))
            .reduce((a, b) -> pair.apply(List.of(a, b)))
            .orElseGet(
                () -> {
                  if (isVariadic(operator)) {
                    throw name.place()
                        .fault(
                            "there is no %s of no values; ask for one with provided"
                                .formatted(name));
                  }
                  return Value.of(
                      type == Type.FLOAT
                          ? (Object) (double) unit
                          : type == Type.STRING ? "" : (Object) unit);
                });
  }

  private static Element apply(Name name, List<Entry> entries, List<Element> arguments) {
    List<Object> contents = new ArrayList<>(arguments.size());
    for (Element argument : arguments) {
      contents.add(
          argument instanceof Value value
              ? value.get()
              : argument instanceof Symbol symbol ? symbol.name() : argument);
    }
    for (Entry entry : entries) {
      boolean fits = entry.takes.size() == contents.size();
      for (int i = 0; fits && i < contents.size(); i++) {
        fits = !(contents.get(i) instanceof Local) && accepts(entry.takes.get(i), contents.get(i));
      }
      if (fits) {
        return checked(name, entry, contents, arguments);
      }
    }
    throw name.place()
        .fault("%s cannot take %s".formatted(name, Vector.ofAll(arguments).mkString(" and ")));
  }

  private static Element checked(
      Name name, Entry entry, List<Object> contents, List<Element> arguments) {
    boolean isOverflow;
    try {
      Object result = entry.body.apply(contents);
      if (!(result instanceof Double real)
          || Double.isFinite(real)
          || contents.stream()
              .anyMatch(given -> given instanceof Double other && !Double.isFinite(other))) {
        return Floats.withOneZero(Value.of(result));
      }
      isOverflow = real.isInfinite() && !name.text().equals("log");
    } catch (ArithmeticException | IllegalArgumentException failed) {
      isOverflow = failed instanceof ArithmeticException;
    }
    boolean isByZero = "/%".contains(name.text()) && real(contents, 1) == 0;
    String cause = isByZero ? "division by zero" : isOverflow ? "overflow" : "no result";
    throw name.place()
        .fault(
            "%s in %s"
                .formatted(
                    cause,
                    new Term.Call(
                        name,
                        Vector.ofAll(arguments)
                            .map(value -> new Term.Literal(value, name.place())))));
  }
}
