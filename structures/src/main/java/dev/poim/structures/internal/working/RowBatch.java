package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Rows that a rule has concluded, on their way into a table. Most are known already, and to find
 * that out for many at once overlaps their cache misses.
 */
final class RowBatch {
  private static final int MOST_ROWS = 1 << 13;
  private static final int AT_ONCE = 64;

  private final ChaseGraph<?> graph;
  private final ChaseTable table;
  private final int[] row;
  private final int[] guesses = new int[AT_ONCE];

  /** In a run with a log: for each row, what tells the log its reason. */
  private final List<Runnable> reasons = new ArrayList<>();

  private int[] cells = IntArrays.EMPTY_ARRAY;
  private int size;

  /** It is told of each row that the table gains. */
  IntConsumer onNewRow = added -> {};

  RowBatch(ChaseGraph<?> graph, ChaseTable table) {
    this.graph = graph;
    this.table = table;
    this.row = new int[table.all.arity];
  }

  /** Takes the row that holds {@code values[slot]} for each slot. */
  void offer(int[] values, int[] slots, @Nullable Runnable reason) {
    int at = size * slots.length;
    if (at + slots.length > cells.length) {
      cells = IntArrays.grow(cells, at + slots.length);
    }
    for (int column = 0; column < slots.length; column++) {
      cells[at + column] = values[slots[column]];
    }
    if (reason != null) {
      reasons.add(reason);
    }
    if (++size == MOST_ROWS) {
      flush();
    }
  }

  void flush() {
    for (int first = 0; first < size; first += AT_ONCE) {
      int count = Math.min(AT_ONCE, size - first);
      table.all.guess(cells, first * row.length, count, guesses);
      for (int i = 0, unknown = keepUnknown(first, count); i < unknown; i++) {
        add(guesses[i]);
      }
    }
    size = 0;
    reasons.clear();
  }

  /** Overwrites the guesses with the numbers of the rows for which they were wrong. */
  private int keepUnknown(int first, int count) {
    int[] known = table.all.cells;
    int unknown = 0;
    for (int i = 0, at = first * row.length; i < count; i++, at += row.length) {
      int difference = guesses[i] == Tuples.NONE ? 1 : 0;
      for (int column = 0; column < row.length; column++) {
        difference |= known[guesses[i] + column] ^ cells[at + column];
      }
      guesses[unknown] = first + i;
      unknown += difference == 0 ? 0 : 1;
    }
    return unknown;
  }

  private void add(int index) {
    for (int column = 0; column < row.length; column++) {
      row[column] = cells[index * row.length + column];
    }
    if (!reasons.isEmpty()) {
      reasons.get(index).run();
    }
    int added = graph.add(table, row);
    if (added != Tuples.NONE) {
      onNewRow.accept(added);
    }
  }
}
