package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distinct rows in lexicographic order, stored column after column in one array. Immutable. */
public final class Run {
  private static final Run[] EMPTY =
      IntStream.range(0, 8)
          .mapToObj(arity -> new Run(Math.max(1, arity), IntArrays.EMPTY_ARRAY))
          .toArray(Run[]::new);

  private final int arity;
  private final int size;
  private final int[] cells;
  private volatile @Nullable Indexes indexes;

  Run(int arity, int[] cells) {
    this.arity = arity;
    this.size = cells.length / arity;
    this.cells = cells;
  }

  public static Run empty(int arity) {
    return arity < EMPTY.length ? EMPTY[arity] : new Run(arity, IntArrays.EMPTY_ARRAY);
  }

  /** Pairs that are in order: each first value has the second ones up to its end. */
  public static Run ofGroups(IntArrayList firsts, IntArrayList ends, int[] seconds) {
    int size = ends.isEmpty() ? 0 : ends.topInt();
    int[] cells = new int[2 * size];
    if (size == firsts.size()) {
      firsts.getElements(0, cells, 0, size);
    } else {
      for (int group = 0; group < firsts.size(); group++) {
        Arrays.fill(
            cells,
            group == 0 ? 0 : ends.getInt(group - 1),
            ends.getInt(group),
            firsts.getInt(group));
      }
    }
    System.arraycopy(seconds, 0, cells, size, size);
    return new Run(2, cells);
  }

  /**
   * Runs that follow each other in order, laid end to end and widened.
   *
   * @param columns for each new column an old one or, as its complement, a constant id
   */
  public static Run concat(List<Run> parts, int[] columns) {
    long[] starts = new long[parts.size() + 1];
    for (int part = 0; part < parts.size(); part++) {
      starts[part + 1] = starts[part] + parts.get(part).size;
    }
    int size = Rows.checkSize(starts[parts.size()], columns.length);
    int[] cells = new int[size * columns.length];
    Parallel.forEach(
        parts.size(),
        () ->
            index -> {
              Run part = parts.get(index);
              part.copy(new Range(0, part.size), columns, cells, (int) starts[index]);
            });
    return new Run(columns.length, cells);
  }

  /**
   * Some rows, with other columns that keep them in order.
   *
   * @param columns for each new column an old one or, as its complement, a constant id
   */
  public Run slice(Range range, int[] columns) {
    int[] copied = new int[Rows.checkSize(range.size(), columns.length) * columns.length];
    copy(range, columns, copied, 0);
    return new Run(columns.length, copied);
  }

  private void copy(Range range, int[] columns, int[] into, int firstRow) {
    for (int column = 0; column < columns.length; column++) {
      int at = column * (into.length / columns.length) + firstRow;
      if (columns[column] < 0) {
        Arrays.fill(into, at, at + range.size(), ~columns[column]);
      } else {
        System.arraycopy(cells, columns[column] * size + range.from, into, at, range.size());
      }
    }
  }

  public int arity() {
    return arity;
  }

  public int size() {
    return size;
  }

  /** The storage itself, for inner loops: column c starts at {@code c * size()}. */
  public int[] cells() {
    return cells;
  }

  public int get(int row, int column) {
    return cells[column * size + row];
  }

  public int[] row(int row) {
    int[] values = new int[arity];
    for (int column = 0; column < arity; column++) {
      values[column] = get(row, column);
    }
    return values;
  }

  /** What has been derived from these rows. Each part is built when first needed. */
  public Indexes indexes() {
    Indexes known = indexes;
    if (known == null) {
      synchronized (this) {
        known = indexes;
        if (known == null) {
          known = new Indexes(this);
          indexes = known;
        }
      }
    }
    return known;
  }

  /** The rows that start with the first {@code length} of the values. */
  public Range startingWith(int[] values, int length) {
    int from = 0;
    int to = size;
    for (int column = 0; column < length && from < to; column++) {
      int offset = column * size;
      from = lowerBound(cells, offset + from, offset + to, values[column]) - offset;
      to = gallop(cells, offset + from, offset + to, values[column] + 1) - offset;
    }
    return new Range(from, to);
  }

  /** Row numbers, from inclusive to exclusive. */
  public record Range(int from, int to) {
    public int size() {
      return to - from;
    }
  }

  public boolean contains(int[] row) {
    return startingWith(row, arity).size() > 0;
  }

  /** The first position in a sorted range that holds {@code target} or more, expected nearby. */
  public static int gallop(int[] sorted, int from, int to, int target) {
    int step = 1;
    while (step <= to - from && sorted[from + step - 1] < target) {
      from += step;
      step <<= 1;
    }
    return lowerBound(sorted, from, from + Math.min(step - 1, to - from), target);
  }

  private static int lowerBound(int[] sorted, int from, int to, int target) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (sorted[middle] < target) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  public void forEach(Consumer<int[]> visit) {
    for (int row = 0; row < size; row++) {
      visit.accept(row(row));
    }
  }

  public Run filter(Predicate<int[]> test) {
    Rows kept = new Rows(arity, 0);
    int[] values = new int[arity];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < arity; column++) {
        values[column] = get(row, column);
      }
      if (test.test(values)) {
        kept.add(values);
      }
    }
    return kept.toRun();
  }

  public Run map(IntUnaryOperator rename) {
    if (size == 0) {
      return this;
    }
    Rows rows = new Rows(arity, size);
    rows.addAll(this, rename);
    return rows.toRun();
  }

  public Run union(Run other) {
    if (other.size > size) {
      return other.union(this);
    }
    return other.size == 0 ? this : withOrders(RunMerge.union(this, other), other, Run::union);
  }

  public Run minus(Run other) {
    return size == 0 || other.size == 0
        ? this
        : withOrders(RunMerge.minus(this, other), other, Run::minus);
  }

  /** Merging a few rows into an index order is far cheaper than sorting it again. */
  private Run withOrders(Run result, Run change, BinaryOperator<Run> merge) {
    Indexes known = indexes;
    if (known != null && result != this && change.size <= size) {
      result.indexes().inherit(known, change.indexes(), merge);
    }
    return result;
  }

  public boolean hasSameRows(Run other) {
    return Arrays.equals(cells, other.cells);
  }

  int occurrencesByScan(int id) {
    int count = 0;
    for (int cell : cells) {
      count += cell == id ? 1 : 0;
    }
    return count;
  }
}
