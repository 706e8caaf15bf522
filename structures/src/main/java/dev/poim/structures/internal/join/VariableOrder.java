package dev.poim.structures.internal.join;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Orders the free slots greedily: next comes the one with the fewest expected candidates. It takes
 * near-linear time, since a pattern may be as large as a graph.
 */
final class VariableOrder {
  private static final double STEPS_AN_OPENING = 2;
  private static final double HUGE = 1e100;

  private final Query query;
  private final List<List<Estimate>> atomsOf = new ArrayList<>();
  private final BitSet needed;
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
  private final IntArrayList order = new IntArrayList();

  /** For each level, the expected number of partial solutions, and of steps to find them. */
  private final DoubleArrayList sizes = new DoubleArrayList();

  private final DoubleArrayList work = new DoubleArrayList();
  private int offers;

  private record Candidate(int slot, int tier, double cost, int offer) {}

  /** Chooses an order, which starts with the slot {@code first} unless that is -1. */
  VariableOrder(Query query, List<Estimate> estimates, int first, BitSet needed) {
    this.needed = needed;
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
    for (Estimate estimate : estimates) {
      for (int i = 0; i < estimate.slots.length; i++) {
        int slot = estimate.slots[i];
        atomsOf.get(slot).add(estimate);
        domain[slot] = Math.max(domain[slot], estimate.distinct(i));
        cost[slot] += Math.log(estimate.distinct(i));
      }
    }
    query.guards.forEach(guard -> Arrays.stream(guard.slots).forEach(slot -> guarded[slot] = true));
    choose(first);
  }

  CostedOrder order() {
    return new CostedOrder(order.toIntArray(), sizes.toDoubleArray(), work.toDoubleArray(), false);
  }

  private double sizeAt(int level) {
    return level < 0 ? 1 : sizes.getDouble(level);
  }

  private void take(int slot) {
    double shortest = Double.MAX_VALUE;
    for (Estimate atom : atomsOf.get(slot)) {
      shortest =
          Math.min(shortest, atom.fanOut(Ints.indexOf(atom.slots, slot), other -> bound[other]));
    }
    double before = sizeAt(order.size() - 1);
    work.add(before * (shortest + STEPS_AN_OPENING * atomsOf.get(slot).size()));
    sizes.add(Math.min(HUGE, before * Math.exp(cost[slot])));
    order.add(slot);
    bind(slot);
  }

  private void choose(int first) {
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
    if (first >= 0) {
      take(first);
    }
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      if (next.offer == latest[next.slot] && !bound[next.slot]) {
        take(next.slot);
      }
    }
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

  /**
   * Cross products wait, and a slot that nothing else depends on only multiplies, so goes last: the
   * very last, if it is not needed.
   */
  private void offer(int slot) {
    boolean lonely = atomsOf.get(slot).size() == 1 && !guarded[slot];
    latest[slot] = ++offers;
    queue.add(
        new Candidate(
            slot,
            (!lonely ? 0 : needed.get(slot) ? 2 : 4) + (connected[slot] ? 0 : 1),
            cost[slot],
            offers));
  }
}
