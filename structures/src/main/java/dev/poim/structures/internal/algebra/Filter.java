package dev.poim.structures.internal.algebra;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A condition that cannot go into the matcher. */
final class Filter extends Operator {
  private final Operator inner;
  private final Formula condition;

  Filter(Operator inner, Formula condition) {
    super(inner.algebra, inner.certain, inner.possible, inner.mentioned.plus(condition.mentioned));
    this.inner = inner;
    this.condition = condition;
  }

  static Flow of(Flow in, Formula condition, Demand demand) {
    Flow.Shape shape = in.shape().keeping(demand.needed()).times(SELECTIVITY);
    return condition
        .prepare(in, demand)
        .then(
            shape,
            () -> "filter " + condition.text.get(),
            next -> {
              Function<Block, int[]> test = condition.onBlocks();
              Emitter out = new Emitter(shape.possible(), next);
              return block -> {
                int[] results = test.apply(block);
                out.emitIf(block, row -> results[row] == Formula.TRUE);
              };
            });
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return condition.calls != Formula.Calls.EACH_ROW
        && hides(inner, condition.mentioned, in, demand);
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    return of(
        inner.joinTo(in, condition.before(demand).sifted(VariableSet.NONE)), condition, demand);
  }

  @Override
  double estimate(VariableSet given) {
    return SELECTIVITY * inner.rowsFor(given);
  }

  @Override
  @Nullable Operator push(Formula other) {
    Operator pushed = inner.push(other);
    return pushed == null ? null : new Filter(pushed, condition);
  }

  @Override
  public boolean isOrdered() {
    return inner.isOrdered();
  }
}
