package dev.poim.rules.internal.explore;

import dev.poim.rules.exploration.Formula;
import dev.poim.rules.exploration.Truth;
import dev.poim.rules.internal.run.Execution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks CTL on a part of a state space, in time linear in its size (Clarke, Emerson and Sistla,
 * 1986). A formula has two sets of states: where it <em>surely</em> holds, and where it
 * <em>possibly</em> does, if the open states go on in the way that suits it best.
 */
final class Ctl<O, M> {
  final Transitions transitions;
  final int states;
  private final List<Formula<O, M>> atoms;
  private final List<BitSet> holding;
  private final BitSet open;
  private final IdentityHashMap<Formula<O, M>, BitSet> sure = new IdentityHashMap<>();
  private final IdentityHashMap<Formula<O, M>, BitSet> possible = new IdentityHashMap<>();
  private @Nullable Predecessors predecessors;

  Ctl(Transitions transitions, int states, List<Formula<O, M>> atoms, List<BitSet> holding) {
    this.transitions = transitions;
    this.states = states;
    this.atoms = atoms;
    this.holding = holding;
    this.open = transitions.open(states);
  }

  /** The patterns and the tests in some formulas, each once. */
  static <O, M> List<Formula<O, M>> atoms(Iterable<Formula<O, M>> formulas) {
    List<Formula<O, M>> atoms = new ArrayList<>();
    Set<Formula<O, M>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Formula<O, M>> pending = new ArrayList<>();
    formulas.forEach(pending::add);
    while (!pending.isEmpty()) {
      Formula<O, M> formula = pending.remove(pending.size() - 1);
      if (!seen.add(formula)) {
        continue;
      }
      if (formula instanceof Formula.Not<O, M> not) {
        pending.add(not.inner());
      } else if (formula instanceof Formula.And<O, M> and) {
        pending.addAll(List.of(and.left(), and.right()));
      } else if (formula instanceof Formula.ExistsNext<O, M> next) {
        pending.add(next.inner());
      } else if (formula instanceof Formula.ExistsUntil<O, M> until) {
        pending.addAll(List.of(until.meanwhile(), until.goal()));
      } else if (formula instanceof Formula.ExistsGlobally<O, M> always) {
        pending.add(always.inner());
      } else if ((formula instanceof Formula.HasMatch || formula instanceof Formula.Test)
          && !atoms.contains(formula)) {
        atoms.add(formula);
      }
    }
    return atoms;
  }

  Truth truth(Formula<O, M> formula) {
    return isKnownAt(0, formula, true)
        ? Truth.HOLDS
        : isKnownAt(0, formula, false) ? Truth.FAILS : Truth.UNKNOWN;
  }

  /** Is the formula sure to have this truth in a state? */
  boolean isKnownAt(int state, Formula<O, M> formula, boolean truth) {
    if (formula instanceof Formula.Not<O, M> not) {
      return isKnownAt(state, not.inner(), !truth);
    }
    // The start reaches every state, so an invariant or a goal needs no search.
    if (state == 0
        && formula instanceof Formula.ExistsUntil<O, M> until
        && until.meanwhile() instanceof Formula.Constant<O, M> constant
        && constant.value()) {
      return truth
          ? !where(until.goal(), true).isEmpty()
          : open.isEmpty() && where(until.goal(), false).isEmpty();
    }
    return where(formula, truth).get(state) == truth;
  }

  /** Where a formula surely holds, or possibly. The set is not to be changed. */
  BitSet where(Formula<O, M> formula, boolean surely) {
    IdentityHashMap<Formula<O, M>, BitSet> known = surely || open.isEmpty() ? sure : possible;
    BitSet found = known.get(formula);
    if (found == null) {
      Execution.checkInterrupt();
      found = compute(formula, surely);
      known.put(formula, found);
    }
    return found;
  }

  private BitSet compute(Formula<O, M> formula, boolean surely) {
    BitSet found = new BitSet();
    if (formula instanceof Formula.Constant<O, M> constant) {
      found.set(0, states, constant.value());
    } else if (formula instanceof Formula.Not<O, M> not) {
      found.set(0, states);
      found.andNot(where(not.inner(), !surely));
    } else if (formula instanceof Formula.And<O, M> and) {
      found.or(where(and.left(), surely));
      found.and(where(and.right(), surely));
    } else if (formula instanceof Formula.ExistsNext<O, M> next) {
      BitSet inner = where(next.inner(), surely);
      for (int state = 0; state < states; state++) {
        found.set(state, waysOn(state, inner, surely) > 0);
      }
    } else if (formula instanceof Formula.ExistsUntil<O, M> until) {
      return until(where(until.meanwhile(), surely), where(until.goal(), surely), surely);
    } else if (formula instanceof Formula.ExistsGlobally<O, M> always) {
      return globally(where(always.inner(), surely), surely);
    } else if (formula instanceof Formula.Deadlock) {
      found.or(transitions.deadlocks());
      open.stream()
          .filter(state -> !surely && transitions.firstEntry(state) == transitions.endEntry(state))
          .forEach(found::set);
    } else {
      found.or(holding.get(atoms.indexOf(formula)));
      found.set(transitions.expanded(), states, !surely);
    }
    return found;
  }

  /** In how many ways a state goes on into a set. */
  private int waysOn(int state, BitSet into, boolean surely) {
    int ways =
        (!surely && open.get(state)) || (transitions.deadlocks().get(state) && into.get(state))
            ? 1
            : 0;
    for (int at = transitions.firstEntry(state), end = transitions.endEntry(state);
        at < end;
        at++) {
      int target = transitions.entry(at);
      ways += target >= 0 && into.get(target) ? 1 : 0;
    }
    return ways;
  }

  private BitSet until(BitSet meanwhile, BitSet goal, boolean surely) {
    BitSet found = new BitSet(states);
    if (!surely) {
      found.or(open);
      found.and(meanwhile);
    }
    found.or(goal);
    predecessors()
        .spread(
            found,
            source -> {
              boolean isNew = meanwhile.get(source) && !found.get(source);
              found.set(source, isNew || found.get(source));
              return isNew;
            });
    return found;
  }

  /** Takes away the states with no way on, until each that is left has one. */
  private BitSet globally(BitSet inner, boolean surely) {
    BitSet found = (BitSet) inner.clone();
    BitSet stuck = new BitSet(states);
    int[] ways = new int[states];
    for (int state = inner.nextSetBit(0); state >= 0; state = inner.nextSetBit(state + 1)) {
      ways[state] = waysOn(state, inner, surely);
      stuck.set(state, ways[state] == 0);
    }
    predecessors().spread(stuck, source -> inner.get(source) && --ways[source] == 0);
    inner.stream().filter(state -> ways[state] == 0).forEach(found::clear);
    return found;
  }

  private Predecessors predecessors() {
    if (predecessors == null) {
      predecessors = new Predecessors(transitions, states);
    }
    return predecessors;
  }
}
