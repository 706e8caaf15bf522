package dev.poim.structures.internal.packed;

import java.util.Arrays;

/**
 * A set of short rows of ints that is changed by toggling, and can go back to how it was when it
 * was settled. A row that leaves keeps its index.
 */
final class FactSet {
  final int stride;

  /** The rows, filled up with zeros. */
  int[] cells;

  private boolean[] isPresent = new boolean[16];
  private int[] next = new int[16];

  /** For each hash, the index of its latest row, plus one. */
  private int[] buckets = new int[64];

  private int size;
  private int settled;

  /** The rows toggled since it was settled, as often as they were. */
  private int[] toggled = new int[16];

  private int toggles;

  FactSet(int stride) {
    this.stride = stride;
    this.cells = new int[16 * stride];
  }

  /** Above every index. */
  int size() {
    return size;
  }

  boolean has(int index) {
    return isPresent[index];
  }

  int toggles() {
    return toggles;
  }

  int toggled(int nth) {
    return toggled[nth];
  }

  /** Is it present where it was not, or the other way round? */
  boolean isChanged(int index) {
    return isPresent[index] != (index < settled);
  }

  private int bucket(int[] row, int from) {
    int hash = 0;
    for (int i = 0; i < stride; i++) {
      hash = (hash + row[from + i]) * 0x9E3779B1;
    }
    return (hash ^ (hash >>> 15)) & (buckets.length - 1);
  }

  /** The index of a row that is or was here, or -1. */
  int find(int[] row, int from) {
    int index = buckets[bucket(row, from)] - 1;
    while (index >= 0 && !isAt(index, row, from)) {
      index = next[index] - 1;
    }
    return index;
  }

  private boolean isAt(int index, int[] row, int from) {
    for (int i = 0, at = index * stride; i < stride; i++) {
      if (cells[at + i] != row[from + i]) {
        return false;
      }
    }
    return true;
  }

  /** Adds a row that was never here, and gives its index. */
  int add(int[] row, int from) {
    if (size == next.length) {
      grow();
    }
    for (int i = 0, at = size * stride; i < stride; i++) {
      cells[at + i] = row[from + i];
    }
    isPresent[size] = true;
    link(size);
    return size++;
  }

  private void link(int index) {
    int bucket = bucket(cells, index * stride);
    next[index] = buckets[bucket];
    buckets[bucket] = index + 1;
  }

  private void grow() {
    cells = Arrays.copyOf(cells, Math.multiplyExact(2, cells.length));
    isPresent = Arrays.copyOf(isPresent, 2 * size);
    next = new int[2 * size];
    buckets = new int[4 * size];
    for (int index = 0; index < size; index++) {
      link(index);
    }
  }

  void toggle(int[] row, int from) {
    int index = find(row, from);
    if (index < 0) {
      index = add(row, from);
    } else {
      isPresent[index] = !isPresent[index];
    }
    if (toggles == toggled.length) {
      toggled = Arrays.copyOf(toggled, 2 * toggles);
    }
    toggled[toggles++] = index;
  }

  /** Makes this the state to go back to. Every row must be present. */
  void settle() {
    settled = size;
    toggles = 0;
  }

  /** A copy of the rows that are present. */
  FactSet compacted() {
    FactSet copy = new FactSet(stride);
    for (int index = 0; index < size; index++) {
      if (isPresent[index]) {
        copy.add(cells, index * stride);
      }
    }
    return copy;
  }

  void revert() {
    while (toggles > 0) {
      isPresent[toggled[--toggles]] = true;
    }
    while (size > settled) {
      size--;
      buckets[bucket(cells, size * stride)] = next[size];
    }
  }

  void clear() {
    if (buckets.length < 16 * size) {
      Arrays.fill(buckets, 0);
      size = 0;
    }
    settled = 0;
    revert();
  }
}
