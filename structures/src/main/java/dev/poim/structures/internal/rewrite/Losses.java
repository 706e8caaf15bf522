package dev.poim.structures.internal.rewrite;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;

/** The elements of a span that cannot outlive those which it deletes. */
final class Losses {
  private final ListMultimap<Integer, Integer> followers = ArrayListMultimap.create();
  private final IntOpenHashSet lost;

  Losses(IntOpenHashSet deleted) {
    this.lost = deleted.clone();
  }

  /**
   * The facts that outlive some elements. One whose field is gone goes too or, if the field is that
   * of a subsort, only leaves that.
   */
  static <A> Store<A> outliving(Store<A> facts, IntOpenHashSet gone) {
    Store<A> others =
        facts.withTables(
            index ->
                facts.signature().relations().get(index).isSort()
                    ? Table.of(facts.table(index).rows().filter(row -> !gone.contains(row[0])))
                    : facts.table(index));
    return new Deletion<>(Arrow.inclusion(others, facts), Arrow.inclusion(facts, facts))
        .remainder();
  }

  /** The elements of sorts that only the first has. */
  static IntOpenHashSet missing(Store<?> whole, Store<?> rest) {
    IntOpenHashSet members = whole.sortMembers();
    members.removeAll(rest.sortMembers());
    return members;
  }

  /** The second of each pair goes with the first. */
  void followPairs(IntList pairs, boolean bothWays) {
    for (int at = 0; at < pairs.size(); at += 2) {
      follow(pairs.getInt(at), pairs.getInt(at + 1));
      if (bothWays) {
        follow(pairs.getInt(at + 1), pairs.getInt(at));
      }
    }
  }

  private void follow(int leader, int follower) {
    followers.put(leader, follower);
  }

  /** All that is lost. */
  IntOpenHashSet close() {
    IntArrayList waiting = new IntArrayList(lost);
    while (!waiting.isEmpty()) {
      followers.get(waiting.popInt()).stream()
          .mapToInt(Integer::intValue)
          .filter(lost::add)
          .forEach(waiting::add);
    }
    return lost;
  }

  /** The pairs that hold none of some elements. */
  static IntArrayList without(IntList pairs, IntOpenHashSet elements) {
    IntArrayList rest = new IntArrayList();
    for (int at = 0; at < pairs.size(); at += 2) {
      if (!elements.contains(pairs.getInt(at)) && !elements.contains(pairs.getInt(at + 1))) {
        rest.addAll(pairs.subList(at, at + 2));
      }
    }
    return rest;
  }
}
