package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.BlockSearch;
import java.util.Arrays;
import java.util.function.Consumer;

/** The semi-join, as a column that tells for each row whether a pattern has a row for it. */
final class Existence {
  final int variable;
  private final Operator pattern;
  private final int origin;

  Existence(int variable, int origin, Operator pattern) {
    this.variable = variable;
    this.origin = origin;
    this.pattern = pattern;
  }

  VariableSet mentioned() {
    return pattern.mentioned;
  }

  /** Adds the column, where the variables that a row binds are constants in the pattern. */
  Flow mark(Flow in, Demand demand) {
    return in.byBoundness(
        pattern.mentioned,
        shape(in, demand),
        rows -> markJoining(rows, demand.correlating(rows.certain.and(pattern.mentioned))));
  }

  private Flow.Shape shape(Flow in, Demand demand) {
    VariableSet flag = VariableSet.of(variable);
    return in.shape().keeping(demand.needed()).plus(flag, flag);
  }

  /** Adds the column, where a row must join with one of the pattern. */
  Flow markJoining(Flow in, Demand demand) {
    Subflow witnesses =
        new Subflow(
            in,
            pattern.mentioned,
            origin,
            given ->
                pattern.joinTo(
                    given, demand.all(VariableSet.of(origin), BlockSearch.Repeats.IGNORED)));
    Flow.Shape shape = shape(in, demand);
    PlanStep record = in.next(shape, () -> "for " + in.algebra.name(variable) + ", look for");
    record.runs(witnesses.flow);
    return in.then(
        shape,
        record,
        true,
        next -> {
          Emitter out = new Emitter(in.possible.and(demand.needed()), next);
          int[] flags = new int[Block.CAPACITY];
          out.out.set(variable, flags);
          Consumer<Block> search =
              witnesses.feed(
                  found -> {
                    int[] origins = found.column(origin);
                    for (int row = 0; row < found.size; row++) {
                      flags[origins[row]] = Formula.TRUE;
                    }
                  });
          return block -> {
            Arrays.fill(flags, 0, block.size, Formula.FALSE);
            search.accept(block);
            out.emitAll(block);
          };
        });
  }
}
