package dev.poim.structures;

import com.google.common.base.Suppliers;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Solutions;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * Answers a {@link PathTest} in one structure. It keeps what it has found, so is for one thread.
 */
final class Reachability<A> {
  private static final int MOST_KEPT = 1 << 23;

  private final PathTest.Length length;
  private final Supplier<Run> steps;
  private final Int2ObjectOpenHashMap<IntOpenHashSet> reached = new Int2ObjectOpenHashMap<>();
  private long kept;

  Reachability(PathTest<A> path, Store<A> data, Membership<A> members) {
    this.length = path.length();
    this.steps =
        Suppliers.memoize(
            () ->
                path.steps()
                    .map(step -> pairs(step, data, members))
                    .fold(Run.empty(2), Run::union));
  }

  private static <A> Run pairs(PathTest.Step<A> step, Store<A> data, Membership<A> members) {
    Store<A> pattern = members.store(step.pattern());
    ConditionCompiler<A> compiler = new ConditionCompiler<>(pattern, data, members);
    int[] ends = {compiler.slotOf(step.from()), compiler.slotOf(step.to())};
    return Solutions.sets(
            compiler.addTo(Query.of(pattern, data, members.fixed), step.condition()), List.of(ends))
        .get(0);
  }

  boolean test(int from, int to) {
    if (length == PathTest.Length.ONE) {
      return steps.get().contains(new int[] {from, to});
    }
    if (kept > MOST_KEPT) {
      reached.clear();
      kept = 0;
    }
    return (length == PathTest.Length.ANY && from == to)
        || reached.computeIfAbsent(from, this::search).contains(to);
  }

  private IntOpenHashSet search(int from) {
    Run pairs = steps.get();
    IntOpenHashSet found = new IntOpenHashSet();
    for (IntArrayList waiting = IntArrayList.of(from); !waiting.isEmpty(); ) {
      Interruption.check();
      Run.Range range = pairs.startingWith(new int[] {waiting.popInt()}, 1);
      for (int row = range.from(); row < range.to(); row++) {
        if (found.add(pairs.get(row, 1))) {
          waiting.add(pairs.get(row, 1));
        }
      }
    }
    kept += found.size() + 1;
    return found;
  }
}
