package dev.poim.rules.internal.explore;

import java.util.ArrayList;
import java.util.List;

/**
 * A walk through a state space.
 *
 * @param states at least one
 * @param loop the index of an earlier visit to its last state, if it is to go round for ever; else
 *     -1
 */
record Path(List<Integer> states, int loop) {
  static Path at(int state) {
    return new Path(List.of(state), -1);
  }

  int steps() {
    return states.size() - 1;
  }

  int last() {
    return states.get(steps());
  }

  /** This, and then a path from its last state. */
  Path then(Path rest) {
    List<Integer> all = new ArrayList<>(states.subList(0, steps()));
    all.addAll(rest.states);
    return new Path(all, rest.loop < 0 ? -1 : steps() + rest.loop);
  }
}
