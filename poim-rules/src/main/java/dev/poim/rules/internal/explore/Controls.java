package dev.poim.rules.internal.explore;

import dev.poim.rules.internal.run.Execution;
import dev.poim.rules.internal.run.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the statements of a strategy and the stacks of them, for all the threads of a search. */
final class Controls<O, M> {
  /** The label of a move that only ends the strategy. */
  static final int ENDS = 0;

  final Control<O, M> end = new Control<>();
  private final List<Control<O, M>> controls = new ArrayList<>(List.of(end));
  private final Map<List<Long>, Control<O, M>> known = new HashMap<>();
  private final List<Statement<O, M>> statements = new ArrayList<>();
  private final IdentityHashMap<Statement<O, M>, Integer> labels = new IdentityHashMap<>();

  synchronized Control<O, M> get(int id) {
    return controls.get(id);
  }

  synchronized int label(Statement<O, M> statement) {
    if (labels.putIfAbsent(statement, statements.size() + 1) == null) {
      statements.add(statement);
    }
    return labels.getOrDefault(statement, ENDS);
  }

  synchronized Statement<O, M> statement(int label) {
    return statements.get(label - 1);
  }

  String name(int label) {
    if (label == ENDS) {
      return "(end)";
    }
    Statement<O, M> step = statement(label);
    return step instanceof Statement.Apply<O, M> apply
        ? apply.rule().name()
        : ((Statement.Transform<O, M>) step).name();
  }

  /**
   * A statement, and then the rest. A sequence is spread out, so that each stack has one spelling.
   */
  Control<O, M> push(Statement<O, M> statement, Control<O, M> rest) {
    if (statement instanceof Statement.Placed<O, M> placed) {
      return push(placed.body(), rest);
    }
    if (statement instanceof Statement.Sequence<O, M> sequence) {
      Execution.checkInterrupt();
      Control<O, M> control = rest;
      for (int part = sequence.parts().size() - 1; part >= 0; part--) {
        control = push(sequence.parts().get(part), control);
      }
      return control;
    }
    if (statement instanceof Statement.Loop<O, M> loop && loop.until() != Statement.Until.FAILURE) {
      return rounds(loop, loop.count(), rest);
    }
    return frame(statement, 0, rest);
  }

  Control<O, M> rounds(Statement.Loop<O, M> loop, long rounds, Control<O, M> rest) {
    return rounds == 0 ? rest : frame(loop, rounds, rest);
  }

  Control<O, M> guard(Control<O, M> rest) {
    return frame(null, 0, rest);
  }

  private synchronized Control<O, M> frame(
      @Nullable Statement<O, M> statement, long rounds, Control<O, M> rest) {
    List<Long> key = List.of(statement == null ? 0L : label(statement), rounds, (long) rest.id);
    Control<O, M> control = known.get(key);
    if (control == null) {
      control = new Control<>(controls.size(), statement, rounds, rest);
      controls.add(control);
      known.put(key, control);
    }
    return control;
  }
}
