package dev.poim.structures.internal.algebra;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** See {@link Operator#extend}. */
final class Extend extends Operator {
  private final Operator inner;
  private final int variable;
  private final Formula value;

  /** The variable that it copies, or -1. */
  private final int original;

  Extend(Operator inner, int variable, Formula value, int original) {
    super(
        inner.algebra,
        inner.certain.contains(original) ? inner.certain.plus(variable) : inner.certain,
        inner.possible.plus(variable),
        inner.mentioned.plus(value.mentioned));
    this.inner = inner;
    this.variable = variable;
    this.value = value;
    this.original = original;
  }

  /** A value that is drawn for each row must be drawn before a join repeats the row. */
  @Override
  boolean accepts(Flow in, Demand demand) {
    return value.calls != Formula.Calls.EACH_ROW && hides(inner, value.mentioned, in, demand);
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    VariableSet target = VariableSet.of(variable);
    boolean joins = in.possible.contains(variable) || inner.possible.contains(variable);
    if (!joins && !demand.needed().contains(variable)) {
      return inner.joinTo(in, demand);
    }
    Flow rows =
        inner
            .joinTo(in, joins ? value.before(demand).sifted(target) : value.before(demand))
            .spread(demand);
    Flow.Shape shape =
        rows.shape()
            .plus(inner.certain.contains(original) ? target : VariableSet.NONE, target)
            .keeping(demand.needed());
    return value
        .prepare(rows, demand.plus(target))
        .then(
            shape,
            () -> "bind " + algebra.name(variable) + " to " + value.text.get(),
            next -> {
              Function<Block, int[]> compute =
                  original >= 0 && !joins
                      ? block -> block.column(original)
                      : (demand.shown().contains(variable) && !joins ? value.forOutput() : value)
                          .onBlocks();
              Emitter out = new Emitter(shape.possible().minus(target), next);
              return block -> {
                int[] values = compute.apply(block);
                out.out.set(variable, values);
                if (joins) {
                  emitCompatible(block, values, out);
                } else {
                  out.emitAll(block);
                }
              };
            });
  }

  private void emitCompatible(Block block, int[] values, Emitter out) {
    int[] known = block.column(variable);
    int[] rows = new int[block.size];
    int count = 0;
    for (int row = 0; row < block.size; row++) {
      if (known[row] == Elements.UNBOUND
          || values[row] == Elements.UNBOUND
          || known[row] == values[row]) {
        values[count] = Math.max(known[row], values[row]);
        rows[count++] = row;
      }
    }
    out.emit(block, rows, null, count);
  }

  @Override
  double estimate(VariableSet given) {
    return inner.rowsFor(given);
  }

  @Override
  @Nullable Operator push(Formula condition) {
    return condition.mentioned.contains(variable)
        ? null
        : new Extend(inner.where(condition), variable, value, original);
  }

  @Override
  public boolean isOrdered() {
    return inner.isOrdered();
  }
}
