package dev.poim.structures.internal.join;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Parallel;
import dev.poim.structures.internal.store.RowList;
import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Runs a join in bulk. The values of its first level are cut into ranges for threads to share; the
 * result does not depend on how they do.
 */
public final class Solutions {
  private interface RangeSearch {
    void run(int from, int to);
  }

  private static final int LONGEST_UNCOUNTED = 2;

  private Solutions() {}

  /** Some slots of every solution, in the join's order. */
  public static RowList list(Plan plan, int[] slots) {
    int[] cuts = plan.cuts();
    RowList[] parts = new RowList[cuts.length - 1];
    Parallel.forEach(
        parts.length,
        () -> {
          int[] current = new int[1];
          BlockSearch search =
              new BlockSearch(
                  plan,
                  slots,
                  BlockSearch.Repeats.LISTED,
                  1,
                  (columns, origins, weights, rows) -> parts[current[0]].add(columns, rows));
          return part -> {
            current[0] = part;
            parts[part] = new RowList(slots.length);
            search.run(cuts[part], cuts[part + 1]);
          };
        });
    RowList all = new RowList(slots.length);
    Arrays.stream(parts).forEach(all::append);
    return all;
  }

  /**
   * The number of solutions. Where no count could be used twice, blocks of weights are quicker than
   * the {@link SolutionCounter}.
   */
  public static long count(Plan quick) {
    boolean isHeavy = quick.isHeavy(1) && quick.isConnected();
    if (isHeavy && quick.trunkLength() > LONGEST_UNCOUNTED && TreeCount.suits(quick.query)) {
      TreeCount tree = new TreeCount(quick.query);
      if (tree.cost() < quick.cost()) {
        return tree.count();
      }
    }
    Plan bulk =
        isHeavy && (quick.isCyclic() || quick.trunkLength() <= 2 || !quick.query.guards.isEmpty())
            ? quick.query.planInBulk()
            : null;
    boolean inBlocks =
        bulk != null
            && BlockJoin.suits(bulk, bulk.order.length - 1, 1)
            && (bulk.trunkLength() <= LONGEST_UNCOUNTED || !SolutionCounter.recurs(bulk));
    Plan plan = bulk == null ? quick : bulk;
    int[] cuts = plan.isConnected() ? plan.cuts() : new int[] {0, Ids.END};
    long[] counts = new long[cuts.length - 1];
    Parallel.forEach(
        counts.length,
        () -> inBlocks ? weighing(plan, cuts, counts) : counting(plan.all(), cuts, counts));
    return Arrays.stream(counts).reduce(0, SolutionCounter::plus);
  }

  private static IntConsumer counting(Join join, int[] cuts, long[] counts) {
    return part -> {
      join.restart(cuts[part], cuts[part + 1]);
      counts[part] = join.count();
    };
  }

  private static IntConsumer weighing(Plan plan, int[] cuts, long[] counts) {
    int[] current = new int[1];
    BlockSearch search =
        new BlockSearch(
            plan,
            new int[0],
            BlockSearch.Repeats.WEIGHED,
            1,
            (columns, origins, weights, rows) ->
                counts[current[0]] =
                    SolutionCounter.plus(counts[current[0]], SolutionCounter.sum(weights, rows)));
    return part -> {
      current[0] = part;
      search.run(cuts[part], cuts[part + 1]);
    };
  }

  /**
   * For each of some row patterns, the set of its rows over all the solutions.
   *
   * @param patterns a column holds a slot or, as its complement, a constant id
   */
  public static List<Run> sets(Query query, List<int[]> patterns) {
    return sets(planForSets(query, patterns), patterns);
  }

  /** A plan that finds the rows of the first pattern nearly sorted, if that is worth it. */
  public static Plan planForSets(Query query, List<int[]> patterns) {
    int[] first = patterns.isEmpty() ? new int[0] : slotsOf(patterns.get(0));
    return query.planInBulk(needed(patterns), first.length == 0 ? -1 : first[0]);
  }

  private static int[] slotsOf(int[] pattern) {
    IntArrayList slots = new IntArrayList(pattern.length);
    for (int slot : pattern) {
      if (slot >= 0 && !slots.contains(slot)) {
        slots.add(slot);
      }
    }
    return slots.toIntArray();
  }

  private static BitSet needed(List<int[]> patterns) {
    BitSet needed = new BitSet();
    for (int[] pattern : patterns) {
      for (int slot : pattern) {
        if (slot >= 0) {
          needed.set(slot);
        }
      }
    }
    return needed;
  }

  /** The sets of some row patterns, by a plan that was made for them. */
  public static List<Run> sets(Plan plan, List<int[]> patterns) {
    if (plan.isOneStretch()
        && patterns.stream().allMatch(pattern -> Arrays.equals(slotsOf(pattern), plan.order))) {
      AtomRows atom = AtomRows.of(plan, plan.query.atoms.get(0));
      return patterns.stream()
          .map(pattern -> Mapping.map(pattern, slot -> slot < 0 ? slot : atom.columnOf(slot)))
          .map(columns -> atom.run.slice(atom.rows, columns))
          .toList();
    }
    BitSet needed = needed(patterns);
    List<int[]> varying = new ArrayList<>(Lists.transform(patterns, Solutions::slotsOf));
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
              BlockJoin.suits(plan, plan.lastLevel(needed), 1)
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
      blocks.onBlock(slots.get(index), slots.get(index), false, collectors[index]);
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
