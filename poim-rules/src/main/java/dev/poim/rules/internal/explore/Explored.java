package dev.poim.rules.internal.explore;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.inplace.Packer;
import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.exploration.Formula;
import dev.poim.rules.exploration.Trace;
import dev.poim.rules.exploration.Truth;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The tables of a finished search. A check is decided, and a trace derived, when it is asked for.
 */
final class Explored<O, M> implements Exploration<O, M> {
  private final Settings<O, M> settings;
  private final O start;
  private final Controls<O, M> controls;
  private final StateTable table;
  private final Packer<O, M> packer;
  private final Transitions transitions;
  private final Ctl<O, M> checker;
  private final Ending ending;

  Explored(
      Settings<O, M> settings,
      O start,
      Controls<O, M> controls,
      StateTable table,
      Packer<O, M> packer,
      Ctl<O, M> checker,
      Ending ending) {
    this.settings = settings;
    this.start = start;
    this.controls = controls;
    this.table = table;
    this.packer = packer;
    this.transitions = checker.transitions;
    this.checker = checker;
    this.ending = ending;
  }

  @Override
  public int states() {
    return table.size();
  }

  @Override
  public long transitions() {
    return transitions.count();
  }

  @Override
  public int deadlocks() {
    return transitions.deadlocks().cardinality();
  }

  @Override
  public Ending ending() {
    return ending;
  }

  @Override
  public long bytes() {
    return table.bytes() + transitions.bytes();
  }

  @Override
  public O state(int state) {
    return table.unpack(Objects.checkIndex(state, states()), packer);
  }

  @Override
  public Seq<Transition> transitionsFrom(int state) {
    List<Transition> found = new ArrayList<>();
    transitions.forEach(
        Objects.checkIndex(state, states()),
        (label, target) -> found.add(new Transition(state, controls.name(label), target)));
    return Vector.ofAll(found);
  }

  @Override
  public boolean isDeadlock(int state) {
    return transitions.deadlocks().get(Objects.checkIndex(state, states()));
  }

  @Override
  public boolean isOpen(int state) {
    return transitions.isOpen(Objects.checkIndex(state, states()));
  }

  @Override
  public Seq<String> checks() {
    return Vector.ofAll(settings.checks.keysIterator());
  }

  private Formula<O, M> formula(String check) {
    checkArgument(settings.checks.containsKey(check), "there is no check %s", check);
    return settings.checks.get(check).get();
  }

  @Override
  public synchronized Truth truth(String check) {
    return checker.truth(formula(check));
  }

  @Override
  public synchronized Option<Trace<O, M>> trace(String check) {
    Truth truth = truth(check);
    return truth == Truth.UNKNOWN
        ? Option.none()
        : new Evidence<>(checker).of(formula(check), truth == Truth.HOLDS, 0).map(this::derive);
  }

  @Override
  public Trace<O, M> traceTo(int state) {
    Objects.checkIndex(state, states());
    return derive(
        new Paths(transitions, states()).shortest(0, any -> true, found -> found == state));
  }

  private Trace<O, M> derive(Path path) {
    Replay<O, M> replay = new Replay<>(settings, start);
    List<Trace.Step<O, M>> steps = new ArrayList<>();
    O data = start;
    for (int i = 0; i < path.steps(); i++) {
      int goal = path.states().get(i + 1);
      List<Integer> labels = new ArrayList<>();
      transitions.forEach(
          path.states().get(i),
          (label, target) -> {
            if (target == goal) {
              labels.add(label);
            }
          });
      if (!labels.contains(Controls.ENDS)) {
        Trace.Step<O, M> step = replay.step(controls.statement(labels.get(0)), data, state(goal));
        steps.add(step);
        data = step.result();
      }
    }
    return new Trace<>(
        start,
        Vector.ofAll(steps),
        isDeadlock(path.last()),
        Option.when(path.loop() >= 0, path.loop()));
  }

  @Override
  public String toString() {
    return "%d states and %d transitions".formatted(states(), transitions());
  }
}
