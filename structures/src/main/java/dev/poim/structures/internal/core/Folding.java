package dev.poim.structures.internal.core;

import com.google.common.collect.Lists;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.join.Join;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.UnionFind;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Folds one block after another into the rest of the structure (Fagin, Kolaitis and Popa, 2005).
 * The problem is NP-hard in the size of a block, and near-linear in the number of blocks.
 */
public final class Folding<A> {
  /** After this many automorphisms of a block, its elements are tried one by one. */
  private static final int MOST_AUTOMORPHISMS = 16;

  private final Store<A> store;
  private final IdSet movable = new IdSet();
  private final IdSet dropped = new IdSet();

  /** No endomorphism avoids these, now or after further folds. */
  private final IdSet needed = new IdSet();

  private final List<Mapping> folds = new ArrayList<>();
  private int avoided = Ids.NONE;

  private Folding(Store<A> store, Fixed<A> fixed) {
    this.store = store;
    Arrays.stream(store.elements())
        .filter(id -> !fixed.contains(store.dictionary(), id))
        .forEach(movable::add);
  }

  /** The retraction onto the core, which is the identity on the core. */
  public static <A> Arrow<A> retraction(Store<A> store, Fixed<A> fixed) {
    Folding<A> folding = new Folding<>(store, fixed);
    folding.foldAll();
    Mapping retraction = folding.composeFolds();
    return new Arrow<>(store, store.mapInto(store, retraction), retraction);
  }

  private void foldAll() {
    List<Block.Row> rows = new ArrayList<>();
    for (int relation = 0; relation < store.relations(); relation++) {
      Run facts = store.table(relation).rows();
      for (int row = 0; row < facts.size(); row++) {
        rows.add(new Block.Row(relation, facts.row(row)));
      }
    }
    // Last first: a search meets low ids first, so many copies of one block all fold at once.
    Deque<Block> blocks = new ArrayDeque<>(Block.split(rows, movable::contains));
    while (!blocks.isEmpty()) {
      Interruption.check();
      Block block = blocks.removeLast();
      for (int[] images : findFold(block)) {
        folds.add(Mapping.of(block.elements, images));
        IntOpenHashSet reached = new IntOpenHashSet(images);
        Arrays.stream(block.elements).filter(id -> !reached.contains(id)).forEach(dropped::add);
        List<Block.Row> left =
            block.rows.stream()
                .filter(row -> Arrays.stream(row.ids).noneMatch(dropped::contains))
                .toList();
        blocks.addAll(Block.split(left, movable::contains));
      }
    }
  }

  /** Images for the block's elements that leave at least one of them out. */
  private Option<int[]> findFold(Block block) {
    int size = block.elements.length;
    Query query = block.query(store);
    IntStream.range(0, size)
        .forEach(
            slot ->
                query.guard(
                    new Guard(
                        new int[] {slot},
                        () ->
                            values -> values[slot] != avoided && !dropped.contains(values[slot]))));
    Join join = query.plan().all();
    UnionFind orbits = new UnionFind(size);
    avoided = Ids.NONE;
    for (int seen = 0; seen < MOST_AUTOMORPHISMS; seen++) {
      if (!join.next()) {
        return Option.none();
      }
      int[] images = Arrays.copyOf(join.values(), size);
      if (!Arrays.equals(Arrays.stream(images).sorted().toArray(), block.elements)) {
        return Option.some(images);
      }
      IntStream.range(0, size)
          .forEach(slot -> orbits.union(slot, Arrays.binarySearch(block.elements, images[slot])));
    }
    for (int slot = 0; slot < size; slot++) {
      avoided = block.elements[slot];
      if (orbits.find(slot) == slot && !needed.contains(avoided)) {
        join.restart();
        if (join.next()) {
          return Option.some(Arrays.copyOf(join.values(), size));
        }
      }
      needed.add(avoided);
    }
    return Option.none();
  }

  private Mapping composeFolds() {
    Int2IntOpenHashMap composite = new Int2IntOpenHashMap();
    for (Mapping fold : Lists.reverse(folds)) {
      int[] images =
          IntStream.range(0, fold.size())
              .map(entry -> composite.getOrDefault(fold.value(entry), fold.value(entry)))
              .toArray();
      IntStream.range(0, fold.size())
          .forEach(entry -> composite.put(fold.key(entry), images[entry]));
    }
    // On the core the folds amount to an automorphism, which is undone here.
    Int2IntOpenHashMap undo = new Int2IntOpenHashMap();
    int[] moved = composite.keySet().intStream().sorted().toArray();
    Arrays.stream(moved)
        .filter(id -> !dropped.contains(id))
        .forEach(id -> undo.put(composite.get(id), id));
    return Mapping.of(
        moved, Mapping.map(moved, id -> undo.getOrDefault(composite.get(id), composite.get(id))));
  }
}
