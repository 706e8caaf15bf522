package dev.poim.rules.internal.explore;

import dev.poim.rules.exploration.Formula;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One thread's part in a search: it loads a state, tests the atoms on it, and finds its moves. */
final class Expander<O, M> {
  final Stepper<O, M> stepper;
  private final Controls<O, M> controls;
  private final List<Formula<O, M>> atoms;
  private final Lookahead<O, M> lookahead;
  private final Moves<O, M> moves;
  private Control<O, M> control;

  Expander(
      Stepper<O, M> stepper,
      Controls<O, M> controls,
      List<Formula<O, M>> atoms,
      int maxStates,
      BooleanSupplier mustStop) {
    this.stepper = stepper;
    this.controls = controls;
    this.atoms = atoms;
    this.lookahead = new Lookahead<>(stepper, controls, maxStates, mustStop);
    this.moves = new Moves<>(stepper, controls, lookahead::mayFail);
    this.control = controls.end;
  }

  /**
   * Adds one state's expansion, unless the packer must first be widened. It only reads the table.
   */
  boolean expand(StateTable table, int state, Expansions out) {
    lookahead.forget(stepper.needsWidening);
    stepper.needsWidening = false;
    int id = table.control(state);
    control = control.id == id ? control : controls.get(id);
    table.load(state, stepper.packer);
    for (int atom = 0; atom < atoms.size(); atom++) {
      out.atoms.set(out.size * atoms.size() + atom, holds(atoms.get(atom)));
    }
    int first = out.moves.size();
    try {
      moves.find(control, out.moves);
      if (moves.isTentative) {
        dropUndone(out.moves, first);
      }
      if ((moves.ends || moves.fails) && out.moves.size() > first) {
        table.load(state, stepper.packer);
        stepper.end(out.moves);
      }
    } catch (Lookahead.TooFar tooFar) {
      out.moves.truncate(first);
      out.cutOff.set(out.size);
    }
    if (stepper.needsWidening) {
      out.moves.truncate(first);
      return false;
    }
    long work = 0;
    for (int i = first; i < out.moves.size(); i++) {
      Successors.Move move = out.moves.get(i);
      move.target = table.find(out.moves.bytes, move);
      work += move.work;
    }
    out.work[out.size] = work;
    out.ends[out.size++] = out.moves.size();
    return true;
  }

  private boolean holds(Formula<O, M> atom) {
    return atom instanceof Formula.HasMatch<O, M> pattern
        ? stepper.hasMatch(pattern.pattern())
        : ((Formula.Test<O, M>) atom).test().test(stepper.current());
  }

  private void dropUndone(Successors found, int first) {
    int kept = first;
    for (int i = first; i < found.size() && !stepper.needsWidening; i++) {
      if (lookahead.lasts(Lookahead.Point.of(found, i))) {
        found.swap(kept++, i);
      }
    }
    found.truncate(kept);
  }
}
