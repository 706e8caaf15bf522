package dev.poim.cypher.internal.run;

import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Calculus;
import dev.poim.rules.rewriting.Application;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs statements, one after another, on a graph that they may change. */
public final class Pipeline {
  private final String source;
  final Execution execution;

  public Pipeline(String source, PropertyGraph graph, Calculus calculus) {
    this.source = source;
    this.execution = new Execution(graph.in(PropertyGraphs.SINGLE_VALUED), calculus);
  }

  /** The observer sees each rewriting step before it is taken. */
  public void observe(Consumer<Application<PropertyGraph, Homomorphism<Element>>> observer) {
    execution.observer = observer;
  }

  public GraphFunctions functions() {
    return execution.functions;
  }

  /** Gives each row of the result to the consumer, once for each time that it occurs. */
  public void run(Statement statement, Consumer<List<Object>> rows) {
    Set<Object> seen = new HashSet<>();
    for (Seq<Clause> branch : statement.branches()) {
      int[] columns =
          branch.last() instanceof Clause.Project last
              ? Ints.toArray(
                  last.items()
                      .sortBy(
                          item ->
                              statement.columns().getOrElse(Vector.empty()).indexOf(item.name()))
                      .map(Clause.Column::slot)
                      .asJava())
              : new int[0];
      run(
          branch,
          statement.slots(),
          Set.of(),
          (row, weight) -> {
            List<Object> cells = Arrays.stream(columns).mapToObj(slot -> row[slot]).toList();
            long times =
                columns.length == 0
                    ? 0
                    : !statement.distinct() ? weight : seen.add(Values.groupKey(cells)) ? 1 : 0;
            for (long i = 0; i < times; i++) {
              execution.tick();
              rows.accept(cells);
            }
            return true;
          });
    }
  }

  void run(Seq<Clause> clauses, int slots, Set<Integer> wanted, Stage end) {
    Set<Integer> live = new HashSet<>(wanted);
    Deque<Stage> stages = new ArrayDeque<>(List.of(end));
    for (Clause clause : clauses.reverse()) {
      stages.push(placed(clause.line(), stage(clause, slots, live, stages.element())));
      live.addAll(clause.reads());
    }
    Object[] row = new Object[slots];
    Arrays.fill(row, Null.NULL);
    stages.element().accept(row, 1);
    stages.forEach(Stage::finish);
  }

  private Stage stage(Clause clause, int slots, Set<Integer> live, Stage next) {
    if (clause instanceof Clause.Match match) {
      return MatchPlanner.stage(execution, match, live, next);
    }
    if (clause instanceof Clause.Project project) {
      return new ProjectionStage(execution, project, slots, next);
    }
    if (clause instanceof Clause.Unwind unwind) {
      Function<Object[], Object> list = execution.compile(unwind.list());
      return (row, weight) -> {
        Object value = list.apply(row);
        for (Object item :
            value == Null.NULL
                ? List.of()
                : value instanceof List ? Values.list(value) : List.of(value)) {
          execution.tick();
          row[unwind.slot()] = item;
          if (!next.accept(row, weight)) {
            return false;
          }
        }
        return true;
      };
    }
    return afterAllRows(clause, next);
  }

  /** A write is one step over all the rows, so it waits for the last. */
  private Stage afterAllRows(Clause clause, Stage next) {
    List<Object[]> rows = new ArrayList<>();
    return new Stage() {
      @Override
      public boolean accept(Object[] row, long weight) {
        for (long i = 0; i < weight; i++) {
          execution.tick();
          rows.add(row.clone());
        }
        return true;
      }

      @Override
      public void finish() {
        if (clause instanceof Clause.Create create) {
          new CreateStep(execution, create).apply(rows);
        }
        if (clause instanceof Clause.Assign assign) {
          new SetStep(execution).apply(assign, rows);
        }
        if (clause instanceof Clause.Delete delete) {
          DeleteStep.apply(execution, delete, rows);
        }
        for (Object[] row : rows) {
          if (!next.accept(row, 1)) {
            break;
          }
        }
        rows.clear();
      }
    };
  }

  Stage placed(int line, Stage stage) {
    return new Stage() {
      @Override
      public boolean accept(Object[] row, long weight) {
        try {
          return stage.accept(row, weight);
        } catch (Failure failure) {
          throw new InputException(source, line, 0, String.valueOf(failure.getMessage()));
        }
      }

      @Override
      public void finish() {
        try {
          stage.finish();
        } catch (Failure failure) {
          throw new InputException(source, line, 0, String.valueOf(failure.getMessage()));
        }
      }
    };
  }
}
