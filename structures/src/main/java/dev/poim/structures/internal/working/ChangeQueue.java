package dev.poim.structures.internal.working;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The changes that a listener has yet to look at, each as its code and its values. One that falls
 * far behind is given up.
 */
final class ChangeQueue {
  private static final int ALWAYS_KEPT = 1 << 12;

  private final WorkingGraph<?> graph;
  int[] entries = new int[64];
  int length;
  boolean isLost;

  ChangeQueue(WorkingGraph<?> graph) {
    this.graph = graph;
  }

  void add(int code, int[] values, int offset, int arity) {
    if (length + arity >= entries.length) {
      if (length > ALWAYS_KEPT + 2 * graph.size()) {
        isLost = true;
        graph.stopListening(this);
        return;
      }
      entries = IntArrays.grow(entries, length + arity + 1);
    }
    entries[length++] = code;
    for (int column = 0; column < arity; column++) {
      entries[length++] = values[offset + column];
    }
  }
}
