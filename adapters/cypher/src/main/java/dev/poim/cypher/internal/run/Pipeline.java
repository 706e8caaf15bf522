package dev.poim.cypher.internal.run;

import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Calculus;
import dev.poim.rules.rewriting.Application;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Runs statements, one after another, on a graph that they may change. Rows stream through reading
 * clauses. A write waits for all its rows, so that what it writes is seen only by later clauses.
 */
public final class Pipeline {
  final Execution execution;

  public Pipeline(String source, PropertyGraph graph, Calculus calculus) {
    this.execution = new Execution(source, graph.in(PropertyGraphs.SINGLE_VALUED), calculus);
  }

  /** The observer sees each rewriting step before it is taken. Each write is then a step. */
  public void observe(Consumer<Application<PropertyGraph, Homomorphism<Element>>> observer) {
    execution.observer = observer;
  }

  public GraphFunctions functions() {
    return execution.functions;
  }

  /** The graph after all the writes so far. */
  public PropertyGraph graph() {
    return execution.graph();
  }

  /** Gives each row of the result to the consumer, once for each time that it occurs. */
  public void run(Statement statement, Consumer<List<Object>> rows) {
    Set<Object> seen = new HashSet<>();
    for (Seq<Clause> branch : statement.branches()) {
      run(
          branch,
          statement.slots(),
          Set.of(),
          ReadingClauses.returning(
              statement,
              branch,
              seen,
              (cells, times) -> {
                for (long i = 0; i < times && !cells.isEmpty(); i++) {
                  execution.tick();
                  rows.accept(cells);
                }
                return true;
              }));
    }
  }

  /** Runs clauses into a last stage, which reads the wanted slots. */
  void run(Seq<Clause> clauses, int slots, Set<Integer> wanted, Stage end) {
    int[] lastReader = new int[slots];
    clauses.forEachWithIndex(
        (clause, index) -> clause.reads().forEach(slot -> lastReader[slot] = index));
    wanted.forEach(slot -> lastReader[slot] = clauses.size());
    Object[] blank = new Object[slots];
    Arrays.fill(blank, Null.NULL);
    List<Object[]> rows = List.<Object[]>of(blank);
    int from = 0;
    for (int index = 0; index < clauses.size(); index++) {
      if (Statement.writes(clauses.get(index))) {
        int write = index;
        if (from < write) {
          rows =
              collect(clauses.slice(from, write), slot -> lastReader[slot] >= write, blank, rows);
        }
        rows = WriteStep.of(execution, clauses.get(write)).apply(rows);
        from = write + 1;
      }
    }
    new ReadingClauses(execution, clauses.drop(from), wanted::contains, end).run(blank, rows);
  }

  private List<Object[]> collect(
      Seq<Clause> clauses, IntPredicate wanted, Object[] blank, List<Object[]> rows) {
    List<Object[]> found = new ArrayList<>();
    Stage keep =
        (row, weight) -> {
          for (long i = 0; i < weight; i++) {
            execution.tick();
            found.add(row.clone());
          }
          return true;
        };
    new ReadingClauses(execution, clauses, wanted, keep).run(blank, rows);
    return found;
  }
}
