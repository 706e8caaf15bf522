package dev.poim.structures.internal.chase;

import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which of some numbered things lead to which, directly or not. */
final class Precedence {
  /** A relation between numbers. */
  interface Leads {
    boolean test(int from, int to);
  }

  /** For each, itself and all that lead to it. */
  private final BitSet[] sources;

  Precedence(int size, Leads leads) {
    sources = new BitSet[size];
    for (int to = 0; to < size; to++) {
      Interruption.check();
      sources[to] = new BitSet();
      for (int from = 0; from < size; from++) {
        sources[to].set(from, from == to || leads.test(from, to));
      }
    }
    for (int between = 0; between < size; between++) {
      passOn(between, sources[between]);
    }
  }

  private void passOn(int between, BitSet more) {
    for (BitSet own : sources) {
      if (own.get(between)) {
        own.or(more);
      }
    }
  }

  boolean leads(int from, int to) {
    return sources[to].get(from);
  }

  /** What lies on the ways from one to another, with both. It is empty if there is no way. */
  BitSet between(int from, int to) {
    BitSet found = new BitSet();
    sources[to].stream().filter(one -> leads(from, one)).forEach(found::set);
    return found;
  }

  void add(int from, int to) {
    passOn(to, sources[from]);
  }

  /**
   * The groups that lead to each other, each after all that lead to it. Two are in one group when
   * the same lead to them, and a later one has more such.
   */
  List<IntArrayList> components() {
    Map<BitSet, IntArrayList> groups = new LinkedHashMap<>();
    for (int one = 0; one < sources.length; one++) {
      groups.computeIfAbsent(sources[one], key -> new IntArrayList()).add(one);
    }
    return groups.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> group.getKey().cardinality()))
        .map(Map.Entry::getValue)
        .toList();
  }
}
