package dev.poim.structures.internal.join;

import static java.util.stream.Collectors.joining;

import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Parallel;
import dev.poim.structures.internal.store.RowList;
import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Runs a join in bulk. The values of its first level are cut into ranges for threads to share; the
 * result does not depend on how they do.
 */
public final class Solutions {
  private interface RangeSearch {
    void run(int from, int to);
  }

  private Solutions() {}

  /** Some slots of every solution, in the join's order. */
  public static RowList list(Plan plan, int[] slots) {
    int[] cuts = plan.cuts();
    RowList[] parts = new RowList[cuts.length - 1];
    Parallel.forEach(
        parts.length,
        () -> {
          if (BlockJoin.suits(plan, plan.order.length - 1)) {
            BlockJoin blocks = new BlockJoin(plan);
            int[] current = new int[1];
            blocks.onBlock(
                slots, plan.order, (columns, rows) -> parts[current[0]].add(columns, rows));
            return part -> {
              current[0] = part;
              parts[part] = new RowList(slots.length);
              blocks.run(cuts[part], cuts[part + 1]);
            };
          }
          Join join = plan.all();
          return part -> {
            parts[part] = new RowList(slots.length);
            join.restart(cuts[part], cuts[part + 1]);
            for (int count = join.nextBatch(); count > 0; count = join.nextBatch()) {
              parts[part].add(join.values(), slots, join.batchSlot(), join.batch(), count);
            }
          };
        });
    RowList all = new RowList(slots.length);
    Arrays.stream(parts).forEach(all::append);
    return all;
  }

  public static long count(Plan plan) {
    int[] cuts = plan.isConnected() ? plan.cuts() : new int[] {0, Ids.END};
    long[] counts = new long[cuts.length - 1];
    Parallel.forEach(
        counts.length,
        () -> {
          Join join = plan.all();
          return part -> {
            join.restart(cuts[part], cuts[part + 1]);
            counts[part] = join.count();
          };
        });
    return Arrays.stream(counts).reduce(0, SolutionCounter::plus);
  }

  /**
   * For each of some row patterns, the set of its rows over all the solutions.
   *
   * @param patterns a column holds a slot or, as its complement, a constant id
   */
  public static List<Run> sets(Query query, List<int[]> patterns) {
    BitSet needed = new BitSet();
    List<int[]> varying = new ArrayList<>();
    for (int[] pattern : patterns) {
      IntArrayList slots = new IntArrayList(pattern.length);
      for (int slot : pattern) {
        if (slot >= 0 && !slots.contains(slot)) {
          slots.add(slot);
          needed.set(slot);
        }
      }
      varying.add(slots.toIntArray());
    }
    Plan plan =
        query.planFor(
            needed, varying.isEmpty() || varying.get(0).length == 0 ? -1 : varying.get(0)[0]);
    int[] cuts = plan.lastLevel(needed) < 0 ? new int[] {0, Ids.END} : plan.cuts();
    List<DistinctRows> sets = new ArrayList<>();
    varying.forEach(
        slots ->
            sets.add(
                new DistinctRows(
                    slots,
                    plan.order.length > 0 && slots.length > 0 && plan.order[0] == slots[0],
                    cuts.length - 1)));
    Parallel.forEach(
        cuts.length - 1,
        () -> {
          DistinctRows.Collector[] collectors = new DistinctRows.Collector[sets.size()];
          Arrays.setAll(collectors, index -> sets.get(index).newCollector());
          RangeSearch search =
              BlockJoin.suits(plan, plan.lastLevel(needed))
                  ? inBlocks(plan, varying, collectors)
                  : joining(plan.witnesses(needed), collectors);
          return part -> {
            search.run(cuts[part], cuts[part + 1]);
            for (DistinctRows.Collector collector : collectors) {
              collector.endRange(part);
            }
          };
        });
    List<Run> runs = new ArrayList<>();
    for (int index = 0; index < patterns.size(); index++) {
      runs.add(sets.get(index).toRun(patterns.get(index)));
    }
    return runs;
  }

  private static RangeSearch inBlocks(
      Plan plan, List<int[]> slots, DistinctRows.Collector[] collectors) {
    BlockJoin blocks = new BlockJoin(plan);
    for (int index = 0; index < collectors.length; index++) {
      blocks.onBlock(slots.get(index), slots.get(index), collectors[index]);
    }
    return blocks::run;
  }

  private static RangeSearch joining(Join join, DistinctRows.Collector[] collectors) {
    return (from, to) -> {
      join.restart(from, to);
      for (int count = join.nextBatch(); count > 0; count = join.nextBatch()) {
        for (DistinctRows.Collector collector : collectors) {
          collector.add(join.values(), join.batchSlot(), join.batch(), count);
        }
      }
    };
  }
}
