package dev.poim.structures.internal.algebra;

import dev.poim.structures.Multirelation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.ElementMap;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Parallel;
import dev.poim.structures.internal.store.RowList;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps all the rows of a flow. */
final class Results {
  private Results() {}

  static <A> Multirelation<A> table(
      Flow flow, Seq<String> names, int[] variables, Elements<A> elements) {
    Columns ready = flow.inMemory();
    if (ready != null) {
      int[] places = Mapping.map(variables, ready::indexOf);
      return table(names, ready.size(), (row, column) -> ready.get(row, places[column]), elements);
    }
    if (variables.length == 0) {
      long[] count = new long[1];
      Exchange.run(flow, block -> count[0] = Columns.checked(count[0] + block.size));
      return table(names, count[0], (row, column) -> Elements.UNBOUND, elements);
    }
    RowList all = new RowList(variables.length);
    if (flow.parts() > 1 && flow.algebra.mayShare()) {
      // No part need wait for another.
      RowList[] parts = new RowList[flow.parts()];
      Parallel.forEach(
          parts.length,
          () -> {
            int[] current = new int[1];
            IntConsumer worker =
                flow.worker(block -> parts[current[0]].add(block.columns(variables), block.size));
            return part -> {
              current[0] = part;
              parts[part] = new RowList(variables.length);
              worker.accept(part);
            };
          });
      Arrays.stream(parts).forEach(all::append);
    } else {
      Exchange.run(flow, block -> all.add(block.columns(variables), block.size));
    }
    return table(names, all.size(), all::get, elements);
  }

  private static <A> Multirelation<A> table(
      Seq<String> names, long size, IntBinaryOperator cells, Elements<A> elements) {
    return StructureAccess.get()
        .table(
            names,
            Columns.checked(size),
            (row, column) -> {
              int cell = cells.applyAsInt(row, column);
              return cell == Elements.UNBOUND ? null : elements.decode(cell);
            });
  }

  static <A> Store<A> facts(
      Flow flow,
      int[] variables,
      boolean keepsRepeats,
      Iterable<A> constants,
      Function<List<BitSet>, Signature> signatureOf,
      Store<A> data,
      Elements<A> elements) {
    Dictionary<A>.Extension dictionary = data.dictionary().new Extension();
    constants.forEach(dictionary::encode);
    // The numbers of computed values depend on the threads, so they get new ones in the order of
    // the rows.
    ElementMap ids = new ElementMap();
    IntUnaryOperator idOf =
        number -> {
          if (ids.get(number) == ElementMap.ABSENT) {
            ids.put(number, dictionary.encode(elements.decode(number)));
          }
          return ids.get(number);
        };
    Kinds kinds = new Kinds(variables.length, keepsRepeats);
    Exchange.run(flow, block -> kinds.add(block.columns(variables), block.size, elements, idOf));
    Signature signature = signatureOf.apply(List.copyOf(kinds.rows.keySet()));
    List<Rows> rows = List.copyOf(kinds.rows.values());
    int first = signature.relations().size() - rows.size();
    return Store.empty(signature, dictionary.build(), elements.nextNumber())
        .withTables(
            relation ->
                Table.of(
                    relation < first
                        ? Run.empty(signature.relations().get(relation).arity())
                        : rows.get(relation - first).toRun()));
  }

  /** Rows by the columns that they bind. */
  private static final class Kinds {
    final Map<BitSet, Rows> rows = new LinkedHashMap<>();
    private final boolean keepsRepeats;
    private final int[] fact;

    /** A decision tree on the columns, so that a row finds its kind with no hashing. */
    private final Choice root = new Choice();

    private static final class Choice {
      final Choice[] next = new Choice[2];
      @Nullable Rows rows;
    }

    Kinds(int width, boolean keepsRepeats) {
      this.keepsRepeats = keepsRepeats;
      this.fact = new int[width + 1];
    }

    void add(int[][] columns, int count, Elements<?> elements, IntUnaryOperator idOf) {
      for (int row = 0; row < count; row++) {
        Choice choice = root;
        int length = 0;
        for (int[] column : columns) {
          int cell = column[row];
          int isBound = ~cell >>> 31;
          fact[length] = elements.isLocal(cell) ? idOf.applyAsInt(cell) : cell;
          length += isBound;
          if (choice.next[isBound] == null) {
            choice.next[isBound] = new Choice();
          }
          choice = choice.next[isBound];
        }
        if (keepsRepeats || length == 0) {
          fact[length++] = elements.fresh();
        }
        if (choice.rows == null) {
          choice.rows = new Rows(length, 0);
          rows.put(boundIn(columns, row), choice.rows);
        }
        choice.rows.add(fact);
      }
    }

    private static BitSet boundIn(int[][] columns, int row) {
      BitSet bound = new BitSet();
      for (int column = 0; column < columns.length; column++) {
        bound.set(column, columns[column][row] != Elements.UNBOUND);
      }
      return bound;
    }
  }
}
