package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.store.ElementMap;
import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Numbers the different tuples of a width in the order in which they come. Once it is filled,
 * threads may search it.
 */
final class KeyTable {
  private final int width;
  private final ElementMap singles = new ElementMap();

  /** Open addressing. A slot holds part of a tuple's hash above its number plus one. */
  private long[] slots;

  private int[] tuples = IntArrays.EMPTY_ARRAY;
  private int size;

  KeyTable(int width) {
    this.width = width;
    this.slots = new long[width > 1 ? 16 : 0];
  }

  int size() {
    return size;
  }

  int get(int number, int column) {
    return tuples[number * width + column];
  }

  /** Gives each of the first rows of some columns its number. */
  void addAll(int[][] columns, int rows, int[] numbers) {
    if (width == 0) {
      size = Math.max(size, Math.min(1, rows));
      Arrays.fill(numbers, 0, rows, 0);
    } else if (width == 1) {
      int[] keys = columns[0];
      for (int row = 0; row < rows; row++) {
        int number = singles.get(keys[row]);
        if (number < 0) {
          number = append(columns, row);
          singles.put(keys[row], number);
        }
        numbers[row] = number;
      }
    } else {
      while (size + rows > slots.length / 2) {
        grow();
      }
      hashAll(columns, rows, numbers);
      for (int row = 0; row < rows; row++) {
        int slot = slotOf(columns, row, numbers[row]);
        if (slots[slot] == 0) {
          slots[slot] = (long) numbers[row] << Integer.SIZE | (append(columns, row) + 1);
        }
        numbers[row] = (int) slots[slot] - 1;
      }
    }
  }

  /**
   * Adds the first rows of some columns, lists those whose tuple is new, and tells how many they
   * are.
   */
  int addNew(int[][] columns, int rows, int[] firsts) {
    int known = size;
    addAll(columns, rows, firsts);
    int count = 0;
    for (int row = 0; known + count < size; row++) {
      if (firsts[row] == known + count) {
        firsts[count++] = row;
      }
    }
    return count;
  }

  /** The number of a row's tuple; negative if it has none. */
  int find(int[][] columns, int row) {
    if (width < 2) {
      return width == 0 ? size - 1 : singles.get(columns[0][row]);
    }
    int hash = 0;
    for (int[] column : columns) {
      hash = HashCommon.mix(hash + column[row]);
    }
    return (int) slots[slotOf(columns, row, hash)] - 1;
  }

  private static void hashAll(int[][] columns, int rows, int[] hashes) {
    Arrays.fill(hashes, 0, rows, 0);
    for (int[] column : columns) {
      for (int row = 0; row < rows; row++) {
        hashes[row] = HashCommon.mix(hashes[row] + column[row]);
      }
    }
  }

  private int slotOf(int[][] columns, int row, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0
        && !((int) (slots[slot] >>> Integer.SIZE) == hash
            && holds((int) slots[slot] - 1, columns, row))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int number, int[][] columns, int row) {
    for (int column = 0; column < width; column++) {
      if (get(number, column) != columns[column][row]) {
        return false;
      }
    }
    return true;
  }

  private int append(int[][] columns, int row) {
    if ((size + 1L) * width > tuples.length) {
      tuples = Arrays.copyOf(tuples, Columns.capacity((size + 1L) * width));
    }
    for (int column = 0; column < width; column++) {
      tuples[size * width + column] = columns[column][row];
    }
    return size++;
  }

  private void grow() {
    Interruption.check();
    long[] old = slots;
    slots = new long[Columns.checked(2L * old.length)];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
