package dev.poim.cypher.internal.run;

import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.values.Values;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Neighbouring clauses that only read, as a chain of stages. It can run many times. */
final class ReadingClauses {
  private final Deque<Stage> stages = new ArrayDeque<>();

  /** Takes the cells of a result's row and how often it occurs, and tells whether to go on. */
  interface Results {
    boolean accept(List<Object> cells, long times);
  }

  /** The last stage reads the wanted slots. A pattern's other elements are only counted. */
  ReadingClauses(Execution execution, Seq<Clause> clauses, IntPredicate wanted, Stage end) {
    Set<Integer> live = new HashSet<>();
    for (Clause clause : clauses) {
      if (clause instanceof Clause.Match match) {
        match.binds().stream().filter(wanted::test).forEach(live::add);
      }
    }
    stages.push(end);
    for (Clause clause : clauses.reverse()) {
      stages.push(
          execution.placed(clause.line(), stage(execution, clause, live, stages.element())));
      if (clause.isRandom()) {
        stages.push(execution.oneByOne(stages.element()));
      }
      live.addAll(clause.reads());
    }
  }

  /** Runs on some rows. What is left after grouping keeps the slots of {@code outer}. */
  void run(Object[] outer, List<Object[]> rows) {
    stages.forEach(stage -> stage.start(outer));
    for (Object[] row : rows) {
      if (!stages.element().accept(row, 1)) {
        break;
      }
    }
    stages.forEach(Stage::finish);
  }

  /** The stage after one branch of a UNION. The branches share the rows that they have seen. */
  static Stage returning(
      Statement statement, Seq<Clause> branch, Set<Object> seen, Results results) {
    int[] columns =
        branch.last() instanceof Clause.Project last && last.returns()
            ? Ints.toArray(
                last.items()
                    .sortBy(item -> statement.columns().get().indexOf(item.name()))
                    .map(Clause.Column::slot)
                    .asJava())
            : new int[0];
    return (row, weight) -> {
      List<Object> cells = new ArrayList<>(columns.length);
      for (int slot : columns) {
        cells.add(row[slot]);
      }
      return !statement.distinct()
          ? results.accept(cells, weight)
          : !seen.add(Values.groupKey(cells)) || results.accept(cells, 1);
    };
  }

  private static Stage stage(Execution execution, Clause clause, Set<Integer> live, Stage next) {
    if (clause instanceof Clause.Match match) {
      return MatchPlanner.stage(execution, match, live, next);
    }
    if (clause instanceof Clause.Project project) {
      return new ProjectionStage(execution, project, next);
    }
    Clause.Unwind unwind = (Clause.Unwind) clause;
    Function<Object[], Object> list = execution.compile(unwind.list());
    return (row, weight) -> {
      for (Object item : Values.items(list.apply(row))) {
        execution.tick();
        row[unwind.slot()] = item;
        if (!next.accept(row, weight)) {
          return false;
        }
      }
      return true;
    };
  }
}
