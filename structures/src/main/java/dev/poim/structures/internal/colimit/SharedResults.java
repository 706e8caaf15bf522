package dev.poim.structures.internal.colimit;

import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * The results of a function that a rule writes, by their keys. Copies of the rule that agree on a
 * key get one element, the data's if it has one, where gluing would have had to merge theirs.
 */
final class SharedResults {
  private final Table known;
  private final int[] slots;
  private final int column;
  private final int[] key;

  /** For each column of the key, the numbers of the prefixes that end there. */
  private final Long2IntOpenHashMap[] prefixes;

  private final IntArrayList results = new IntArrayList();
  private int last = Ids.NONE;

  /** {@code slots} are those of the arguments, and {@code column} is the result's. */
  SharedResults(Table known, int[] slots, int column) {
    this.known = known;
    this.slots = slots;
    this.column = column;
    this.key = new int[slots.length];
    this.prefixes = new Long2IntOpenHashMap[slots.length];
    Arrays.setAll(prefixes, unused -> new Long2IntOpenHashMap());
    Arrays.stream(prefixes).forEach(numbers -> numbers.defaultReturnValue(-1));
  }

  int at(int[] values, Gluing<?> gluing, int kind) {
    boolean isLast = last != Ids.NONE;
    for (int index = 0; index < key.length; index++) {
      isLast &= key[index] == values[slots[index]];
      key[index] = values[slots[index]];
    }
    if (!isLast) {
      int number = numberOfKey();
      if (number == results.size()) {
        known.forEachStartingWith(key, key.length, row -> results.add(row[column]));
      }
      if (number == results.size()) {
        results.add(gluing.fresh(kind));
      }
      last = results.getInt(number);
    }
    return last;
  }

  private int numberOfKey() {
    int number = 0;
    for (int index = 0; index < key.length; index++) {
      int next = prefixes[index].size();
      int old = prefixes[index].putIfAbsent((long) number << Integer.SIZE | key[index], next);
      number = old < 0 ? next : old;
    }
    return number;
  }
}
