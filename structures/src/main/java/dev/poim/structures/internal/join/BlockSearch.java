package dev.poim.structures.internal.join;

import static java.util.Objects.requireNonNull;

import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives the solutions of a plan in blocks, by whichever join suits it. Not for use by two threads.
 */
public final class BlockSearch {
  /** What a reader wants to know of the solutions that agree on its slots. */
  public enum Repeats {
    /** It takes a row for each. */
    LISTED,
    /** It takes one row with their number, or several whose weights add up to that. */
    WEIGHED,
    /** It takes at least one of them. */
    IGNORED
  }

  /** Blocks start short, in case the reader stops after a few rows. */
  private static final int FIRST_BLOCK = 16;

  private final int[] slots;
  private final BlockReader reader;
  private final @Nullable BlockJoin inBlocks;
  private final @Nullable Join singly;
  private final boolean counts;
  private final int[][] columns;
  private int[] origins = IntArrays.EMPTY_ARRAY;
  private long @Nullable [] weights;
  private int size;

  /** Prepares to run about {@code runs} times, and to read some slots. */
  public BlockSearch(Plan plan, int[] slots, Repeats repeats, double runs, BlockReader reader) {
    int lastNeeded = repeats == Repeats.IGNORED ? plan.lastLevel(slots) : plan.order.length - 1;
    this.slots = slots;
    this.reader = reader;
    this.columns = new int[slots.length][0];
    this.counts = repeats == Repeats.WEIGHED && plan.lastLevel(slots) < 0;
    if (BlockJoin.suits(plan, lastNeeded, runs)) {
      singly = null;
      inBlocks = new BlockJoin(plan);
      inBlocks.onBlock(
          slots,
          repeats == Repeats.LISTED ? plan.order : slots,
          repeats == Repeats.WEIGHED,
          reader);
    } else {
      singly = new Join(plan, lastNeeded);
      inBlocks = null;
    }
  }

  /**
   * Runs a plan with no parameter through a range of its first level's values, as {@link Plan#cuts}
   * gives them.
   */
  public void run(int from, int to) {
    if (singly != null) {
      singly.restart(from, to);
      drain(singly, 0);
      flush();
    } else {
      requireNonNull(inBlocks).run(from, to);
    }
  }

  /** Runs once for each of up to a block of rows, which have a column for each parameter. */
  public void run(int[] parameters, int[][] given, int rows) {
    if (singly == null) {
      requireNonNull(inBlocks).run(parameters, given, rows);
      return;
    }
    Interruption.check();
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < parameters.length; i++) {
        singly.values()[parameters[i]] = given[i][row];
      }
      singly.restart();
      drain(singly, row);
    }
    flush();
  }

  private void drain(Join join, int origin) {
    int[] values = join.values();
    if (counts) {
      long count = join.count();
      if (count > 0) {
        add(values, origin);
        requireNonNull(weights)[size - 1] = count;
      }
      return;
    }
    for (int count = join.nextBatch(); count > 0; count = join.nextBatch()) {
      int varying = join.batchSlot();
      for (int i = 0; i < count; i++) {
        if (varying >= 0) {
          values[varying] = join.batch()[i];
        }
        add(values, origin);
      }
    }
  }

  private void add(int[] values, int origin) {
    if (size == origins.length) {
      flush();
      int capacity = Math.min(BlockReader.BLOCK, Math.max(FIRST_BLOCK, 2 * origins.length));
      if (capacity > origins.length) {
        origins = new int[capacity];
        weights = counts ? new long[capacity] : null;
        for (int i = 0; i < slots.length; i++) {
          columns[i] = new int[capacity];
        }
      }
    }
    for (int i = 0; i < slots.length; i++) {
      columns[i][size] = values[slots[i]];
    }
    origins[size++] = origin;
  }

  private void flush() {
    int rows = size;
    size = 0;
    if (rows > 0) {
      reader.read(columns, origins, weights, rows);
    }
  }
}
