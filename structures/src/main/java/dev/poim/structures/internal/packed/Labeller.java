package dev.poim.structures.internal.packed;

import dev.poim.structures.internal.iso.CanonicalOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Labels the vertices of a sketch so that isomorphic sketches get the same facts. Refinement alone
 * does for most. A small symmetric one is searched, and any other goes to the general algorithm;
 * which of them is used is itself the same for isomorphic sketches.
 */
final class Labeller {
  /** Refinement by rounds is quadratic on long chains, so it gets about this many fact visits. */
  private static final int MOST_WORK = 1 << 17;

  private static final int LEAST_ROUNDS = 12;

  private final Sketch sketch;
  private final Refinement refinement;
  private final Ordering ordering;
  private final SymmetrySearch search;
  private long[] colours = new long[0];
  private int[] labels = new int[0];

  Labeller(Sketch sketch) {
    this.sketch = sketch;
    this.refinement = new Refinement(sketch);
    this.ordering = new Ordering(sketch, refinement);
    this.search = new SymmetrySearch(sketch, refinement, ordering);
  }

  /** The label of each vertex. The next call overwrites them. */
  int[] label() {
    int vertices = sketch.vertices;
    if (vertices == 0) {
      return labels;
    }
    if (vertices > labels.length) {
      labels = new int[2 * vertices];
      colours = new long[2 * vertices];
    }
    refinement.start(colours);
    int[] order;
    if (!refinement.refine(colours, Math.max(LEAST_ROUNDS, MOST_WORK / sketch.facts))) {
      order = generalOrder();
    } else if (ordering.sort(colours) < 0) {
      order = ordering.order;
    } else {
      order = search.isSmall() ? search.order(colours) : generalOrder();
    }
    for (int label = 0; label < vertices; label++) {
      labels[order[label]] = label;
    }
    return labels;
  }

  private int[] generalOrder() {
    // The facts of one vertex are in its colour already.
    refinement.start(colours);
    IntArrayList edges = new IntArrayList();
    long[] all =
        Arrays.copyOf(colours, sketch.vertices + refinement.pairCount + refinement.wideCount);
    for (int fact = 0, next = sketch.vertices; fact < sketch.facts; fact++) {
      if (sketch.widths[fact] > 1) {
        for (int hole = 0; hole < sketch.widths[fact]; hole++) {
          edges.add(next);
          edges.add(hole);
          edges.add(sketch.vertex(fact, hole));
        }
        all[next++] = sketch.hashes[fact];
      }
    }
    int[] ranks = new int[all.length];
    rank(all, 0, sketch.vertices, ranks);
    rank(all, sketch.vertices, all.length, ranks);
    return CanonicalOrder.of(sketch.vertices, ranks, edges);
  }

  /** Replaces hashes by numbers in their order, from {@code from} on. */
  private static void rank(long[] hashes, int from, int to, int[] ranks) {
    long[] sorted = Arrays.copyOfRange(hashes, from, to);
    Arrays.sort(sorted);
    int distinct = 0;
    for (long hash : sorted) {
      if (distinct == 0 || sorted[distinct - 1] != hash) {
        sorted[distinct++] = hash;
      }
    }
    for (int i = from; i < to; i++) {
      ranks[i] = from + Arrays.binarySearch(sorted, 0, distinct, hashes[i]);
    }
  }
}
