package dev.poim.rules.internal.explore;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** The transitions of a state space, turned round. */
final class Predecessors {
  private final int[] starts;
  private final int[] sources;

  Predecessors(Transitions transitions, int states) {
    starts = new int[states + 1];
    sources = new int[(int) transitions.count()];
    for (int state = 0; state < transitions.expanded(); state++) {
      transitions.forEach(state, (label, target) -> starts[target]++);
    }
    for (int state = 0; state < states; state++) {
      starts[state + 1] += starts[state];
    }
    for (int state = 0; state < transitions.expanded(); state++) {
      int source = state;
      transitions.forEach(state, (label, target) -> sources[--starts[target]] = source);
    }
  }

  /**
   * Walks back from some states. The test sees the source of each transition that it meets, and
   * says, at most once for a state and never for a seed, whether to go on from there.
   */
  void spread(BitSet seeds, IntPredicate goesOn) {
    int[] pending = new int[starts.length];
    int size = 0;
    for (int seed = seeds.nextSetBit(0); seed >= 0; seed = seeds.nextSetBit(seed + 1)) {
      pending[size++] = seed;
    }
    while (size > 0) {
      int state = pending[--size];
      for (int at = starts[state]; at < starts[state + 1]; at++) {
        if (goesOn.test(sources[at])) {
          pending[size++] = sources[at];
        }
      }
    }
  }
}
