package dev.poim.structures.internal.rewrite;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;

/** The elements of a span that cannot outlive those which it deletes. */
final class Losses {
  private final ListMultimap<Integer, Integer> followers = ArrayListMultimap.create();
  private final IntOpenHashSet lost;

  Losses(IntOpenHashSet deleted) {
    this.lost = deleted.clone();
  }

  /** Some elements, with those whose fields lead to them. */
  static IntOpenHashSet byFields(IntOpenHashSet elements, Store<?> facts) {
    Losses losses = new Losses(elements);
    losses.followFields(facts);
    return losses.close();
  }

  /** An element goes with each of its fields. */
  void followFields(Store<?> facts) {
    facts
        .signature()
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              if (relation.isDefining()) {
                facts
                    .table(index)
                    .rows()
                    .forEach(
                        row ->
                            Arrays.stream(row, 1, row.length)
                                .forEach(field -> follow(field, row[0])));
              }
            });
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

  /** The facts that hold none of some elements. */
  static <A> Store<A> without(Store<A> facts, IntOpenHashSet elements) {
    return facts.withTables(
        index ->
            Table.of(
                facts
                    .table(index)
                    .rows()
                    .filter(row -> Arrays.stream(row).noneMatch(elements::contains))));
  }

  /** The pairs that hold none of them. */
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
