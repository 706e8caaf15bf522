package dev.poim.cypher.internal.plan;

import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Neighbouring clauses that only read, as one query of the algebra. */
public final class ReadingClauses {
  private final Execution execution;
  private final List<Object[]> input;
  private final RowPlan plan;

  /** The slot after a row's own holds the number of the row of the input that it comes from. */
  private final int origin;

  private final List<Integer> wanted;

  /** Plans for some rows. Of the slots that the clauses bind, only the wanted ones are filled. */
  public ReadingClauses(
      Execution execution,
      Seq<Clause> clauses,
      List<Object[]> input,
      int slots,
      IntPredicate isWanted) {
    if (clauses.exists(Clause::searches)) {
      execution.graph();
    }
    this.execution = execution;
    this.input = input;
    this.origin = slots;
    Object[] fixed = new Object[slots + 1];
    Arrays.fill(fixed, Null.NULL);
    if (input.size() == 1) {
      System.arraycopy(input.get(0), 0, fixed, 0, slots);
    }
    this.plan = new RowPlan(execution, fixed);
    Seq<Integer> bound = clauses.flatMap(ReadingClauses::binds);
    if (input.size() != 1) {
      addInput(clauses.flatMap(Clause::reads).distinct().removeAll(bound));
    }
    // What a grouping has dropped is out of sight afterwards, so nothing can want it.
    boolean groups =
        clauses.exists(
            clause ->
                clause instanceof Clause.Project project
                    && (project.distinct() || !project.aggregates().isEmpty()));
    this.wanted =
        bound
            .filter(isWanted::test)
            .appendAll(Option.when(input.size() != 1 && !groups, origin))
            .toJavaList();
    clauses.forEachWithIndex((clause, index) -> add(clause, clauses.drop(index + 1), isWanted));
  }

  private static Iterable<Integer> binds(Clause clause) {
    if (clause instanceof Clause.Project project) {
      return project
          .keys()
          .appendAll(project.aggregates())
          .appendAll(project.items())
          .map(Clause.Column::slot)
          .distinct();
    }
    return clause instanceof Clause.Match match
        ? match.binds()
        : List.of(((Clause.Unwind) clause).slot());
  }

  private void addInput(Seq<Integer> read) {
    int[] variables =
        Ints.toArray(
            read.append(origin).map(slot -> plan.declare(slot, CellCodec.Kind.ANY)).asJava());
    int[][] columns = new int[variables.length][input.size()];
    read.forEachWithIndex(
        (slot, index) ->
            Arrays.setAll(columns[index], row -> plan.codec.encode(input.get(row)[slot])));
    Arrays.setAll(columns[read.size()], row -> plan.codec.encode((long) row));
    plan.then(plan.algebra.values(variables, columns, input.size()));
    plan.isAnchored = true;
  }

  private void add(Clause clause, Seq<Clause> later, IntPredicate isWanted) {
    plan.line = clause.line();
    try {
      if (clause instanceof Clause.Match match) {
        new PatternCompiler(
                plan,
                match,
                slot ->
                    isWanted.test(slot) || later.exists(reader -> reader.reads().contains(slot)),
                later
                    .headOption()
                    .exists(
                        next ->
                            next instanceof Clause.Project project
                                && ProjectionCompiler.ignoresRepeats(project)))
            .compile();
      } else if (clause instanceof Clause.Project project) {
        new ProjectionCompiler(plan, project).compile();
      } else {
        unwind((Clause.Unwind) clause);
      }
    } catch (Failure failure) {
      throw execution.fault(clause.line(), failure);
    }
  }

  private void unwind(Clause.Unwind unwind) {
    Formulas.Reading list = plan.formulas.reading(unwind.list());
    int[] item = {plan.declare(unwind.slot(), CellCodec.Kind.ANY)};
    plan.rows =
        plan.rows.expand(
            () -> "unwind " + list.text().get() + " as " + execution.nameOf(unwind.slot()),
            list.variables(),
            item,
            () -> {
              Function<int[], Object> function = list.function().get();
              return (cells, rows) ->
                  Values.items(function.apply(cells))
                      .forEach(each -> rows.accept(new int[] {plan.codec.encode(each)}));
            });
  }

  /** Gives each row, in an array that it may use again. */
  public void run(Consumer<Object[]> rows) {
    Object[] row = Arrays.copyOf(plan.fixed, origin);
    boolean hasOrigin = wanted.contains(origin);
    plan.stream(
        wanted,
        values -> {
          if (hasOrigin) {
            System.arraycopy(
                input.get(((Long) values[values.length - 1]).intValue()), 0, row, 0, origin);
          }
          for (int i = 0; i < values.length - (hasOrigin ? 1 : 0); i++) {
            row[wanted.get(i)] = values[i];
          }
          rows.accept(row);
        });
  }

  boolean hasRow() {
    return plan.algebra.holds(plan.rows);
  }

  /** Runs it for its steps, with the rows that each was expected to give and gave. */
  public String explain() {
    return plan.algebra.explain(plan.rows, plan.columns(wanted));
  }

  /** The slots of the columns that one branch of a statement returns. */
  public static List<Integer> columns(Statement statement, Seq<Clause> branch) {
    return branch.last() instanceof Clause.Project last && last.returns()
        ? last.items()
            .sortBy(item -> statement.columns().get().indexOf(item.name()))
            .map(Clause.Column::slot)
            .asJava()
        : List.of();
  }
}
