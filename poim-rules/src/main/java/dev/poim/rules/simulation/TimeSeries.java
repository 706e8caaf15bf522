package dev.poim.rules.simulation;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The numbers of matches of some patterns at some times, over the runs of a simulation. It is
 * immutable.
 */
public final class TimeSeries {
  private final List<String> patterns;
  private final double[] times;
  private final Moments moments;
  private final long events;

  TimeSeries(List<String> patterns, double[] times, Moments moments, long events) {
    this.patterns = patterns;
    this.times = times;
    this.moments = moments;
    this.events = events;
  }

  /** The names of the patterns. */
  public List<String> patterns() {
    return patterns;
  }

  /** When they were counted. */
  public List<Double> times() {
    return Collections.unmodifiableList(Doubles.asList(times));
  }

  /**
   * For each time, the mean over the runs.
   *
   * @throws IllegalArgumentException if no such pattern was counted
   */
  public List<Double> means(String pattern) {
    return column(pattern, moments::mean);
  }

  /** For each time, the sample standard deviation over the runs; of one run, zero. */
  public List<Double> deviations(String pattern) {
    return column(pattern, moments::deviation);
  }

  /** How many runs there were. */
  public int runs() {
    return moments.runs();
  }

  /** How many steps they took together. */
  public long events() {
    return events;
  }

  private List<Double> column(String pattern, IntToDoubleFunction cell) {
    int column = patterns.indexOf(pattern);
    checkArgument(column >= 0, "%s is not among the counted patterns %s", pattern, patterns);
    return IntStream.range(0, times.length)
        .mapToObj(row -> cell.applyAsDouble(row * patterns.size() + column))
        .toList();
  }
}
