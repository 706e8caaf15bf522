package dev.poim.rules.internal.explore;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** One breadth-first walk after another, for the shortest paths and loops of a state space. */
final class Paths {
  /** The search for a shorter loop than the best so far ends after this many transitions. */
  private static final long MOST_LOOP_WORK = 200_000_000;

  private final Transitions transitions;
  private final int states;

  /** The states of the last walk in the order found, and for each state its parent and distance. */
  private final int[] order;

  private final int[] parent;
  private final int[] distance;
  private int found;
  private long work;

  Paths(Transitions transitions, int states) {
    this.transitions = transitions;
    this.states = states;
    this.order = new int[states];
    this.parent = new int[states];
    this.distance = new int[states];
    Arrays.fill(distance, -1);
  }

  /** A shortest path to a goal, all of whose other states are on the way. There must be one. */
  Path shortest(int from, IntPredicate onTheWay, IntPredicate goal) {
    return pathTo(walk(from, onTheWay.or(goal), goal, Integer.MAX_VALUE));
  }

  /** The nearest goal within some steps, or -1. */
  private int walk(int from, IntPredicate allowed, IntPredicate goal, int most) {
    for (int i = 0; i < found; i++) {
      distance[order[i]] = -1;
    }
    order[0] = from;
    distance[from] = 0;
    found = 1;
    for (int next = 0; next < found; next++) {
      int state = order[next];
      if (goal.test(state)) {
        return state;
      }
      int end = distance[state] < most ? transitions.endEntry(state) : 0;
      for (int at = transitions.firstEntry(state); at < end; at++, work++) {
        int target = transitions.entry(at);
        if (target >= 0 && distance[target] < 0 && allowed.test(target)) {
          distance[target] = distance[state] + 1;
          parent[target] = state;
          order[found++] = target;
        }
      }
    }
    return -1;
  }

  private Path pathTo(int goal) {
    List<Integer> path = new ArrayList<>(List.of(goal));
    for (int state = goal; distance[state] > 0; state = parent[state]) {
      path.add(parent[state]);
    }
    return new Path(Lists.reverse(path), -1);
  }

  /** A transition's target that passes a test, or -1. */
  int successor(int state, IntPredicate wanted) {
    for (int at = transitions.firstEntry(state), end = transitions.endEntry(state);
        at < end;
        at++) {
      if (transitions.entry(at) >= 0 && wanted.test(transitions.entry(at))) {
        return transitions.entry(at);
      }
    }
    return -1;
  }

  /**
   * A shortest path within a set that ends in a deadlock or closes a loop. Each state of the set
   * must be a deadlock, or have a successor in it.
   */
  Path forever(int from, BitSet within) {
    BitSet deadlocks = transitions.deadlocks();
    Path best = anyForever(from, within);
    int stop = walk(from, within::get, deadlocks::get, best.steps());
    best = stop >= 0 ? pathTo(stop) : best;
    // The best lasso enters its loop at the state that the walk found first, and the loop's last
    // transition comes from one that it found no earlier.
    int[] rank = new int[states];
    Arrays.fill(rank, -1);
    for (int i = 0; i < found; i++) {
      rank[order[i]] = i;
    }
    BitSet entries = new BitSet();
    for (int i = 0; i < found; i++) {
      int own = i;
      transitions.forEach(
          order[i],
          (label, target) -> {
            if (rank[target] >= 0 && rank[target] <= own) {
              entries.set(rank[target]);
            }
          });
    }
    Paths loops = new Paths(transitions, states);
    for (int i = entries.nextSetBit(0);
        i >= 0 && distance[order[i]] + 1 < best.steps() && loops.work < MOST_LOOP_WORK;
        i = entries.nextSetBit(i + 1)) {
      int own = i;
      int entry = order[i];
      int last =
          loops.walk(
              entry,
              state -> rank[state] > own,
              state -> successor(state, target -> target == entry) >= 0,
              best.steps() - distance[entry] - 2);
      if (last >= 0) {
        Path round = loops.pathTo(last).then(new Path(List.of(last, entry), -1));
        best = pathTo(entry).then(new Path(round.states(), 0));
      }
    }
    return best;
  }

  private Path anyForever(int from, BitSet within) {
    List<Integer> path = new ArrayList<>();
    Map<Integer, Integer> visits = new HashMap<>();
    for (int state = from; state >= 0; state = successor(state, within::get)) {
      path.add(state);
      Integer earlier = visits.putIfAbsent(state, path.size() - 1);
      if (earlier != null) {
        return new Path(path, earlier);
      }
    }
    return new Path(path, -1);
  }
}
