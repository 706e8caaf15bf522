package dev.poim.rules.internal.explore;

import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.internal.run.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * All that a strategy can do next on the object in a workspace: the steps that it can take first,
 * and whether it can end or fail without one. A step may yet be undone; see {@link Lookahead}.
 */
final class Moves<O, M> {
  private final Stepper<O, M> stepper;
  private final Controls<O, M> controls;
  private final Predicate<Statement<O, M>> mayFail;
  private final Deque<Control<O, M>> pending = new ArrayDeque<>();
  private final Set<Control<O, M>> seen = new HashSet<>();
  private Successors out = new Successors();

  /** Can it end with no further step? */
  boolean ends;

  /** Can it fail with no further step, where nothing catches that? */
  boolean fails;

  /** Can it come, with no further step, to where nothing will be undone? */
  boolean commits;

  /** Has it a move that may yet be undone? */
  boolean isTentative;

  /** The test tells whether some run of a statement fails on the object, which it leaves loaded. */
  Moves(Stepper<O, M> stepper, Controls<O, M> controls, Predicate<Statement<O, M>> mayFail) {
    this.stepper = stepper;
    this.controls = controls;
    this.mayFail = mayFail;
  }

  void find(Control<O, M> control, Successors moves) {
    out = moves;
    ends = false;
    fails = false;
    commits = false;
    isTentative = false;
    seen.clear();
    pending.clear();
    for (goTo(control); !pending.isEmpty() && !stepper.needsWidening; ) {
      Execution.checkInterrupt();
      follow(pending.remove());
    }
  }

  private void goTo(Control<O, M> control) {
    Control<O, M> next = control.committed();
    commits |= !next.isTentative;
    if (next.statement == null) {
      ends = true;
    } else if (seen.add(next)) {
      pending.add(next);
    }
  }

  private void follow(Control<O, M> control) {
    Statement<O, M> statement = control.statement;
    Control<O, M> rest = control.next;
    if (statement instanceof Statement.Loop<O, M> loop) {
      Control<O, M> again =
          control.rounds == 0 ? control : controls.rounds(loop, control.rounds - 1, rest);
      if (loop.until() == Statement.Until.COUNT) {
        goTo(controls.push(loop.body(), again));
      } else if (attempt(loop.body(), again)) {
        goTo(rest);
      }
    } else if (statement instanceof Statement.Branch<O, M> branch) {
      goTo(
          controls.push(
              stepper.hasMatch(branch.pattern()) ? branch.matched() : branch.unmatched(), rest));
    } else if (statement instanceof Statement.While<O, M> loop) {
      goTo(
          stepper.hasMatch(loop.pattern()) == loop.wanted()
              ? controls.push(loop.body(), control)
              : rest);
    } else if (statement instanceof Statement.Choice<O, M> choice) {
      choose(choice, rest);
    } else if (statement != null && attempt(statement, rest)) {
      fails |= !rest.isGuarded;
    }
  }

  private void choose(Statement.Choice<O, M> choice, Control<O, M> rest) {
    boolean allFail = true;
    int last = choice.options().size() - 1;
    for (int i = 0; i <= last && (allFail || choice.isRandom()); i++) {
      if (i == last && (!choice.isRandom() || last == 0)) {
        // Its failure is the choice's.
        goTo(controls.push(choice.options().get(i), rest));
        return;
      }
      allFail &= attempt(choice.options().get(i), rest);
    }
    fails |= allFail && !rest.isGuarded;
  }

  /** Starts a statement whose failure is caught, and tells whether it may fail. */
  private boolean attempt(Statement<O, M> statement, Control<O, M> rest) {
    Optional<Stepper.Plan> plan = stepper.plan(statement);
    if (plan.isPresent()) {
      isTentative |= rest.isTentative;
      return !stepper.run(plan.get(), rest, out);
    }
    goTo(controls.push(statement, statement.canFail() ? controls.guard(rest) : rest));
    return statement.canFail() && mayFail.test(statement);
  }
}
