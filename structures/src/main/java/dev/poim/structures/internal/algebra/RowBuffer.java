package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.Consumer;

/** Collects the rows that a step makes one at a time, and emits them in blocks. */
final class RowBuffer {
  private final Emitter emitter;
  private final int[] added;
  private final int[][] columns;
  private int[] parents = IntArrays.EMPTY_ARRAY;
  private long[] factors = LongArrays.EMPTY_ARRAY;
  private boolean isWeighed;
  private Block in = new Block();
  private int size;

  RowBuffer(VariableSet carried, int[] added, Consumer<Block> next) {
    this.emitter = new Emitter(carried, next);
    this.added = added;
    this.columns = new int[added.length][0];
  }

  void start(Block input) {
    in = input;
  }

  /** Adds a row, whose new cells are then {@link #set}. */
  void add(int parent, long factor) {
    if (size == parents.length) {
      makeRoom();
    }
    isWeighed |= factor != 1;
    factors[size] = factor;
    parents[size++] = parent;
  }

  /** Fills the cell of the last row for the added variable at an index. */
  void set(int index, int value) {
    columns[index][size - 1] = value;
  }

  private void makeRoom() {
    if (size == Block.CAPACITY) {
      flush();
      return;
    }
    int capacity = Math.min(Block.CAPACITY, Math.max(16, 4 * size));
    parents = Arrays.copyOf(parents, capacity);
    factors = Arrays.copyOf(factors, capacity);
    for (int i = 0; i < added.length; i++) {
      columns[i] = Arrays.copyOf(columns[i], capacity);
      emitter.out.set(added[i], columns[i]);
    }
  }

  /** It must be called before the input block goes away. */
  void flush() {
    Interruption.check();
    int rows = size;
    boolean weighs = isWeighed;
    size = 0;
    isWeighed = false;
    emitter.emit(in, parents, weighs ? factors : null, rows);
  }
}
