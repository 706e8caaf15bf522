package dev.poim.structures.internal.join;

import dev.poim.category.MatchMode;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The guards of the injective matching modes. */
public final class Modes {
  /** Pairwise guards prune early, but there are quadratically many. */
  private static final int MOST_PAIRWISE = 200;

  private Modes() {}

  public static boolean holds(Arrow<?> match, MatchMode mode) {
    return Guard.all(guards(match.source(), mode))
        .newTest()
        .test(Mapping.map(match.source().elements(), match.mapping()));
  }

  public static List<Guard> guards(Store<?> pattern, MatchMode mode) {
    return apart(pattern, mode).stream().flatMap(group -> distinct(group).stream()).toList();
  }

  /**
   * Groups of tuples of slots. No two tuples of a group may have the same values. Values are
   * attributes, which may be equal, unless the pattern has nothing else.
   */
  public static List<List<int[]>> apart(Store<?> pattern, MatchMode mode) {
    Seq<Relation> relations = pattern.signature().relations();
    if (mode == MatchMode.INJECTIVE && pattern.sortMembers().isEmpty()) {
      return List.of(
          IntStream.range(0, pattern.elements().length)
              .mapToObj(slot -> new int[] {slot})
              .toList());
    }
    List<List<int[]>> groups = new ArrayList<>();
    Signature signature = pattern.signature();
    relations.forEach(
        relation -> {
          if (mode == MatchMode.EDGE_INJECTIVE && signature.edges().contains(relation)) {
            groups.add(keys(pattern, Vector.of(relation)));
          }
          // Two elements can meet only within a sort that has no subsort, or above one.
          if (mode == MatchMode.INJECTIVE
              && relation.isSort()
              && !relations.exists(
                  other ->
                      !other.equals(relation) && signature.isA(other.name(), relation.name()))) {
            groups.add(
                keys(
                    pattern,
                    signature
                        .supersorts(relation.name())
                        .append(relation.name())
                        .map(signature::relation)));
          }
        });
    return groups;
  }

  /** The slots of the keys of some relations' facts, each key once. */
  private static List<int[]> keys(Store<?> pattern, Seq<Relation> relations) {
    Set<IntArrayList> keys = new LinkedHashSet<>();
    for (Relation relation : relations) {
      pattern
          .table(pattern.signature().relations().indexOf(relation))
          .rows()
          .forEach(
              row ->
                  keys.add(
                      IntArrayList.wrap(
                          Mapping.map(
                              Arrays.copyOf(row, relation.keyLength()), pattern::position))));
    }
    return keys.stream().map(IntArrayList::toIntArray).toList();
  }

  private static List<Guard> distinct(List<int[]> tuples) {
    if (tuples.size() > MOST_PAIRWISE) {
      return List.of(
          new Guard(
              tuples.stream().flatMapToInt(Arrays::stream).distinct().toArray(),
              () ->
                  values ->
                      tuples.stream()
                              .map(
                                  slots ->
                                      IntArrayList.wrap(Mapping.map(slots, slot -> values[slot])))
                              .distinct()
                              .count()
                          == tuples.size()));
    }
    List<Guard> guards = new ArrayList<>();
    for (int i = 0; i < tuples.size(); i++) {
      int[] one = tuples.get(i);
      for (int[] other : tuples.subList(0, i)) {
        guards.add(
            Guard.all(
                    IntStream.range(0, one.length)
                        .mapToObj(column -> Guard.same(one[column], other[column]))
                        .toList())
                .negate());
      }
    }
    return guards;
  }
}
