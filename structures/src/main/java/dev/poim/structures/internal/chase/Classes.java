package dev.poim.structures.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Union-find over elements that keep coming. A class also knows its oldest member. */
public final class Classes {
  private int[] parents = IntArrays.EMPTY_ARRAY;
  private int[] oldest = IntArrays.EMPTY_ARRAY;

  private int[] sizes = IntArrays.EMPTY_ARRAY;

  public int size(int root) {
    return root < parents.length ? sizes[root] : 1;
  }

  public int find(int element) {
    if (element >= parents.length) {
      return element;
    }
    while (parents[element] != element) {
      parents[element] = parents[parents[element]];
      element = parents[element];
    }
    return element;
  }

  public int oldest(int root) {
    return root < parents.length ? oldest[root] : root;
  }

  /** Both are roots. */
  public void join(int loser, int winner) {
    int known = parents.length;
    parents = IntArrays.grow(parents, Math.max(loser, winner) + 1);
    oldest = IntArrays.ensureCapacity(oldest, parents.length);
    sizes = IntArrays.ensureCapacity(sizes, parents.length);
    for (int element = known; element < parents.length; element++) {
      parents[element] = element;
      oldest[element] = element;
      sizes[element] = 1;
    }
    parents[loser] = winner;
    sizes[winner] += sizes[loser];
    oldest[winner] = Math.min(oldest[winner], oldest[loser]);
  }
}
