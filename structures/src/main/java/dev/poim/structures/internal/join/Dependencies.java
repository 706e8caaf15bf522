package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.BitmapSort;
import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The elimination tree of the levels (Liu, 1990). Whether a level's subtree has a solution depends
 * on its ancestors alone, so a search that fails there may jump straight back to its parent.
 */
final class Dependencies {
  /** Remembering failures under contexts up to this wide makes thin patterns polynomial. */
  private static final int WIDEST_CONTEXT = 3;

  /** A context is given up beyond this, which keeps the analysis linear. */
  private static final int WIDEST_TRACKED = 16;

  private final int[] parent;
  private final List<int @Nullable []> contexts;

  /** Each constraint lists the levels that it ties together, in increasing order. */
  Dependencies(int levels, List<int[]> constraints) {
    parent = new int[levels];
    Arrays.fill(parent, -1);
    contexts = new ArrayList<>(Collections.nCopies(levels, null));
    IntArrayList[] later = new IntArrayList[levels];
    IntArrayList[] earlier = new IntArrayList[levels];
    Arrays.setAll(later, level -> new IntArrayList());
    Arrays.setAll(earlier, level -> new IntArrayList());
    for (int[] tied : constraints) {
      for (int i = 1; i < tied.length; i++) {
        later[tied[i - 1]].add(tied[i]);
        earlier[tied[i]].addElements(0, tied, 0, i);
      }
    }
    UnionFind subtrees = new UnionFind(levels);
    for (int level = levels - 1; level >= 0; level--) {
      boolean tracked = true;
      for (int below : later[level].toIntArray()) {
        int top = subtrees.find(below);
        if (top != level) {
          parent[top] = level;
          subtrees.union(level, top);
          int[] inherited = contexts.get(top);
          tracked &= inherited != null;
          if (inherited != null) {
            earlier[level].addElements(0, inherited);
          }
        }
      }
      IntArrayList all = earlier[level];
      all.size(BitmapSort.byComparing(all.elements(), 0, all.size()));
      all.rem(level);
      int[] context = all.toIntArray();
      contexts.set(level, tracked && context.length <= WIDEST_TRACKED ? context : null);
    }
  }

  /** The latest earlier level that could change a failure here, or -1. */
  int parent(int level) {
    return parent[level];
  }

  /** How many earlier levels this subtree depends on. */
  int width(int level) {
    int[] context = contexts.get(level);
    return context == null ? Integer.MAX_VALUE : context.length;
  }

  /** The earlier levels that decide whether this subtree fails, if few and likely to recur. */
  int @Nullable [] context(int level) {
    int[] context = contexts.get(level);
    return context != null && context.length <= WIDEST_CONTEXT && context.length < level
        ? context
        : null;
  }
}
