package dev.poim.rules.internal.explore;

import dev.poim.category.InnerRule;
import dev.poim.category.Occurrence;
import dev.poim.category.Saturable;
import dev.poim.category.inplace.Packer;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Workspace;
import dev.poim.rules.internal.run.Alternatives;
import dev.poim.rules.internal.run.Engine;
import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.internal.run.Statement;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Takes all the steps of a one-step statement on one thread's workspace, and packs the results. */
final class Stepper<O, M> {
  /**
   * What a step costs beside its bytes, and what the definition costs for a step and for a fact.
   */
  private static final int STEP_WORK = 48;

  private static final int DIAGRAM_WORK = 400;
  private static final int FACT_WORK = 50;

  final Packer<O, M> packer;
  private final Rewriter<O, M> rewriter;
  private final Engine<O, M> engine;
  private final Workspace<O, M> workspace;
  private final Controls<O, M> controls;
  private final ToLongFunction<O> size;
  private final IdentityHashMap<Statement<O, M>, Optional<Plan>> plans = new IdentityHashMap<>();
  private final Runnable recorder = this::record;
  private Successors out = new Successors();
  private int label;
  private int control;
  private int first;

  /** Has a result not fitted the packer? What was found since is void. */
  boolean needsWidening;

  private boolean isTransform;

  /** A statement that takes one step or fails. */
  interface Plan {
    /** Adds its moves, and tells whether it has any. */
    boolean run();
  }

  Stepper(
      Settings<O, M> settings, Engine<O, M> engine, Packer<O, M> packer, Controls<O, M> controls) {
    this.rewriter = settings.rewriter;
    this.engine = engine;
    this.workspace = engine.workspace();
    this.packer = packer;
    this.controls = controls;
    this.size =
        settings.rewriter.category() instanceof Saturable<O, M> sized ? sized::size : object -> 0;
  }

  boolean hasMatch(SpanRule<O, M> pattern) {
    return engine.steps(pattern).hasMatch();
  }

  O current() {
    return workspace.current();
  }

  /** None unless the statement always takes one step or fails. */
  Optional<Plan> plan(Statement<O, M> statement) {
    if (!plans.containsKey(statement)) {
      plans.put(statement, newPlan(statement));
    }
    return plans.getOrDefault(statement, Optional.empty());
  }

  /** Adds the moves of a plan, and tells whether there are any. */
  boolean run(Plan plan, Control<O, M> rest, Successors moves) {
    out = moves;
    control = rest.committed().id;
    return plan.run();
  }

  /** Adds the move that only ends the strategy. */
  void end(Successors moves) {
    out = moves;
    control = controls.end.id;
    take(Controls.ENDS, recorder);
  }

  private Optional<Plan> newPlan(Statement<O, M> statement) {
    if (statement instanceof Statement.Placed<O, M> placed) {
      return plan(placed.body());
    }
    if (statement instanceof Statement.Sequence<O, M> sequence && sequence.parts().size() == 1) {
      return plan(sequence.parts().get(0));
    }
    if (statement instanceof Statement.Choice<O, M> choice) {
      List<Optional<Plan>> options = choice.options().stream().map(this::plan).toList();
      return options.contains(Optional.<Plan>empty())
          ? Optional.empty()
          : Optional.of(
              anyOf(options.stream().map(Optional::get).toArray(Plan[]::new), choice.isRandom()));
    }
    if (!(statement instanceof Statement.Apply || statement instanceof Statement.Transform)) {
      return Optional.empty();
    }
    int own = controls.label(statement);
    Runnable steps = stepsOf(statement);
    return Optional.of(() -> take(own, steps));
  }

  private static Plan anyOf(Plan[] options, boolean takesAll) {
    return () -> {
      boolean found = false;
      for (int i = 0; i < options.length && (takesAll || !found); i++) {
        found |= options[i].run();
      }
      return found;
    };
  }

  private Runnable stepsOf(Statement<O, M> statement) {
    if (statement instanceof Statement.Apply<O, M> apply) {
      if (apply.pick().isParallel() && apply.rule().inner().exists(InnerRule::hasChoice)) {
        return () -> takeParallelChoices(apply.rule());
      }
      Steps<O, M> steps = engine.steps(apply.rule());
      return !apply.pick().isParallel()
          ? () -> steps.forEach(recorder)
          : () -> tentatively(steps::takeAll);
    }
    Statement.Transform<O, M> transform = (Statement.Transform<O, M>) statement;
    return () -> {
      isTransform = true;
      for (O result : Alternatives.of(transform, current())) {
        tentatively(
            () -> {
              workspace.replace(result);
              return true;
            });
      }
    };
  }

  private void takeParallelChoices(SpanRule<O, M> rule) {
    O data = current();
    for (Seq<Occurrence<M>> all : ParallelChoices.of(rewriter, rule, data)) {
      tentatively(
          () ->
              rewriter
                  .inParallel(rule, data, all)
                  .peek(step -> workspace.replace(step.result()))
                  .isRight());
    }
  }

  private void tentatively(Plan step) {
    workspace.begin();
    if (step.run()) {
      record();
    }
    workspace.rollback();
  }

  private boolean take(int own, Runnable steps) {
    label = own;
    isTransform = false;
    first = out.size();
    steps.run();
    out.sortFrom(first);
    return out.size() > first;
  }

  private void record() {
    Execution.checkInterrupt();
    if (!packer.pack()) {
      needsWidening = true;
      return;
    }
    out.add(label, control, packer).work =
        packer instanceof CanonicalPacker || isTransform
            ? DIAGRAM_WORK + FACT_WORK * size.applyAsLong(current())
            : STEP_WORK + packer.length();
    if (out.size() > first + 1) {
      out.shareLast();
    }
  }
}
