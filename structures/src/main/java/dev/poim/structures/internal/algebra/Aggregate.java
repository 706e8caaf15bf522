package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.SolutionCounter;
import dev.poim.structures.internal.store.ElementMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value for each group.
 *
 * @param text for a plan
 * @param variable gets the value
 * @param arguments the variables that it reads
 * @param repeats what the repeats of the arguments in one group mean
 * @param accumulator makes the state for all the groups of one run
 */
@SuppressWarnings("ArrayRecordComponent")
public record Aggregate(
    Supplier<String> text,
    int variable,
    int[] arguments,
    Repeats repeats,
    Supplier<Accumulator> accumulator) {
  /** What an aggregate makes of a value that comes again. */
  public enum Repeats {
    /** It takes each one. */
    COUNTED,
    /** It must get each value once, as for DISTINCT. */
    DROPPED,
    /** They change nothing, as in a maximum. */
    HARMLESS
  }

  /**
   * The state of an aggregate for groups that are numbered from zero. It is used on one thread, and
   * gets its rows in order.
   */
  public interface Accumulator {
    /** Makes room for the groups below a number. */
    void reserve(int groups);

    /**
     * Takes some rows.
     *
     * @param groups the group of each row
     * @param arguments a column for each argument, where a cell may be unbound
     * @param weights how many rows each stands for; null for one each
     */
    void add(int[] groups, int[][] arguments, long @Nullable [] weights, int rows);

    /**
     * The number of a group's value, or {@link Elements#UNBOUND}. The group may have had no row.
     */
    int result(int group);
  }

  /**
   * The number of rows that bind {@code counted}, or of all rows if that is -1. {@code encode}
   * gives the element for a count.
   */
  public static Aggregate count(
      Supplier<String> text, int variable, int counted, LongToIntFunction encode) {
    return new Aggregate(
        text,
        variable,
        counted < 0 ? new int[0] : new int[] {counted},
        Repeats.COUNTED,
        () -> new Count(counted >= 0, encode));
  }

  /**
   * The number of different values of some variables. Those of a single one must be bound to count.
   */
  public static Aggregate countDistinct(
      Supplier<String> text,
      int variable,
      int[] counted,
      boolean skipsUnbound,
      LongToIntFunction encode) {
    return new Aggregate(
        text, variable, counted, Repeats.DROPPED, () -> new Count(skipsUnbound, encode));
  }

  /**
   * The first value of the key's variable in the key's order, which also says where an unbound cell
   * stands.
   */
  public static <K> Aggregate first(Supplier<String> text, int variable, SortKey<K> key) {
    return new Aggregate(
        text, variable, new int[] {key.variable()}, Repeats.HARMLESS, () -> new First<>(key));
  }

  private static final class Count implements Accumulator {
    private final boolean skipsUnbound;
    private final LongToIntFunction encode;
    private final ElementMap encoded = new ElementMap();
    private long[] counts = LongArrays.EMPTY_ARRAY;

    Count(boolean skipsUnbound, LongToIntFunction encode) {
      this.skipsUnbound = skipsUnbound;
      this.encode = encode;
    }

    @Override
    public void reserve(int groups) {
      counts = groups <= counts.length ? counts : Arrays.copyOf(counts, Columns.capacity(groups));
    }

    @Override
    public void add(int[] groups, int[][] arguments, long @Nullable [] weights, int rows) {
      int[] values = skipsUnbound && arguments.length > 0 ? arguments[0] : groups;
      for (int row = 0; weights == null && row < rows; row++) {
        counts[groups[row]] += ~values[row] >>> 31;
      }
      for (int row = 0; weights != null && row < rows; row++) {
        counts[groups[row]] =
            SolutionCounter.plus(counts[groups[row]], values[row] < 0 ? 0 : weights[row]);
      }
    }

    @Override
    public int result(int group) {
      long count = counts[group];
      if (count > Character.MAX_VALUE) {
        return encode.applyAsInt(count);
      }
      if (encoded.get((int) count) == ElementMap.ABSENT) {
        encoded.put((int) count, encode.applyAsInt(count));
      }
      return encoded.get((int) count);
    }
  }

  private static final class First<K> implements Accumulator {
    private final SortKey<K> key;
    private final IntFunction<K> values;
    private final IntArrayList best = new IntArrayList();

    First(SortKey<K> key) {
      this.key = key;
      this.values = new ElementCache<>(key.value());
    }

    @Override
    public void reserve(int groups) {
      while (best.size() < groups) {
        best.add(ElementMap.ABSENT);
      }
    }

    @Override
    public void add(int[] groups, int[][] arguments, long @Nullable [] weights, int rows) {
      int[] firsts = best.elements();
      for (int row = 0; row < rows; row++) {
        int value = arguments[0][row];
        int known = firsts[groups[row]];
        if (known == ElementMap.ABSENT
            || (known != value
                && key.order().compare(values.apply(value), values.apply(known)) < 0)) {
          firsts[groups[row]] = value;
        }
      }
    }

    @Override
    public int result(int group) {
      return Math.max(Elements.UNBOUND, best.getInt(group));
    }
  }

  /** Is it a plain count, which need not read a variable that is always bound? */
  boolean isCount() {
    return repeats == Repeats.COUNTED && accumulator.get() instanceof Count;
  }
}
