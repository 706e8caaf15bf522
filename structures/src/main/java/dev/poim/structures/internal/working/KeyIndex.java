package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Finds the rows of some {@link Tuples} by their keys, through open addressing. */
final class KeyIndex {
  private final Tuples table;
  private final int keyLength;
  private int[] rows = IntArrays.EMPTY_ARRAY;

  KeyIndex(Tuples table, int keyLength) {
    this.table = table;
    this.keyLength = keyLength;
    rebuild();
  }

  int find(int[] values, int[] slots) {
    int hash = 0;
    for (int column = 0; column < keyLength; column++) {
      hash = HashCommon.mix(hash + values[slots[column]]);
    }
    for (int mask = rows.length - 1, place = hash & mask; ; place = (place + 1) & mask) {
      if (rows[place] == Tuples.NONE || table.agrees(rows[place], values, slots, 0, keyLength)) {
        return rows[place];
      }
    }
  }

  /** A row that the table has just gained. */
  void add(int row) {
    if (2 * table.size() > rows.length) {
      rebuild();
    } else {
      put(row);
    }
  }

  /** Closes the gap, so that no later row is cut off from its home. */
  void remove(int row) {
    int mask = rows.length - 1;
    int gap = home(row);
    while (rows[gap] != row) {
      gap = (gap + 1) & mask;
    }
    for (int place = (gap + 1) & mask; rows[place] != Tuples.NONE; place = (place + 1) & mask) {
      if (((place - home(rows[place])) & mask) >= ((place - gap) & mask)) {
        rows[gap] = rows[place];
        gap = place;
      }
    }
    rows[gap] = Tuples.NONE;
  }

  private int home(int row) {
    int hash = 0;
    for (int column = 0; column < keyLength; column++) {
      hash = HashCommon.mix(hash + table.cells[row + column]);
    }
    return hash & (rows.length - 1);
  }

  private void rebuild() {
    rows = new int[HashCommon.nextPowerOfTwo(Math.max(16, 3 * table.size()))];
    for (int index = 0; index < table.size(); index++) {
      put(table.row(index));
    }
  }

  private void put(int row) {
    int place = home(row);
    while (rows[place] != Tuples.NONE) {
      place = (place + 1) & (rows.length - 1);
    }
    rows[place] = row;
  }
}
