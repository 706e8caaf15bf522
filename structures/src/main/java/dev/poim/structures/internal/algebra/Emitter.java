package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.SolutionCounter;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The output of one step on one thread: each row comes from a row of the input, whose columns it
 * carries along.
 */
final class Emitter {
  /** The step sets its new columns here before it emits. */
  final Block out = new Block();

  private final int[] carried;
  private final int[][] gathered;
  private final Consumer<Block> next;
  private long[] weights = LongArrays.EMPTY_ARRAY;
  private int[] kept = IntArrays.EMPTY_ARRAY;

  Emitter(VariableSet carried, Consumer<Block> next) {
    this.carried = carried.toArray();
    this.gathered = new int[this.carried.length][0];
    this.next = next;
  }

  /** Emits one row for each of the input. */
  void emitAll(Block in) {
    for (int variable : carried) {
      out.set(variable, in.column(variable));
    }
    out.size = in.size;
    out.weights = in.weights;
    next.accept(out);
  }

  /** Emits the rows that pass a test, for a step that adds no column. */
  void emitIf(Block in, IntPredicate test) {
    kept = Block.room(kept, in.size);
    int[] rows = kept;
    int count = 0;
    for (int row = 0; row < in.size; row++) {
      rows[count] = row;
      count += test.test(row) ? 1 : 0;
    }
    if (count == in.size) {
      emitAll(in);
    } else {
      emit(in, rows, null, count);
    }
  }

  /** Emits one row for each of some parents, with its weight times a factor. */
  void emit(Block in, int[] parents, long @Nullable [] factors, int rows) {
    if (rows == 0) {
      return;
    }
    for (int i = 0; i < carried.length; i++) {
      gathered[i] = Block.room(gathered[i], rows);
      gather(in.column(carried[i]), parents, gathered[i], rows);
      out.set(carried[i], gathered[i]);
    }
    out.size = rows;
    out.weights = in.weights == null ? factors : weigh(in.weights, parents, factors, rows);
    next.accept(out);
  }

  private long[] weigh(long[] from, int[] parents, long @Nullable [] factors, int rows) {
    weights = LongArrays.ensureCapacity(weights, rows, 0);
    for (int row = 0; row < rows; row++) {
      weights[row] =
          factors == null
              ? from[parents[row]]
              : SolutionCounter.times(from[parents[row]], factors[row]);
    }
    return weights;
  }

  static void gather(int[] from, int[] rows, int[] into, int count) {
    for (int row = 0; row < count; row++) {
      into[row] = from[rows[row]];
    }
  }
}
