package dev.poim.structures.internal.packed;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Orders the vertices by their stable colours. Those that share a colour fall into connected parts.
 * If no part has a colour twice, then parts with a colour in common are copies of each other, any
 * order of them gives the same facts, and no search is needed.
 */
final class Ordering {
  private static final int FEW = 96;

  private final Sketch sketch;
  private final Refinement refinement;
  int[] order = new int[0];
  private int[] part = new int[0];
  private int[] starts = new int[0];

  Ordering(Sketch sketch, Refinement refinement) {
    this.sketch = sketch;
    this.refinement = refinement;
  }

  /** Gives a vertex whose colour is twice in one part, the first such colour; or -1. */
  int sort(long[] colours) {
    int vertices = sketch.vertices;
    if (vertices > order.length || starts.length == 0) {
      order = new int[2 * vertices];
      part = new int[2 * vertices];
      starts = new int[4 * FEW + 1];
    }
    if (!refinement.isDiscrete()) {
      connect();
    }
    if (vertices > FEW) {
      Arrays.setAll(order, vertex -> vertex);
      IntArrays.quickSort(order, 0, vertices, (a, b) -> compare(colours, a, b));
    } else {
      sortFew(colours, vertices);
    }
    for (int i = 1; i < vertices && !refinement.isDiscrete(); i++) {
      if (compare(colours, order[i - 1], order[i]) == 0) {
        return order[i];
      }
    }
    return -1;
  }

  private int compare(long[] colours, int first, int second) {
    return colours[first] == colours[second]
        ? part[first] - part[second]
        : Long.compareUnsigned(colours[first], colours[second]);
  }

  /** Colours are spread evenly, so their top bits nearly sort them. */
  private void sortFew(long[] colours, int vertices) {
    int bits = 32 - Integer.numberOfLeadingZeros(vertices | 1);
    Arrays.fill(starts, 0, (1 << bits) + 1, 0);
    for (int vertex = 0; vertex < vertices; vertex++) {
      starts[(int) (colours[vertex] >>> (64 - bits)) + 1]++;
    }
    for (int bucket = 1; bucket < 1 << bits; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      order[starts[(int) (colours[vertex] >>> (64 - bits))]++] = vertex;
    }
    for (int i = 1; i < vertices; i++) {
      int vertex = order[i];
      int at = i;
      for (; at > 0 && compare(colours, order[at - 1], vertex) > 0; at--) {
        order[at] = order[at - 1];
      }
      order[at] = vertex;
    }
  }

  private void connect() {
    boolean[] isShared = refinement.isShared;
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      part[vertex] = vertex;
    }
    for (int at = 0; at < 2 * refinement.pairCount; at += 2) {
      if (isShared[refinement.pairs[at]] && isShared[refinement.pairs[at + 1]]) {
        join(refinement.pairs[at], refinement.pairs[at + 1]);
      }
    }
    for (int i = 0; i < refinement.wideCount; i++) {
      int fact = refinement.wide[i];
      for (int hole = 0, last = -1; hole < sketch.widths[fact]; hole++) {
        int vertex = sketch.vertex(fact, hole);
        if (isShared[vertex]) {
          join(last < 0 ? vertex : last, vertex);
          last = vertex;
        }
      }
    }
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      part[vertex] = part[part[vertex]];
    }
  }

  /** A vertex always points to a lower one. */
  private void join(int first, int second) {
    int one = root(first);
    int other = root(second);
    part[Math.max(one, other)] = Math.min(one, other);
  }

  private int root(int vertex) {
    int at = vertex;
    while (part[at] != at) {
      part[at] = part[part[at]];
      at = part[at];
    }
    return at;
  }
}
