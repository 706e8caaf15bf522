package dev.poim.structures.models;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import dev.poim.structures.internal.text.Scanner;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A string, a 64-bit integer, a float, a boolean, a date, or a list of those. Values are equal when
 * they have one type and are written alike, so {@code 1} is not {@code 1.0}.
 */
public final class Value implements Element {
  private final Object content;

  private Value(Object content) {
    this.content = content;
  }

  /**
   * The value of a {@code String}, {@code Long}, {@code Integer}, {@code Double}, {@code Boolean},
   * {@code LocalDate}, or a {@code List} of those.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static Value of(Object content) {
    return new Value(
        content instanceof List<?> list
            ? list.stream().map(Value::scalar).collect(ImmutableList.toImmutableList())
            : scalar(content));
  }

  private static Object scalar(@Nullable Object content) {
    if (content instanceof Integer small) {
      return small.longValue();
    }
    if (content instanceof String
        || content instanceof Long
        || content instanceof Double
        || content instanceof Boolean
        || content instanceof LocalDate) {
      return content;
    }
    throw new IllegalArgumentException(
        content + " is no string, integer, float, boolean or date, nor a flat list of those");
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @throws dev.poim.structures.io.InputException if the text is no value
   */
  public static Value parse(String text) {
    Scanner scanner = new Scanner("value", text);
    Value value = scanner.value();
    scanner.expectEnd();
    return value;
  }

  /**
   * A {@code String}, {@code Long}, {@code Double}, {@code Boolean}, {@code LocalDate} or {@code
   * List}.
   */
  public Object get() {
    return content;
  }

  /**
   * Below zero, zero or above as this is less than, equal to or more than the other. Numbers
   * compare exactly, and strings by code point. Lists, NaN and values of two other types have no
   * order.
   */
  public Option<Integer> compare(Value other) {
    if (content instanceof Long one && other.content instanceof Long two) {
      return Option.some(one.compareTo(two));
    }
    if (content instanceof Number one && other.content instanceof Number two) {
      double difference =
          one.doubleValue() == two.doubleValue()
              ? 0
              : Math.signum(one.doubleValue() - two.doubleValue());
      if (Double.isNaN(difference)) {
        return Option.none();
      }
      return Option.some(
          difference != 0 || Double.isInfinite(one.doubleValue())
              ? (int) difference
              : exact(one).compareTo(exact(two)));
    }
    if (content instanceof String one && other.content instanceof String two) {
      return Option.some(Arrays.compare(one.codePoints().toArray(), two.codePoints().toArray()));
    }
    if (content instanceof LocalDate one && other.content instanceof LocalDate two) {
      return Option.some(one.compareTo(two));
    }
    return content instanceof Boolean one && other.content instanceof Boolean two
        ? Option.some(one.compareTo(two))
        : Option.none();
  }

  private static BigDecimal exact(Number number) {
    return number instanceof Long
        ? BigDecimal.valueOf(number.longValue())
        : new BigDecimal(number.doubleValue());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value that && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return content.hashCode();
  }

  /**
   * As in {@code "text"}, {@code 1.5}, {@code date("2020-02-29")} or {@code [1, 2]}; this is Cypher
   * too.
   */
  @Override
  public String toString() {
    return content instanceof List<?> list
        ? list.stream().map(Value::spell).collect(joining(", ", "[", "]"))
        : spell(content);
  }

  private static String spell(Object scalar) {
    return scalar instanceof String text
        ? Names.quote(text, '"')
        : scalar instanceof LocalDate ? "date(\"" + scalar + "\")" : scalar.toString();
  }
}
