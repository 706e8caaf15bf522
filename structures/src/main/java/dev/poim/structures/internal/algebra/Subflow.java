package dev.poim.structures.internal.algebra;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A flow that is run for each block of another. Its rows tell which row of that block they come
 * from.
 */
final class Subflow {
  private static final int[] IN_ORDER = IntStream.range(0, Block.CAPACITY).toArray();

  final Flow flow;
  private final int origin;
  private final int[] given;

  /**
   * The inner flow gets those of the outer's variables that are {@code read}, and the variable
   * {@code origin}.
   */
  Subflow(Flow outer, VariableSet read, int origin, UnaryOperator<Flow> plan) {
    VariableSet tag = VariableSet.of(origin);
    this.origin = origin;
    this.given = outer.possible.and(read).toArray();
    this.flow = plan.apply(outer.given(outer.shape().keeping(read).plus(tag, tag)));
  }

  /** For one thread: runs on an outer block, leaving its weights out. */
  Consumer<Block> feed(Consumer<Block> results) {
    Consumer<Block> steps = flow.feed(results);
    Block input = new Block();
    input.set(origin, IN_ORDER);
    return outer -> {
      for (int variable : given) {
        input.set(variable, outer.column(variable));
      }
      input.size = outer.size;
      steps.accept(input);
    };
  }
}
