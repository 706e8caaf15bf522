package dev.poim.structures.internal.algebra;

import com.google.common.primitives.Ints;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Run;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Any number of rows in memory, as one array for each of some variables. Once it is filled, threads
 * may read it.
 */
final class Columns implements Flow.Source {
  private static final int MOST_CELLS = Integer.MAX_VALUE - 1024;
  private static final int MOST_PARTS = 128;

  final int[] variables;
  private final int[][] cells;

  /** The cells of a {@link Run} are one array, where the columns start this far apart. */
  private final int stride;

  private long @Nullable [] weights;
  private int size;

  Columns(int[] variables) {
    this(variables, new int[variables.length][0], 0, 0);
  }

  /** Takes over the arrays. */
  Columns(int[] variables, int[][] cells, int size) {
    this(variables, cells, size, 0);
  }

  private Columns(int[] variables, int[][] cells, int size, int stride) {
    this.variables = variables;
    this.cells = cells;
    this.size = size;
    this.stride = stride;
  }

  static Columns of(int[] variables, Run rows) {
    int[][] cells = new int[variables.length][];
    Arrays.fill(cells, rows.cells());
    return new Columns(variables, cells, rows.size(), rows.size());
  }

  /** The rows of a flow. */
  static Columns of(Flow flow) {
    Columns all = new Columns(flow.possible.toArray());
    Exchange.run(flow, all::add);
    return all;
  }

  /** One row that stands for some number. */
  static Columns counted(long count) {
    Columns one = new Columns(new int[0], new int[0][], count == 0 ? 0 : 1);
    one.weights = new long[] {count};
    return one;
  }

  static int checked(long cells) {
    if (cells > MOST_CELLS) {
      throw new LimitExceededException(
          "a table can hold " + MOST_CELLS + " rows; use COUNT or LIMIT");
    }
    return (int) cells;
  }

  /** Room for some cells, and for as many more. */
  static int capacity(long cells) {
    return (int) Math.min(MOST_CELLS, 2L * checked(cells));
  }

  void add(Block block) {
    int end = checked((long) size + block.size);
    for (int i = 0; i < cells.length; i++) {
      cells[i] = end <= cells[i].length ? cells[i] : Arrays.copyOf(cells[i], capacity(end));
      System.arraycopy(block.column(variables[i]), 0, cells[i], size, block.size);
    }
    if (weights != null || block.weights != null) {
      int known = weights == null ? 0 : size;
      weights = LongArrays.grow(weights == null ? LongArrays.EMPTY_ARRAY : weights, end);
      Arrays.fill(weights, known, end, 1);
      if (block.weights != null) {
        System.arraycopy(block.weights, 0, weights, size, block.size);
      }
    }
    size = end;
  }

  int size() {
    return size;
  }

  /** The index of a variable, or -1. */
  int indexOf(int variable) {
    return Ints.indexOf(variables, variable);
  }

  int get(int row, int index) {
    return index < 0 ? Elements.UNBOUND : cells[index][index * stride + row];
  }

  long weight(int row) {
    return weights == null ? 1 : weights[row];
  }

  /** The first of some rows, in that order and with no weights. */
  Columns select(int[] rows, int count) {
    int[][] selected = new int[cells.length][count];
    for (int i = 0; i < cells.length; i++) {
      for (int row = 0; row < count; row++) {
        selected[i][row] = get(rows[row], i);
      }
    }
    return new Columns(variables, selected, count);
  }

  /** Even a few rows are cut up, since each may lead to much work. */
  @Override
  public int parts() {
    return Math.min(
        MOST_PARTS, size <= 4 * Block.CAPACITY ? Math.min(size, 8) : size / Block.CAPACITY);
  }

  @Override
  public IntConsumer worker(Consumer<Block> next) {
    Block block = new Block();
    int[][] buffers = new int[cells.length][Math.min(size, Block.CAPACITY)];
    return part -> {
      int end = (int) ((part + 1L) * size / parts());
      for (int from = (int) ((long) part * size / parts()); from < end; from += Block.CAPACITY) {
        Interruption.check();
        block.size = Math.min(Block.CAPACITY, end - from);
        block.weights =
            weights == null ? null : Arrays.copyOfRange(weights, from, from + block.size);
        for (int i = 0; i < cells.length; i++) {
          System.arraycopy(cells[i], i * stride + from, buffers[i], 0, block.size);
          block.set(variables[i], buffers[i]);
        }
        next.accept(block);
      }
    };
  }
}
