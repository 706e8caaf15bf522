package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Finds the rows of some {@link Tuples} by their keys, through open addressing. A slot holds a hash
 * above its row, so only a likely row is read.
 */
final class KeyIndex {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final Tuples table;
  private final int keyLength;
  private long[] slots;

  /** Leaves the top bits of a hash, which are its home. */
  private int shift;

  KeyIndex(Tuples table, int keyLength) {
    this.table = table;
    this.keyLength = keyLength;
    this.slots = new long[HashCommon.nextPowerOfTwo(Math.max(16, 2 * table.size()))];
    this.shift = Integer.numberOfLeadingZeros(slots.length - 1);
    for (int index = 0; index < table.size(); index++) {
      put(entry(table.row(index)));
    }
  }

  private static long mix(long hash, int value) {
    return (Long.rotateLeft(hash, 29) + value) * SPREAD;
  }

  private static int hashOf(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }

  private int hash(int[] cells, int row) {
    long hash = 0;
    for (int column = 0; column < keyLength; column++) {
      hash = mix(hash, cells[row + column]);
    }
    return hashOf(hash);
  }

  private long entry(int row) {
    return (long) hash(table.cells, row) << Integer.SIZE | row;
  }

  int find(int[] values, int[] registers) {
    long mixed = 0;
    for (int column = 0; column < keyLength; column++) {
      mixed = mix(mixed, values[registers[column]]);
    }
    int hash = hashOf(mixed);
    for (int place = hash >>> shift; ; place = next(place)) {
      long entry = slots[place];
      if (entry == 0
          || (hashOf(entry) == hash
              && table.agrees((int) entry, values, registers, 0, keyLength))) {
        return (int) entry;
      }
    }
  }

  /**
   * For each of some rows, from an offset on, the first that has its hash, or {@link Tuples#NONE}.
   * No read waits for an earlier row's, so the processor waits for all of them at once.
   */
  void guess(int[] rows, int from, int count, int[] guesses) {
    for (int i = 0; i < count; i++) {
      guesses[i] = hash(rows, from + i * table.arity);
    }
    long touched = 0;
    for (int i = 0; i < count; i++) {
      touched |= slots[guesses[i] >>> shift];
    }
    for (int i = 0; i < count; i++) {
      int place = guesses[i] >>> shift;
      while (touched != 0 && slots[place] != 0 && hashOf(slots[place]) != guesses[i]) {
        place = next(place);
      }
      guesses[i] = (int) slots[place];
    }
  }

  /** A row that the table has just gained. */
  void add(int row) {
    if (table.size() > slots.length / 8 * 5) {
      long[] old = slots;
      slots = new long[2 * old.length];
      shift--;
      for (long entry : old) {
        if (entry != 0) {
          put(entry);
        }
      }
    }
    put(entry(row));
  }

  /** Closes the gap, so that no later row is cut off from its home. */
  void remove(int row) {
    int mask = slots.length - 1;
    int gap = hash(table.cells, row) >>> shift;
    while ((int) slots[gap] != row) {
      gap = next(gap);
    }
    for (int place = next(gap); slots[place] != 0; place = next(place)) {
      if (((place - (hashOf(slots[place]) >>> shift)) & mask) >= ((place - gap) & mask)) {
        slots[gap] = slots[place];
        gap = place;
      }
    }
    slots[gap] = 0;
  }

  private int next(int place) {
    return (place + 1) & (slots.length - 1);
  }

  private void put(long entry) {
    int place = hashOf(entry) >>> shift;
    while (slots[place] != 0) {
      place = next(place);
    }
    slots[place] = entry;
  }
}
