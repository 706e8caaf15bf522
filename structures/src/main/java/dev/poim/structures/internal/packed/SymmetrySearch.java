package dev.poim.structures.internal.packed;

import java.util.Arrays;

/**
 * Individualises a vertex of a colour that refinement cannot split, refines, and goes on, in every
 * way that is not a mirror of an earlier one (McKay, 1981). The order with the least hash wins.
 */
final class SymmetrySearch {
  /** With more vertices that share a colour, the general algorithm's pruning pays. */
  private static final int MOST_SHARED = 24;

  private static final int MOST_FACTS = 512;
  private static final int MOST_LEAVES = 16;
  private static final int MOST_SYMMETRIES = 32;

  private final Sketch sketch;
  private final Refinement refinement;
  private final Ordering ordering;
  private final int[] path = new int[MOST_SHARED];
  private final long[] leafHashes = new long[MOST_LEAVES];
  private final int[][] leafPaths = new int[MOST_LEAVES][MOST_SHARED];
  private long[][] colours = new long[0][];
  private int[][] orbits = new int[0][];
  private int[][] leafOrders = new int[0][];
  private int[][] symmetries = new int[0][];
  private int[] labels = new int[0];
  private int[] best = new int[0];
  private long bestHash;
  private int leaves;
  private int known;

  SymmetrySearch(Sketch sketch, Refinement refinement, Ordering ordering) {
    this.sketch = sketch;
    this.refinement = refinement;
    this.ordering = ordering;
  }

  /** Asked of the sketch as it was first refined. */
  boolean isSmall() {
    int shared = 0;
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      shared += refinement.isShared[vertex] ? 1 : 0;
    }
    return shared <= MOST_SHARED && sketch.facts <= MOST_FACTS;
  }

  /** The vertices by label, given their stable colours. */
  int[] order(long[] refined) {
    int room = 2 * sketch.vertices;
    if (sketch.vertices > labels.length) {
      colours = new long[MOST_SHARED + 1][room];
      orbits = new int[MOST_SHARED][room];
      leafOrders = new int[MOST_LEAVES][room];
      symmetries = new int[MOST_SYMMETRIES + 1][room];
      labels = new int[room];
      best = new int[room];
    }
    leaves = 0;
    known = 0;
    System.arraycopy(refined, 0, colours[0], 0, sketch.vertices);
    visit(0);
    return best;
  }

  /** Gives the depth at which the search goes on. */
  private int visit(int depth) {
    long[] own = colours[depth];
    int member = ordering.sort(own);
    if (member < 0) {
      return leaf(depth);
    }
    int[] orbit = orbits[depth];
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      orbit[vertex] = vertex;
    }
    for (int vertex = 0, used = 0; vertex < sketch.vertices; vertex++) {
      if (own[vertex] != own[member]) {
        continue;
      }
      for (; used < known; used++) {
        if (fixesPath(symmetries[used], path, depth)) {
          merge(orbit, symmetries[used]);
        }
      }
      if (orbit[vertex] == vertex) {
        path[depth] = vertex;
        long[] next = colours[depth + 1];
        System.arraycopy(own, 0, next, 0, sketch.vertices);
        next[vertex] = Mixing.mix(next[vertex] + Mixing.FIRST);
        refinement.refine(next, Integer.MAX_VALUE);
        int back = visit(depth + 1);
        if (back < depth) {
          return back;
        }
      }
    }
    return depth;
  }

  /** Does a symmetry take the start of another path to that of the current one? */
  private boolean fixesPath(int[] symmetry, int[] other, int length) {
    for (int i = 0; i < length; i++) {
      if (symmetry[other[i]] != path[i]) {
        return false;
      }
    }
    return true;
  }

  /** The least vertex of an orbit stands for it. */
  private void merge(int[] orbit, int[] symmetry) {
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      int one = vertex;
      int other = symmetry[vertex];
      while (orbit[one] != one || orbit[other] != other) {
        one = orbit[one];
        other = orbit[other];
      }
      orbit[Math.max(one, other)] = Math.min(one, other);
    }
  }

  private int leaf(int depth) {
    int vertices = sketch.vertices;
    int[] order = ordering.order;
    for (int label = 0; label < vertices; label++) {
      labels[order[label]] = label;
    }
    long hash = sketch.hash(labels);
    for (int leaf = 0; leaf < leaves; leaf++) {
      if (leafHashes[leaf] == hash) {
        return mirrors(leaf, depth);
      }
    }
    if (leaves == 0 || hash < bestHash) {
      bestHash = hash;
      System.arraycopy(order, 0, best, 0, vertices);
    }
    int slot = Math.min(leaves, MOST_LEAVES - 1);
    leaves = slot + 1;
    leafHashes[slot] = hash;
    System.arraycopy(order, 0, leafOrders[slot], 0, vertices);
    Arrays.fill(leafPaths[slot], 0);
    System.arraycopy(path, 0, leafPaths[slot], 0, depth);
    return depth;
  }

  /**
   * Notes the symmetry from an earlier leaf. If it maps that branch onto this, this one is done.
   */
  private int mirrors(int leaf, int depth) {
    int[] symmetry = symmetries[known];
    for (int label = 0; label < sketch.vertices; label++) {
      symmetry[leafOrders[leaf][label]] = ordering.order[label];
    }
    known = Math.min(known + 1, MOST_SYMMETRIES);
    int fork = Arrays.mismatch(leafPaths[leaf], 0, depth, path, 0, depth);
    return fork >= 0 && fixesPath(symmetry, leafPaths[leaf], fork + 1) ? fork : depth;
  }
}
