package dev.poim.structures.internal.overlap;

import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Store;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The partitions of a structure's elements whose quotients are well formed. A partition gives each
 * position the least one of its class. An <em>identification</em> is a list of pairs of positions.
 */
final class Congruences<A> {
  private final Store<A> whole;
  private final List<int[]> forbidden = new ArrayList<>();

  /** Two facts of a function: where their keys are identified, so are their results. */
  private final List<int[]> keys = new ArrayList<>();

  private final List<int[]> results = new ArrayList<>();
  private final boolean[][] clashes;

  Congruences(Store<A> whole, Fixed<A> fixed) {
    this.whole = whole;
    int[] elements = whole.elements();
    List<Set<String>> columns =
        Stream.<Set<String>>generate(HashSet::new).limit(elements.length).toList();
    for (int index = 0; index < whole.relations(); index++) {
      Relation relation = whole.signature().relations().get(index);
      List<int[]> facts = facts(whole, index);
      for (int i = 0; i < facts.size(); i++) {
        int[] fact = facts.get(i);
        for (int column = 0; column < fact.length; column++) {
          columns.get(whole.position(fact[column])).add(relation.columns().get(column));
        }
        for (int j = 0; relation.isFunctional() && j < i; j++) {
          keys.add(identifying(fact, facts.get(j), 0, relation.keyLength()));
          results.add(identifying(fact, facts.get(j), relation.keyLength(), fact.length));
        }
      }
    }
    BitSet isFixed = whole.fixedPositions(fixed);
    clashes = new boolean[elements.length][elements.length];
    for (int one = 0; one < elements.length; one++) {
      A name = whole.dictionary().decode(elements[one]);
      for (int other = 0; other < elements.length; other++) {
        if (one != other
            && (!fit(columns.get(one), columns.get(other))
                || (isFixed.get(one)
                    && (isFixed.get(other)
                        || !columns.get(other).stream()
                            .allMatch(sort -> whole.signature().admits(sort, name)))))) {
          clashes[one][other] = true;
          clashes[other][one] = true;
        }
      }
    }
  }

  private boolean fit(Set<String> columns, Set<String> others) {
    Signature signature = whole.signature();
    for (String one : columns) {
      for (String other : others) {
        if (!signature.overlap(one, other)
            && !(signature.valueSorts().contains(one) && signature.valueSorts().contains(other))) {
          return false;
        }
      }
    }
    return true;
  }

  static List<int[]> facts(Store<?> store, int relation) {
    var rows = store.table(relation).rows();
    return IntStream.range(0, rows.size()).mapToObj(rows::row).toList();
  }

  /** What makes some columns of two rows of elements the same. */
  int[] identifying(int[] one, int[] other, int from, int to) {
    int[] pairs = new int[2 * (to - from)];
    for (int column = from; column < to; column++) {
      pairs[2 * (column - from)] = whole.position(one[column]);
      pairs[2 * (column - from) + 1] = whole.position(other[column]);
    }
    return pairs;
  }

  void forbid(int[] identification) {
    forbidden.add(identification);
  }

  static boolean holds(int[] partition, int[] identification) {
    for (int i = 0; i < identification.length; i += 2) {
      if (partition[identification[i]] != partition[identification[i + 1]]) {
        return false;
      }
    }
    return true;
  }

  /** The partition that identifies nothing, unless even that is forbidden. */
  int @Nullable [] finest() {
    return with(IntStream.range(0, clashes.length).toArray(), new int[0]);
  }

  /** The finest partition that also makes an identification, if there is one. */
  int @Nullable [] with(int[] partition, int[] identification) {
    int[] next = partition.clone();
    if (!merge(next, identification)) {
      return null;
    }
    for (boolean hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (int i = 0; i < keys.size(); i++) {
        if (holds(next, keys.get(i)) && !holds(next, results.get(i))) {
          hasChanged = true;
          if (!merge(next, results.get(i))) {
            return null;
          }
        }
      }
    }
    for (int[] unwanted : forbidden) {
      if (holds(next, unwanted)) {
        return null;
      }
    }
    return next;
  }

  private boolean merge(int[] partition, int[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      int low = Math.min(partition[pairs[i]], partition[pairs[i + 1]]);
      int high = Math.max(partition[pairs[i]], partition[pairs[i + 1]]);
      for (int one = high; low != high && one < partition.length; one++) {
        if (partition[one] == high) {
          for (int other = low; other < partition.length; other++) {
            if (partition[other] == low && clashes[one][other]) {
              return false;
            }
          }
          partition[one] = low;
        }
      }
    }
    return true;
  }
}
