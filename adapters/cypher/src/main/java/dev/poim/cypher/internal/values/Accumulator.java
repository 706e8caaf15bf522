package dev.poim.cypher.internal.values;

import com.google.common.collect.ImmutableSet;
import com.google.common.math.Stats;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One aggregate of one group. */
public final class Accumulator {
  public static final ImmutableSet<String> NAMES =
      ImmutableSet.of("count", "sum", "avg", "min", "max", "collect", "stdev", "stdevp");

  private final String name;
  private final boolean keepsNulls;
  private final @Nullable Set<Object> seen;
  private final List<Object> values = new ArrayList<>(0);
  private long count;
  private Object result = Null.NULL;

  public Accumulator(String name, boolean distinct, boolean keepsNulls) {
    this.keepsNulls = keepsNulls;
    this.name = name;
    this.seen = distinct ? new HashSet<>() : null;
  }

  /** Takes a value that occurs some times. */
  public void add(Object value, long occurrences) {
    if ((value == Null.NULL && !keepsNulls)
        || (seen != null && !seen.add(Values.groupKey(value)))) {
      return;
    }
    long times = seen == null ? occurrences : 1;
    count = (long) Operators.plus(count, times);
    switch (name) {
      case "count" -> {}
      case "sum" ->
          result =
              Operators.plus(
                  result == Null.NULL ? 0L : result,
                  Operators.arithmetic(Math::multiplyExact, (x, y) -> x * y)
                      .apply(new Object[] {value, times}));
      case "avg" ->
          result = (result == Null.NULL ? 0 : (double) result) + Functions.real(value) * times;
      case "min", "max" ->
          result =
              result == Null.NULL
                      || Values.order(value, result) * (name.equals("min") ? -1L : 1L) > 0
                  ? value
                  : result;
      default -> values.addAll(Collections.nCopies(Ints.saturatedCast(times), value));
    }
  }

  public Object result() {
    return switch (name) {
      case "count" -> count;
      case "sum" -> count == 0 ? 0L : result;
      case "avg" -> count == 0 ? result : (double) result / count;
      case "collect" -> values;
      case "stdev" ->
          count == 0 ? result : count == 1 ? (Object) 0.0 : statistics().sampleStandardDeviation();
      case "stdevp" -> count == 0 ? result : statistics().populationStandardDeviation();
      default -> result;
    };
  }

  private Stats statistics() {
    return Stats.of(values.stream().mapToDouble(Functions::real));
  }
}
