package dev.poim.structures.internal.core;

import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Movable elements that facts connect, with those facts. Each block can be folded by itself. */
final class Block {
  /** A row of a relation. */
  static final class Row {
    final int relation;
    final int[] ids;

    Row(int relation, int[] ids) {
      this.relation = relation;
      this.ids = ids;
    }
  }

  final List<Row> rows;

  /** The movable elements, sorted. */
  final int[] elements;

  private Block(List<Row> rows, IntPredicate isMovable) {
    this.rows = rows;
    this.elements = movableIn(rows, isMovable);
  }

  private static int[] movableIn(List<Row> rows, IntPredicate isMovable) {
    return rows.stream()
        .flatMapToInt(row -> Arrays.stream(row.ids))
        .filter(isMovable)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The blocks of some rows. A row with no movable element is in none. */
  static List<Block> split(List<Row> rows, IntPredicate isMovable) {
    int[] elements = movableIn(rows, isMovable);
    UnionFind groups = new UnionFind(elements.length);
    int[] anchors = new int[rows.size()];
    for (int i = 0; i < anchors.length; i++) {
      int[] members =
          Arrays.stream(rows.get(i).ids)
              .filter(isMovable)
              .map(id -> Arrays.binarySearch(elements, id))
              .toArray();
      anchors[i] = members.length == 0 ? -1 : members[0];
      Arrays.stream(members).forEach(member -> groups.union(members[0], member));
    }
    Map<Integer, List<Row>> byGroup = new TreeMap<>();
    for (int i = 0; i < anchors.length; i++) {
      if (anchors[i] >= 0) {
        byGroup
            .computeIfAbsent(groups.find(anchors[i]), group -> new ArrayList<>())
            .add(rows.get(i));
      }
    }
    return byGroup.values().stream().map(group -> new Block(group, isMovable)).toList();
  }

  /** The search for the block in a store. The first slots are the block's elements. */
  Query query(Store<?> store) {
    IntArrayList values = new IntArrayList();
    Arrays.stream(elements).forEach(element -> values.add(Query.FREE));
    List<int[]> slots =
        rows.stream()
            .map(
                row ->
                    Mapping.map(
                        row.ids,
                        id -> {
                          int slot = Arrays.binarySearch(elements, id);
                          if (slot < 0) {
                            values.add(id);
                          }
                          return slot < 0 ? values.size() - 1 : slot;
                        }))
            .toList();
    Query query = new Query(values.toIntArray());
    for (int i = 0; i < rows.size(); i++) {
      query.require(store.table(rows.get(i).relation), slots.get(i));
    }
    return query;
  }
}
