package dev.poim.cypher.internal.values;

import com.google.common.primitives.Doubles;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** {@code toInteger} and its like, each with its {@code OrNull} and {@code List} forms. */
final class Conversions {
  private static final int DIGITS_OF_A_LONG = 19;

  private Conversions() {}

  static void defineIn(Functions table) {
    define(table, "tostring", "STRING|NUMBER|BOOLEAN|DATE", Type.STRING, Conversions::text);
    define(table, "tointeger", "STRING|NUMBER|BOOLEAN", Type.INTEGER, Conversions::integer);
    define(table, "tofloat", "STRING|NUMBER", Type.FLOAT, Conversions::real);
    define(table, "toboolean", "STRING|INTEGER|BOOLEAN", Type.BOOLEAN, Conversions::truth);
  }

  private static void define(
      Functions table, String name, String from, Type to, UnaryOperator<Object> convert) {
    UnaryOperator<Object> orNull =
        value -> {
          try {
            return convert.apply(value);
          } catch (Failure unfit) {
            return Null.NULL;
          }
        };
    table.defineUnary(name, from + " -> " + to, convert);
    table.defineUnary(name + "ornull", "ANY -> " + to, orNull);
    table.defineUnary(
        name + "list", "LIST -> LIST", list -> Values.list(list).stream().map(orNull).toList());
  }

  static String text(Object value) {
    return value instanceof Number || value instanceof Boolean || value instanceof LocalDate
        ? value.toString()
        : Values.as(String.class, value);
  }

  private static Object real(Object value) {
    return value instanceof String text
        ? Option.<Object>of(Doubles.tryParse(text.strip())).getOrElse(Null.NULL)
        : Values.real(value);
  }

  private static Object truth(Object value) {
    if (value instanceof String text) {
      return Map.<String, Object>of("true", true, "false", false)
          .getOrDefault(text.strip().toLowerCase(Locale.ROOT), Null.NULL);
    }
    return value instanceof Long number ? number != 0 : Values.as(Boolean.class, value);
  }

  private static Object integer(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? 1L : 0L;
    }
    if (value instanceof String text) {
      try {
        return truncate(new BigDecimal(text.strip()), value);
      } catch (NumberFormatException noNumber) {
        return Null.NULL;
      }
    }
    if (value instanceof Double number && (number >= 0x1p63 || number < -0x1p63)) {
      throw overflow(value);
    }
    return Values.as(Number.class, value).longValue();
  }

  /** It does not go through a float, which has only 53 bits. */
  private static long truncate(BigDecimal number, Object written) {
    long digits = (long) number.precision() - number.scale();
    if (number.signum() == 0 || digits <= 0) {
      return 0;
    }
    if (digits > DIGITS_OF_A_LONG || number.toBigInteger().bitLength() >= Long.SIZE) {
      throw overflow(written);
    }
    return number.longValue();
  }

  private static Failure overflow(Object value) {
    return new Failure("integer overflow: " + Values.brief(value) + " does not fit in 64 bits");
  }
}
