package dev.poim.structures.internal.algebra;

import java.util.function.Consumer;

/**
 * A query that is planned once and run for one row after another, in which some variables are
 * constants. It serves a language's own loops. Not for use by two threads.
 */
public final class PreparedQuery {
  /** Takes the cells of a row, which stands for some equal ones, and tells whether to go on. */
  @FunctionalInterface
  public interface Reader {
    boolean read(int[] cells, long weight);
  }

  private final Flow flow;
  private final int[] wanted;
  private final int[][] arguments;
  private final int[] cells;
  private final Block input = new Block();
  private final Stop stop = new Stop();
  private Consumer<Block> steps;
  private Reader reader = (row, weight) -> true;

  PreparedQuery(Flow flow, int[] given, int[] wanted) {
    this.flow = flow;
    this.wanted = wanted;
    this.arguments = new int[given.length][1];
    this.cells = new int[wanted.length];
    this.steps = flow.feed(this::read);
    input.size = 1;
    for (int i = 0; i < given.length; i++) {
      input.set(given[i], arguments[i]);
    }
  }

  /** Runs with a value for each given variable. None may be unbound. */
  @SuppressWarnings("ReferenceEquality")
  public void run(int[] values, Reader reader) {
    for (int i = 0; i < values.length; i++) {
      arguments[i][0] = values[i];
    }
    this.reader = reader;
    try {
      steps.accept(input);
    } catch (Stop stopped) {
      if (stopped != stop) {
        throw stopped;
      }
      // The steps may still hold rows.
      steps = flow.feed(this::read);
    }
  }

  private void read(Block block) {
    for (int row = 0; row < block.size; row++) {
      for (int i = 0; i < wanted.length; i++) {
        cells[i] = block.column(wanted[i])[row];
      }
      if (!reader.read(cells, block.weights == null ? 1 : block.weights[row])) {
        throw stop;
      }
    }
  }
}
