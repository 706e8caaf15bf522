package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The elimination tree of the levels (Liu, 1990). Whether a level's subtree has a solution depends
 * on its ancestors alone, so a search that fails there may jump straight back to its parent.
 */
final class Dependencies {
  /** Below this many levels, searching again is cheaper than remembering a failure. */
  private static final int WORTH_REMEMBERING = 4;

  private final int[] parent;
  private final int[] earliest;
  private final int[] size;

  /** Each constraint lists the levels that it ties together, in increasing order. */
  Dependencies(int levels, List<int[]> constraints) {
    parent = new int[levels];
    earliest = new int[levels];
    size = new int[levels];
    Arrays.fill(parent, -1);
    Arrays.fill(size, 1);
    Arrays.setAll(earliest, level -> level);
    List<IntArrayList> later = Stream.generate(IntArrayList::new).limit(levels).toList();
    for (int[] tied : constraints) {
      for (int i = 1; i < tied.length; i++) {
        later.get(tied[i - 1]).add(tied[i]);
        earliest[tied[i]] = Math.min(earliest[tied[i]], tied[0]);
      }
    }
    UnionFind subtrees = new UnionFind(levels);
    for (int level = levels - 1; level >= 0; level--) {
      for (int below : later.get(level).toIntArray()) {
        int top = subtrees.find(below);
        if (top != level) {
          parent[top] = level;
          earliest[level] = Math.min(earliest[level], earliest[top]);
          size[level] += size[top];
          subtrees.union(level, top);
        }
      }
    }
  }

  /** The latest earlier level that could change a failure here, or -1. */
  int parent(int level) {
    return parent[level];
  }

  /** Is it sound and useful to remember, by the parent's value, that this subtree failed? */
  boolean failsByParentAlone(int level) {
    return parent[level] > 0
        && earliest[level] == parent[level]
        && size[level] >= WORTH_REMEMBERING;
  }
}
