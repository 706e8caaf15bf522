package dev.poim.structures.internal.join;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Orders the free slots greedily: next comes the one with the fewest expected candidates. It takes
 * near-linear time, since a pattern may be as large as a graph.
 */
final class VariableOrder {
  private final Query query;
  private final List<List<Estimate>> atomsOf = new ArrayList<>();
  private final boolean[] bound;
  private final boolean[] connected;
  private final boolean[] guarded;

  /** The most values that any one atom allows a slot. */
  private final double[] domain;

  /** The logarithm of the expected number of candidates, taking atoms to be independent. */
  private final double[] cost;

  private final int[] latest;
  private final PriorityQueue<Candidate> queue =
      new PriorityQueue<>(
          Comparator.comparingInt(Candidate::tier)
              .thenComparingDouble(Candidate::cost)
              .thenComparingInt(Candidate::slot));
  private int offers;

  private record Candidate(int slot, int tier, double cost, int offer) {}

  VariableOrder(Query query) {
    int slots = query.values.length;
    this.query = query;
    bound = new boolean[slots];
    connected = new boolean[slots];
    guarded = new boolean[slots];
    domain = new double[slots];
    cost = new double[slots];
    latest = new int[slots];
    for (int slot = 0; slot < slots; slot++) {
      atomsOf.add(new ArrayList<>());
    }
    for (Query.Atom atom : query.atoms) {
      Estimate estimate = new Estimate(query, atom);
      for (int i = 0; i < estimate.slots.length; i++) {
        int slot = estimate.slots[i];
        atomsOf.get(slot).add(estimate);
        domain[slot] = Math.max(domain[slot], estimate.distinct(i));
        cost[slot] += Math.log(estimate.distinct(i));
      }
    }
    query.guards.forEach(guard -> Arrays.stream(guard.slots).forEach(slot -> guarded[slot] = true));
  }

  int[] choose() {
    for (int slot = 0; slot < bound.length; slot++) {
      if (query.values[slot] == Query.FREE) {
        cost[slot] -= (atomsOf.get(slot).size() - 1) * Math.log(domain[slot]);
        offer(slot);
      }
    }
    for (int slot = 0; slot < bound.length; slot++) {
      if (query.values[slot] == Query.PARAMETER) {
        bind(slot);
      }
    }
    IntArrayList order = new IntArrayList();
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      if (next.offer == latest[next.slot] && !bound[next.slot]) {
        order.add(next.slot);
        bind(next.slot);
      }
    }
    return order.toIntArray();
  }

  private void bind(int slot) {
    for (Estimate atom : atomsOf.get(slot)) {
      for (int i = 0; i < atom.slots.length; i++) {
        int other = atom.slots[i];
        if (other != slot && !bound[other] && query.values[other] == Query.FREE) {
          cost[other] +=
              Math.log(atom.fanOut(i, s -> bound[s] || s == slot) / atom.fanOut(i, s -> bound[s]));
          connected[other] = true;
          offer(other);
        }
      }
    }
    bound[slot] = true;
  }

  /** Cross products wait, and a slot that nothing else depends on only multiplies, so goes last. */
  private void offer(int slot) {
    boolean lonely = atomsOf.get(slot).size() == 1 && !guarded[slot];
    latest[slot] = ++offers;
    queue.add(
        new Candidate(slot, (lonely ? 2 : 0) + (connected[slot] ? 0 : 1), cost[slot], offers));
  }
}
