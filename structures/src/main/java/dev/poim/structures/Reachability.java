package dev.poim.structures;

import com.google.common.base.Equivalence;
import com.google.common.base.Suppliers;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.structures.internal.algebra.Path;
import dev.poim.structures.internal.algebra.PreparedQuery;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Solutions;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Follows a {@link PathTest} in one structure, by the algebra's reachability. It keeps what it has
 * found, so is for one thread.
 */
final class Reachability<A> {
  private static final int MOST_KEPT = 1 << 23;

  private final PathTest.Length length;
  private final Store<A> data;
  private final Supplier<Table> steps;
  private final Supplier<PreparedQuery> forward = Suppliers.memoize(() -> prepare(true));
  private final Supplier<PreparedQuery> backward = Suppliers.memoize(() -> prepare(false));
  private final Int2ObjectOpenHashMap<IntOpenHashSet> reached = new Int2ObjectOpenHashMap<>();
  private long kept;

  Reachability(PathTest<A> path, Store<A> data, Membership<A> members) {
    this.length = path.length();
    this.data = data;
    // A count asks again at each match, so the steps stay with the structure's indexes.
    // To hash them would walk a path once for each of its uses.
    this.steps =
        Suppliers.memoize(
            () ->
                data.derived(
                    List.of(Equivalence.identity().wrap(path.steps()), members.fixed),
                    () ->
                        Table.of(
                            path.steps()
                                .map(step -> pairs(step, data, members))
                                .fold(Run.empty(2), Run::union))));
  }

  private static <A> Run pairs(PathTest.Step<A> step, Store<A> data, Membership<A> members) {
    Store<A> pattern = members.store(step.pattern());
    ConditionCompiler<A> compiler = new ConditionCompiler<>(pattern, data, members);
    int[] ends = {compiler.slotOf(step.from()), compiler.slotOf(step.to())};
    return Solutions.sets(
            compiler.addTo(Query.of(pattern, data, members.fixed), step.condition()), List.of(ends))
        .get(0);
  }

  private PreparedQuery prepare(boolean isForward) {
    Algebra<A> algebra = new Algebra<>(new Structure<>(data), String::valueOf);
    int from = algebra.variable("from");
    int to = algebra.variable("to");
    int source = algebra.variable("source");
    int target = algebra.variable("target");
    Operator pairs =
        length == PathTest.Length.ONE
            ? algebra.atom("step", steps.get(), from, to)
            : algebra.reach(
                from,
                new Path(
                    algebra.atom("step", steps.get(), source, target),
                    source,
                    target,
                    length == PathTest.Length.ANY
                        ? Path.Length.ZERO_OR_MORE
                        : Path.Length.ONE_OR_MORE,
                    Option.none()),
                to);
    return algebra
        .prepare(pairs, new int[] {isForward ? from : to}, new int[] {isForward ? to : from}, false)
        .get();
  }

  /** Visits each element that a path leads to from one, or from which it leads to that. */
  void forEachEnd(int start, boolean isForward, IntConsumer visit) {
    if (start == Ids.NONE) {
      return;
    }
    (isForward ? forward : backward)
        .get()
        .run(
            new int[] {start},
            (cells, weight) -> {
              visit.accept(cells[0]);
              return true;
            });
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
    IntOpenHashSet found = new IntOpenHashSet();
    forEachEnd(from, true, found::add);
    kept += found.size() + 1;
    return found;
  }
}
