package dev.poim.cypher.internal.run;

import dev.poim.cypher.internal.plan.ReadingClauses;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.update.WriteStep;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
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
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements, one after another, on a graph that they may change. The reading clauses between
 * two writes are one query of the algebra. A write waits for all its rows, so that what it writes
 * is seen only by later clauses.
 */
public final class Pipeline {
  public final Execution execution;
  private @Nullable Consumer<String> plans;
  private int chosen = -1;
  private int choices = -1;

  public Pipeline(String source, PropertyGraph graph, Calculus calculus) {
    this.execution = new Execution(source, graph.in(PropertyGraphs.SINGLE_VALUED), calculus);
  }

  /** The observer sees each rewriting step before it is taken. Each write is then a step. */
  public void observe(Consumer<Application<PropertyGraph, Homomorphism<Element>>> observer) {
    execution.observer = observer;
  }

  /** The consumer gets the plan of each query and a line for each write, in place of any result. */
  public void explainTo(Consumer<String> plans) {
    this.plans = plans;
  }

  /** Of the rows that come to the first write, only this one goes on. */
  public void choose(int row) {
    chosen = row;
  }

  /** How many rows there were to {@link #choose} from; -1 before the first write. */
  public int choices() {
    return choices;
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
      List<Integer> columns = ReadingClauses.columns(statement, branch);
      run(
          statement,
          branch,
          Set.copyOf(columns),
          row -> {
            List<Object> cells = new ArrayList<>(columns.size());
            columns.forEach(slot -> cells.add(row[slot]));
            if (!cells.isEmpty() && (!statement.distinct() || seen.add(Values.groupKey(cells)))) {
              rows.accept(cells);
            }
          });
    }
  }

  /** Runs some clauses of a statement into a consumer, which reads the wanted slots. */
  public void run(
      Statement statement, Seq<Clause> clauses, Set<Integer> wanted, Consumer<Object[]> end) {
    execution.begin(statement);
    int[] lastReader = new int[statement.slots()];
    clauses.forEachWithIndex(
        (clause, index) -> clause.reads().forEach(slot -> lastReader[slot] = index));
    Object[] blank = new Object[statement.slots()];
    Arrays.fill(blank, Null.NULL);
    List<Object[]> rows = List.<Object[]>of(blank);
    int from = 0;
    for (int index = 0; index < clauses.size(); index++) {
      Clause clause = clauses.get(index);
      if (Statement.writes(clause)) {
        int write = index;
        if (from < write) {
          rows =
              collect(
                  clauses.slice(from, write),
                  rows,
                  blank.length,
                  slot -> lastReader[slot] >= write || wanted.contains(slot));
        }
        if (chosen >= 0 && choices < 0) {
          choices = rows.size();
          rows = rows.subList(Math.min(chosen, choices), Math.min(chosen + 1, choices));
        }
        if (plans != null) {
          plans.accept(
              String.format(
                  Locale.ROOT,
                  "%,27d  %s at line %d\n",
                  rows.size(),
                  clause instanceof Clause.Assign
                      ? "set or remove"
                      : clause.getClass().getSimpleName().toLowerCase(Locale.ROOT),
                  clause.line()));
        }
        rows =
            execution
                .compiled(clause, WriteStep.class, () -> WriteStep.of(execution, clause))
                .apply(rows);
        from = write + 1;
      }
    }
    if (from == clauses.size()) {
      rows.forEach(end);
    } else if (plans == null) {
      new ReadingClauses(execution, clauses.drop(from), rows, blank.length, wanted::contains)
          .run(end);
    } else {
      plans.accept(
          new ReadingClauses(execution, clauses.drop(from), rows, blank.length, wanted::contains)
              .explain());
    }
  }

  private List<Object[]> collect(
      Seq<Clause> clauses, List<Object[]> input, int slots, IntPredicate wanted) {
    int direct = plans == null ? DirectReads.count(execution, clauses) : 0;
    List<Object[]> rows =
        clauses
            .take(direct)
            .foldLeft(input, (before, clause) -> DirectReads.apply(execution, clause, before));
    if (direct == clauses.size()) {
      return rows;
    }
    if (plans != null) {
      plans.accept(new ReadingClauses(execution, clauses, rows, slots, wanted).explain());
    }
    List<Object[]> found = new ArrayList<>();
    new ReadingClauses(execution, clauses.drop(direct), rows, slots, wanted)
        .run(row -> found.add(row.clone()));
    return found;
  }
}
