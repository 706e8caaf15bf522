package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;

public final class RowList {
  private final IntArrayList cells = new IntArrayList();
  private final int arity;

  public RowList(int arity) {
    this.arity = arity;
  }

  public void add(int[] values, int[] slots) {
    for (int slot : slots) {
      cells.add(values[slot]);
    }
  }

  public long size() {
    return cells.size() / arity;
  }

  public int get(int row, int column) {
    return cells.getInt(row * arity + column);
  }
}
