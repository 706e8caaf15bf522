package dev.poim.structures.internal.working;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives the state of a working graph as an immutable store, at once or at any later time. A state
 * is an earlier one and the changes since. When those outnumber the facts, they start afresh.
 */
final class History<A> {
  private static final int ALWAYS_KEPT = 1 << 12;

  private final WorkingGraph<A> graph;
  private @Nullable Era era;

  /** A first state, and a log that is only ever appended to. */
  private final class Era {
    private final Supplier<Store<A>> first;
    private int[] log = new int[64];
    private int length;
    private @Nullable Store<A> latest;
    private int latestLength;
    private boolean wasAsked;

    Era(Supplier<Store<A>> first) {
      this.first = first;
    }

    /** States that are asked for in order cost the changes between them. */
    synchronized Store<A> state(int[] entries, int to, int nextNumber) {
      boolean goesOn = latest != null && latestLength <= to;
      Store<A> known = goesOn ? requireNonNull(latest) : first.get();
      Table[] tables = replay(known, entries, goesOn ? latestLength : 0, to);
      Dictionary<A> dictionary = graph.elements.dictionary();
      boolean isSame =
          (goesOn ? latestLength : 0) == to
              && known.nextNumber() == nextNumber
              && known.dictionary().startsWith(dictionary);
      Store<A> state =
          isSame ? known : new Store<>(graph.signature, dictionary, tables, nextNumber);
      latest = state;
      latestLength = to;
      return state;
    }
  }

  History(WorkingGraph<A> graph, Store<A> start) {
    this.graph = graph;
    this.era = new Era(() -> start);
  }

  void restart(Store<A> state) {
    era = new Era(() -> state);
  }

  void record(int code, int[] values, int offset, int arity) {
    Era current = era;
    if (current == null) {
      return;
    }
    if (current.length + arity >= current.log.length) {
      if (current.length
          > ALWAYS_KEPT
              + (current.wasAsked ? Math.min(1 << 28, 4 * graph.size()) : graph.size() / 8)) {
        era = null;
        return;
      }
      current.log = IntArrays.grow(current.log, current.length + arity + 1);
    }
    current.log[current.length++] = code;
    for (int column = 0; column < arity; column++) {
      current.log[current.length++] = graph.elements.idOf(values[offset + column]);
    }
  }

  /**
   * The state as it is now. This takes constant time, amortised; the store is built when it is
   * asked for.
   */
  Supplier<Store<A>> now() {
    return asOf(graph.elements.nextNumber);
  }

  /** The same, before a step that is being planned took its new numbers. */
  Supplier<Store<A>> asOf(int nextNumber) {
    if (era == null) {
      era = new Era(copy());
    }
    Era current = era;
    current.wasAsked = true;
    int[] entries = current.log;
    int length = current.length;
    return () -> current.state(entries, length, nextNumber);
  }

  private Supplier<Store<A>> copy() {
    Rows[] rows = new Rows[graph.tables.length];
    for (int relation = 0; relation < rows.length; relation++) {
      Tuples table = graph.tables[relation];
      rows[relation] = new Rows(table.arity, table.size());
      int[] ids = new int[table.arity];
      for (int index = table.size() - 1; index >= 0; index--) {
        for (int column = 0; column < ids.length; column++) {
          ids[column] = graph.elements.idOf(table.cells[table.row(index) + column]);
        }
        rows[relation].add(ids);
      }
    }
    int nextNumber = graph.elements.nextNumber;
    return Suppliers.memoize(
        () ->
            new Store<>(
                graph.signature,
                graph.elements.dictionary(),
                Arrays.stream(rows).map(some -> Table.of(some.toRun())).toArray(Table[]::new),
                nextNumber));
  }

  /** Each change undoes the last one of its row, so only those of an odd number count. */
  private static Table[] replay(Store<?> start, int[] entries, int from, int to) {
    Tuples[] odd = new Tuples[start.relations()];
    for (int at = from; at < to; ) {
      int relation = entries[at] / 2;
      int[] row = Arrays.copyOfRange(entries, at + 1, at + 1 + start.table(relation).arity());
      odd[relation] = odd[relation] == null ? Tuples.hashed(row.length) : odd[relation];
      int known = odd[relation].find(row);
      if (known == Tuples.NONE) {
        odd[relation].add(row, 0);
      } else {
        odd[relation].remove(known);
      }
      at += row.length + 1;
    }
    Table[] tables = new Table[odd.length];
    Arrays.setAll(
        tables,
        relation ->
            odd[relation] == null
                ? start.table(relation)
                : toggled(start.table(relation), odd[relation]));
    return tables;
  }

  private static Table toggled(Table table, Tuples changed) {
    Rows rows = new Rows(table.arity(), changed.size());
    for (int index = 0; index < changed.size(); index++) {
      rows.add(
          Arrays.copyOfRange(
              changed.cells, changed.row(index), changed.row(index) + table.arity()));
    }
    Run all = rows.toRun();
    Run present = all.filter(table::contains);
    return table.minus(present).plus(all.minus(present));
  }
}
