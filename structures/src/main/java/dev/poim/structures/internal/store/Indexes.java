package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** What is derived from one run, each part when first needed. Safe to share between threads. */
public final class Indexes {
  private final Run run;
  private final Map<IntArrayList, Run> orders = new ConcurrentHashMap<>();
  private final Map<Run.Range, Integer> distinct = new ConcurrentHashMap<>();
  private final Map<Run.Range, Directory> directories = new ConcurrentHashMap<>();
  private volatile @Nullable Int2IntOpenHashMap occurrences;

  private volatile int mostFolded;

  Indexes(Run run) {
    this.run = run;
  }

  /** The same rows with their columns in another order, sorted. */
  public Run ordered(int[] columns) {
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] != i) {
        return orders.computeIfAbsent(
            new IntArrayList(columns), key -> Reordering.of(run, columns));
      }
    }
    return run;
  }

  void inherit(Indexes original, Indexes change, BinaryOperator<Run> merge) {
    original.orders.forEach(
        (columns, ordered) ->
            orders.put(columns, merge.apply(ordered, change.ordered(columns.toIntArray()))));
  }

  /** How many different ids lie between two positions of the run's cells. */
  public int distinct(int from, int to) {
    return distinct.computeIfAbsent(
        new Run.Range(from, to),
        key -> {
          IdSet ids = new IdSet();
          for (int cell = from; cell < to; cell++) {
            ids.add(run.cells()[cell]);
          }
          return ids.size();
        });
  }

  /** A directory of a sorted stretch of the run's cells, unless it is empty. */
  public @Nullable Directory directory(int from, int to) {
    return from < to
        ? directories.computeIfAbsent(
            new Run.Range(from, to), key -> new Directory(run.cells(), from, to))
        : null;
  }

  /** The same, if it has been built. */
  public @Nullable Directory knownDirectory(int from, int to) {
    return directories.get(new Run.Range(from, to));
  }

  /** A place for each id in a bitmap, where the two ranges of ids take turns. */
  public static int folded(int id) {
    return (id << 1 | id >>> 30) & Integer.MAX_VALUE;
  }

  /** The greatest {@link #folded} place of the run's ids. */
  public int mostFolded() {
    int most = mostFolded;
    if (most == 0) {
      for (int cell : run.cells()) {
        most = Math.max(most, folded(cell));
      }
      mostFolded = most;
    }
    return most;
  }

  int occurrences(int id) {
    Int2IntOpenHashMap counts = occurrences;
    if (counts == null) {
      counts = new Int2IntOpenHashMap();
      for (int cell : run.cells()) {
        counts.addTo(cell, 1);
      }
      occurrences = counts;
    }
    return counts.get(id);
  }
}
