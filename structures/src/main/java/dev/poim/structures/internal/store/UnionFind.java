package dev.poim.structures.internal.store;

import java.util.Arrays;

/** Disjoint sets of the numbers below a bound. The least member stands for a set. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    parent = new int[size];
    Arrays.setAll(parent, member -> member);
  }

  public int find(int member) {
    while (parent[member] != member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  public void union(int first, int second) {
    int one = find(first);
    int other = find(second);
    parent[Math.max(one, other)] = Math.min(one, other);
  }
}
