package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.BlockSearch;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.store.ElementMap;
import dev.poim.structures.internal.store.PairMemo;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * A function of some cells of a row, which a language supplies. As a value it gives an element's
 * number or {@link Elements#UNBOUND}. As a condition it holds where it gives {@link #TRUE}. {@link
 * Algebra#formula} makes one.
 */
public final class Formula {
  /** What a condition gives, and what the variable of {@link Algebra#exists} holds. */
  public static final int TRUE = 1;

  public static final int FALSE = 0;

  /** How often a function is called. */
  public enum Calls {
    /**
     * Its result depends only on its arguments, and is remembered: for one argument, it is called
     * once for each value on a thread.
     */
    REMEMBERED,
    /** Its result depends only on its arguments, but costs less than remembering it. */
    CHEAP,
    /** It is called once for each row, on one thread and in the same order on every run. */
    EACH_ROW
  }

  final Supplier<String> text;
  final int[] variables;

  /** Its variables, with those of the patterns whose existence it asks about. */
  final VariableSet mentioned;

  final List<Existence> patterns;
  final Calls calls;
  private final Supplier<ToIntFunction<int[]>> function;

  /** A cheaper twin, for a result that nothing compares. */
  private Formula forOutput = this;

  /** Does it hold just where its two variables are one element? */
  boolean isSameness;

  Formula(
      Supplier<String> text,
      int[] variables,
      List<Existence> patterns,
      Calls calls,
      Supplier<ToIntFunction<int[]>> function) {
    VariableSet all = VariableSet.of(variables);
    for (Existence pattern : patterns) {
      all = all.plus(pattern.mentioned());
    }
    this.text = text;
    this.variables = variables;
    this.mentioned = all;
    this.patterns = patterns;
    this.calls = calls;
    this.function = function;
  }

  Formula shownAs(Formula twin) {
    forOutput = twin;
    return this;
  }

  Formula forOutput() {
    return forOutput;
  }

  /** What the rows that it reads must be, where {@code demand} is that on the result. */
  Demand before(Demand demand) {
    return (calls == Calls.EACH_ROW ? demand.with(BlockSearch.Repeats.LISTED) : demand)
        .plus(mentioned);
  }

  /** The rows with the answers that it needs about patterns. */
  Flow prepare(Flow in, Demand demand) {
    Flow flow = in;
    for (Existence pattern : patterns) {
      flow = pattern.mark(flow, demand.plus(mentioned));
    }
    return flow;
  }

  /** The function for one thread. */
  ToIntFunction<int[]> newFunction() {
    ToIntFunction<int[]> plain = function.get();
    if (calls != Calls.REMEMBERED || variables.length > 2) {
      return plain;
    }
    if (variables.length == 2) {
      return new PairMemo(0, 1, plain)::apply;
    }
    ElementMap known = new ElementMap();
    return arguments -> {
      int argument = arguments.length == 0 ? Elements.UNBOUND : arguments[0];
      int result = known.get(argument);
      if (result == ElementMap.ABSENT) {
        result = plain.applyAsInt(arguments);
        known.put(argument, result);
      }
      return result;
    };
  }

  /** For one thread: gives the results for a block, in an array that is used again. */
  Function<Block, int[]> onBlocks() {
    ToIntFunction<int[]> onRow = newFunction();
    int[] arguments = new int[variables.length];
    int[][] results = {IntArrays.EMPTY_ARRAY};
    return block -> {
      int[][] columns = block.columns(variables);
      results[0] = Block.room(results[0], block.size);
      int[] into = results[0];
      for (int row = 0; row < block.size; row++) {
        for (int i = 0; i < columns.length; i++) {
          arguments[i] = columns[i][row];
        }
        into[row] = onRow.applyAsInt(arguments);
      }
      return into;
    };
  }

  /** The condition as a test for the matcher, which has its variables in some slots. */
  Guard asGuard(int[] slots) {
    return new Guard(
        slots,
        () -> {
          ToIntFunction<int[]> onRow = newFunction();
          int[] arguments = new int[slots.length];
          return values -> {
            for (int i = 0; i < slots.length; i++) {
              arguments[i] = values[slots[i]];
            }
            return onRow.applyAsInt(arguments) == TRUE;
          };
        });
  }
}
