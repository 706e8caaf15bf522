package dev.poim.cypher.internal.plan;

import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Accumulator;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.internal.algebra.Aggregate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Cypher's aggregates, as the algebra takes them. */
final class Aggregates {
  private Aggregates() {}

  /** The first cell of a variable in each group. */
  static Aggregate first(int result, int variable) {
    return new Aggregate(
        () -> "the first", result, new int[] {variable}, Aggregate.Repeats.HARMLESS, First::new);
  }

  /** {@code arguments} gives the one argument, or a list of the two. */
  static Aggregate of(
      RowPlan plan,
      Expression.Aggregate call,
      Supplier<String> text,
      int result,
      Formulas.Reading arguments,
      boolean ignoresRepeats) {
    int line = plan.line;
    return new Aggregate(
        text,
        result,
        arguments.variables(),
        ignoresRepeats ? Aggregate.Repeats.HARMLESS : Aggregate.Repeats.COUNTED,
        () -> new OfValues(plan, line, call, arguments.function().get(), new ArrayList<>()));
  }

  private static final class First implements Aggregate.Accumulator {
    private final List<Integer> cells = new ArrayList<>();

    @Override
    public void reserve(int groups) {}

    /** Groups are numbered as they come. */
    @Override
    public void add(int[] groups, int[][] arguments, long @Nullable [] weights, int rows) {
      for (int row = 0; row < rows; row++) {
        if (groups[row] == cells.size()) {
          cells.add(arguments[0][row]);
        }
      }
    }

    @Override
    public int result(int group) {
      return cells.get(group);
    }
  }

  private record OfValues(
      RowPlan plan,
      int line,
      Expression.Aggregate call,
      Function<int[], Object> argument,
      List<Accumulator> states)
      implements Aggregate.Accumulator {
    @Override
    public void reserve(int groups) {
      while (states.size() < groups) {
        states.add(new Accumulator(call.name(), call.distinct(), false));
      }
    }

    @Override
    public void add(int[] groups, int[][] arguments, long @Nullable [] weights, int rows) {
      int[] cells = new int[arguments.length];
      try {
        for (int row = 0; row < rows; row++) {
          for (int i = 0; i < cells.length; i++) {
            cells[i] = arguments[i][row];
          }
          Accumulator state = states.get(groups[row]);
          Object value = argument.apply(cells);
          if (state.isPercentile()) {
            state.aimAt(Values.list(value).get(1));
            value = Values.list(value).get(0);
          }
          state.add(value, weights == null ? 1 : weights[row]);
        }
      } catch (Failure failure) {
        throw plan.execution.fault(line, failure);
      }
    }

    @Override
    public int result(int group) {
      return plan.codec.encode(states.get(group).result());
    }
  }
}
