package dev.poim.structures.internal.algebra;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.poim.structures.internal.store.Mapping;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Joins rows with an operator that is computed apart: once, or once for each value of the
 * correlated variables that it reads.
 */
final class HashJoin {
  private static final int MOST_REMEMBERED_ROWS = 1 << 20;

  private HashJoin() {}

  static Flow of(Flow in, Operator operator, Demand demand) {
    Flow.Shape shape = operator.joined(in, demand);
    VariableSet shared = in.possible.and(operator.possible);
    int[] seeds = operator.sensitive().and(demand.correlated()).and(in.certain).toArray();
    Demand whole =
        demand.all(demand.needed().and(operator.possible).plus(shared), demand.repeats());
    Flow apart = seeds.length == 0 ? plan(operator, Flow.unit(in.algebra), whole) : null;
    Supplier<Columns> once = Suppliers.memoize(() -> Columns.of(requireNonNull(apart)));
    AtomicBoolean isShown = new AtomicBoolean();
    return in.byBoundness(
        shared,
        shape,
        rows -> {
          int[] keys = shared.and(rows.certain).toArray();
          int[] added = operator.possible.and(demand.needed()).minus(rows.certain).toArray();
          PlanStep record =
              rows.next(
                  shape,
                  () ->
                      (keys.length == 0
                              ? "product with"
                              : "hash join on " + in.algebra.names(keys) + " with")
                          + (seeds.length == 0 ? "" : ", for each " + in.algebra.names(seeds)));
          if (apart != null && !isShown.getAndSet(true)) {
            record.runs(apart);
          }
          Supplier<Index> common = Suppliers.memoize(() -> new Index(once.get(), keys, added));
          Function<int[], Index> seeded =
              values -> {
                Flow flow = plan(operator, seed(in, seeds, values), whole);
                if (!isShown.getAndSet(true)) {
                  record.runs(flow);
                }
                return new Index(Columns.of(flow), keys, added);
              };
          return rows.then(
              operator.joined(rows, demand),
              record,
              true,
              next -> {
                RowBuffer out = new RowBuffer(rows.possible.and(demand.needed()), added, next);
                Remembered indexes = new Remembered(seeds, seeded);
                return block -> {
                  int[][] columns = block.columns(keys);
                  Index fixed = seeds.length == 0 ? common.get() : null;
                  out.start(block);
                  for (int row = 0; row < block.size; row++) {
                    (fixed == null ? indexes.get(block, row) : fixed).probe(columns, row, out);
                  }
                  out.flush();
                };
              });
        });
  }

  private static Flow plan(Operator operator, Flow start, Demand demand) {
    if (!demand.ignoresRepeats()) {
      return operator.pipe(start, demand);
    }
    return Distinct.of(
        operator.pipe(start, demand.needed().isEmpty() ? demand.first(1) : demand), demand);
  }

  private static Flow seed(Flow outer, int[] variables, int[] values) {
    int[][] cells = new int[values.length][];
    Arrays.setAll(cells, index -> new int[] {values[index]});
    Flow.Shape shape = new Flow.Shape(VariableSet.of(variables), VariableSet.of(variables), 1);
    Flow unit = Flow.unit(outer.algebra);
    return unit.restart(
        shape,
        unit.next(shape, () -> "the first " + outer.algebra.names(variables)),
        () -> new Columns(variables, cells, 1));
  }

  /** The indexes of recent values of the correlated variables, on one thread. */
  private static final class Remembered {
    private final int[] seeds;
    private final Function<int[], Index> compute;
    private final Map<IntArrayList, Index> known = new HashMap<>();
    private long rows;

    Remembered(int[] seeds, Function<int[], Index> compute) {
      this.seeds = seeds;
      this.compute = compute;
    }

    Index get(Block block, int row) {
      IntArrayList values = IntArrayList.wrap(Mapping.map(seeds, seed -> block.column(seed)[row]));
      Index index = known.get(values);
      if (index == null) {
        index = compute.apply(values.elements());
        rows += index.rows.size() + Block.CAPACITY;
        if (rows > MOST_REMEMBERED_ROWS) {
          known.clear();
          rows = 0;
        }
        known.put(values, index);
      }
      return index;
    }
  }

  /**
   * Rows by their keys. Those that leave the same keys unbound are indexed together, by the others.
   */
  private static final class Index {
    final Columns rows;
    private final int[] added;
    private final Bucketing[] kinds;

    Index(Columns rows, int[] keys, int[] added) {
      this.rows = rows;
      this.added = Mapping.map(added, rows::indexOf);
      int[] places = Mapping.map(keys, rows::indexOf);
      Map<BitSet, IntArrayList> byKind = new LinkedHashMap<>();
      BitSet bound = new BitSet();
      IntArrayList members = null;
      for (int row = 0; row < rows.size(); row++) {
        for (int key = 0; key < keys.length; key++) {
          if (bound.get(key) == (rows.get(row, places[key]) == Elements.UNBOUND)) {
            bound.flip(key);
            members = null;
          }
        }
        members =
            members == null
                ? byKind.computeIfAbsent((BitSet) bound.clone(), kind -> new IntArrayList())
                : members;
        members.add(row);
      }
      this.kinds =
          byKind.entrySet().stream()
              .map(
                  kind ->
                      new Bucketing(
                          rows, places, kind.getKey().stream().toArray(), kind.getValue()))
              .toArray(Bucketing[]::new);
    }

    void probe(int[][] keys, int row, RowBuffer out) {
      for (Bucketing kind : kinds) {
        int bucket = kind.find(keys, row);
        for (int at = bucket < 0 ? 0 : kind.starts[bucket],
                end = bucket < 0 ? 0 : kind.starts[bucket + 1];
            at < end;
            at++) {
          out.add(row, rows.weight(kind.members[at]));
          for (int i = 0; i < added.length; i++) {
            out.set(i, rows.get(kind.members[at], added[i]));
          }
        }
      }
    }
  }

  /** Some rows, sorted by the number of their key. */
  private static final class Bucketing {
    final int[] starts;
    final int[] members;
    private final int[] used;
    private final KeyTable buckets;

    Bucketing(Columns rows, int[] places, int[] used, IntArrayList some) {
      this.used = used;
      this.buckets = new KeyTable(used.length);
      int[][] keys = new int[used.length][some.size()];
      for (int key = 0; key < used.length; key++) {
        for (int i = 0; i < some.size(); i++) {
          keys[key][i] = rows.get(some.getInt(i), places[used[key]]);
        }
      }
      int[] numbers = new int[some.size()];
      buckets.addAll(keys, numbers.length, numbers);
      this.starts = new int[buckets.size() + 1];
      this.members = Order.byRank(some.toIntArray(), numbers, starts);
    }

    int find(int[][] keys, int row) {
      int[][] own = keys;
      if (used.length < keys.length) {
        own = new int[used.length][];
        Arrays.setAll(own, key -> keys[used[key]]);
      }
      return buckets.find(own, row);
    }
  }
}
