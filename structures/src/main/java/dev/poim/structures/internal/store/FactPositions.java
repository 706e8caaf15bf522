package dev.poim.structures.internal.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A store's facts in terms of the positions of its elements. A rule is copied for each match, and
 * with its layout a copy needs no search.
 */
public final class FactPositions {
  /** Larger stores are seldom copied twice, so their slots are not kept. */
  static final int MOST_KEPT = 256;

  final Positions positions;
  private final Store<?> store;
  private volatile int @Nullable [][] slots;

  FactPositions(Store<?> store) {
    this.store = store;
    this.positions = new Positions(store.elements());
  }

  /** The index of each id among the store's elements, or -1. */
  public int[] positionsOf(int[] ids) {
    return positions.ofAll(ids);
  }

  /** Adds a relation's facts, with the elements replaced by the images from {@code offset} on. */
  public void copy(int relation, int[] images, int offset, Rows into) {
    into.addAll(images, offset, slots(relation));
  }

  /** The same without the facts whose elements are all marked. It returns how many those are. */
  public int copyUnmarked(int relation, int[] images, boolean[] isMarked, Rows into) {
    return into.addUnmarked(images, isMarked, slots(relation));
  }

  private int[] slots(int relation) {
    int[][] known = slots;
    if (known == null && store.size() <= MOST_KEPT) {
      known = new int[store.relations()][];
      Arrays.setAll(known, this::findSlots);
      slots = known;
    }
    return known == null ? findSlots(relation) : known[relation];
  }

  /** The positions in one row after another. */
  private int[] findSlots(int relation) {
    Run run = store.table(relation).rows();
    int[] columns = positions.ofAll(run.cells());
    int[] rows = new int[columns.length];
    for (int column = 0, from = 0; column < run.arity(); column++) {
      for (int cell = column; cell < rows.length; cell += run.arity()) {
        rows[cell] = columns[from++];
      }
    }
    return rows;
  }
}
