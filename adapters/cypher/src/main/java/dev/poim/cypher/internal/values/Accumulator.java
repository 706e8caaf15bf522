package dev.poim.cypher.internal.values;

import com.google.common.collect.ImmutableMap;
import com.google.common.math.Stats;
import com.google.common.primitives.Ints;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One aggregate of one group. */
public final class Accumulator {
  private static final ImmutableMap<String, FunctionType> TYPES =
      ImmutableMap.of(
          "count", FunctionType.of("ANY -> INTEGER"),
          "sum", FunctionType.of("NUMBER -> ANY"),
          "avg", FunctionType.of("NUMBER -> FLOAT"),
          "min", FunctionType.of("ANY -> ANY"),
          "max", FunctionType.of("ANY -> ANY"),
          "collect", FunctionType.of("ANY -> LIST"),
          "stdev", FunctionType.of("NUMBER -> FLOAT"),
          "stdevp", FunctionType.of("NUMBER -> FLOAT"),
          "percentilecont", FunctionType.of("NUMBER NUMBER -> ANY"),
          "percentiledisc", FunctionType.of("NUMBER NUMBER -> ANY"));

  private final String name;
  private final boolean keepsNulls;
  private final @Nullable Set<Object> seen;
  private final List<Object> values = new ArrayList<>(0);
  private long count;
  private Object result = Null.NULL;
  private double percentile = Double.NaN;

  public Accumulator(String name, boolean distinct, boolean keepsNulls) {
    this.keepsNulls = keepsNulls;
    this.name = name;
    this.seen = distinct ? new HashSet<>() : null;
  }

  /** The type of the aggregate of this name, in lower case, if there is one. */
  public static Option<FunctionType> typeOf(String name) {
    return Option.of(TYPES.get(name));
  }

  public boolean isPercentile() {
    return name.startsWith("percentile");
  }

  /** Takes the second argument of a percentile. The first row of a group decides. */
  public void aimAt(Object fraction) {
    if (Double.isNaN(percentile)) {
      percentile = Values.real(fraction);
      if (!(percentile >= 0 && percentile <= 1)) {
        throw new Failure("a percentile lies between 0.0 and 1.0, but got " + fraction);
      }
    }
  }

  /** Takes a value that occurs some times. */
  public void add(Object value, long occurrences) {
    if ((value == Null.NULL && !keepsNulls)
        || (seen != null && !seen.add(Values.groupKey(value)))) {
      return;
    }
    long times = seen == null ? occurrences : 1;
    count += times;
    if (count < 0) {
      throw new Failure("there are more than 2^63 rows");
    }
    switch (name) {
      case "count" -> {}
      case "sum" ->
          result =
              Operators.plus(
                  result == Null.NULL ? 0L : result,
                  Operators.arithmetic(Math::multiplyExact, (x, y) -> x * y, value, times));
      case "avg" ->
          result = (result == Null.NULL ? 0 : (double) result) + Values.real(value) * times;
      case "min", "max" ->
          result =
              result == Null.NULL
                      || Values.order(value, result) * (name.equals("min") ? -1L : 1L) > 0
                  ? value
                  : result;
      default ->
          values.addAll(
              Collections.nCopies(
                  Ints.saturatedCast(times),
                  name.equals("collect") ? value : Values.as(Number.class, value)));
    }
  }

  public Object result() {
    return switch (name) {
      case "count" -> count;
      case "sum" -> count == 0 ? 0L : result;
      case "collect" -> values;
      default -> count == 0 ? Null.NULL : resultOfSome();
    };
  }

  private Object resultOfSome() {
    return switch (name) {
      case "avg" -> (double) result / count;
      case "stdev" -> count == 1 ? 0.0 : statistics().sampleStandardDeviation();
      case "stdevp" -> statistics().populationStandardDeviation();
      case "percentilecont", "percentiledisc" -> percentile();
      default -> result;
    };
  }

  private Stats statistics() {
    return Stats.of(values.stream().mapToDouble(Values::real));
  }

  /** The discrete one is a value as it came, so an integer keeps its bits. */
  private Object percentile() {
    values.sort(Values::order);
    if (name.equals("percentiledisc")) {
      return values.get(Math.max(0, (int) Math.ceil(percentile * values.size()) - 1));
    }
    double position = percentile * (values.size() - 1);
    double below = Values.real(values.get((int) position));
    double above = Values.real(values.get((int) Math.ceil(position)));
    double share = position - Math.floor(position);
    return share == 0 ? below : below * (1 - share) + above * share;
  }
}
