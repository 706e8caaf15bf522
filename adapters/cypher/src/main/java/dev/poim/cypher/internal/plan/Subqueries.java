package dev.poim.cypher.internal.plan;

import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.values.Accumulator;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.internal.algebra.PreparedQuery;
import io.vavr.collection.Seq;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The patterns and queries inside an expression, as functions of one row. */
public record Subqueries(Execution execution) {
  /** A pattern is planned once, and again if the graph has changed. */
  public Function<Object[], Object> of(Expression.Subpattern pattern) {
    int[] width = new int[1];
    Supplier<Function<Object[], Object>> search =
        execution.ofGraph(graph -> prepare(pattern, width[0]));
    return row -> {
      width[0] = row.length;
      return search.get().apply(row);
    };
  }

  private Function<Object[], Object> prepare(Expression.Subpattern pattern, int width) {
    Clause.Match match = pattern.match();
    boolean exists = pattern.kind().equals("exists");
    Object[] blank = new Object[width];
    Arrays.fill(blank, Null.NULL);
    RowPlan plan = new RowPlan(execution, blank);
    plan.line = match.line();
    plan.isAnchored = true;
    int[] slots = pattern.reads().stream().mapToInt(slot -> slot).sorted().toArray();
    int[] given =
        Arrays.stream(slots).map(slot -> plan.declare(slot, kindIn(match, slot))).toArray();
    new PatternCompiler(plan, match, pattern.result().reads()::contains, exists).compile();
    Formulas.Reading result = plan.formulas.reading(pattern.result());
    Function<int[], Object> value = result.function().get();
    PreparedQuery query = plan.algebra.prepare(plan.rows, given, result.variables(), !exists).get();
    // Stopping a search costs more than the few rows that it saves, except on a walk.
    boolean stops = exists && match.edges().exists(edge -> edge.walk().isDefined());
    return row -> {
      int[] arguments = new int[slots.length];
      for (int i = 0; i < slots.length; i++) {
        Object known = row[slots[i]];
        arguments[i] =
            known == Null.NULL || plan.isElement(given[i])
                ? plan.codec.anchor(known, plan.kindOf(given[i]))
                : plan.codec.encode(known);
      }
      Accumulator found = new Accumulator(exists ? "count" : pattern.kind(), false, true);
      query.run(
          arguments,
          (cells, weight) -> {
            found.add(value.apply(cells), weight);
            return !stops;
          });
      return exists ? !found.result().equals(0L) : found.result();
    };
  }

  private static CellCodec.Kind kindIn(Clause.Match match, int slot) {
    return match.nodes().contains(slot)
        ? CellCodec.Kind.NODE
        : match.edges().exists(edge -> edge.slot() == slot)
            ? CellCodec.Kind.EDGE
            : CellCodec.Kind.ANY;
  }

  /** A query is planned for each row, whose values are then constants. */
  public Function<Object[], Object> of(Expression.Subquery query) {
    Statement body = query.body();
    boolean exists = query.kind().equals("exists");
    return outer -> {
      Accumulator found = new Accumulator(exists ? "count" : query.kind(), false, true);
      Set<Object> seen = new HashSet<>();
      for (Seq<Clause> branch : body.branches()) {
        List<Integer> columns = ReadingClauses.columns(body, branch);
        ReadingClauses search =
            new ReadingClauses(
                execution, branch, List.<Object[]>of(outer), outer.length, columns::contains);
        if (!exists) {
          search.run(
              row -> {
                List<Object> cells = columns.stream().map(slot -> row[slot]).toList();
                if (!body.distinct() || seen.add(Values.groupKey(cells))) {
                  found.add(cells.isEmpty() ? true : cells.get(0), 1);
                }
              });
        } else if (search.hasRow()) {
          return true;
        }
      }
      return exists ? false : found.result();
    };
  }
}
