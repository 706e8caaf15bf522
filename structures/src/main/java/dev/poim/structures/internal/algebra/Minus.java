package dev.poim.structures.internal.algebra;

import com.google.common.primitives.Ints;
import org.jspecify.annotations.Nullable;

/** The anti-join; see {@link Operator#minus}. */
final class Minus extends Operator {
  private final Operator left;
  private final Operator right;
  private final int found;
  private final int origin;

  Minus(Operator left, Operator right) {
    super(left.algebra, left.certain, left.possible, left.mentioned.plus(right.mentioned));
    this.left = left;
    this.right = right;
    this.found = algebra.variable("the anti-join");
    this.origin = algebra.variable("the row");
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return hides(left, right.mentioned, in, demand);
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    Flow all = left.joinTo(in, demand.sifted(right.mentioned));
    return all.byBoundness(
        right.possible,
        all.shape().keeping(demand.needed()).times(SELECTIVITY),
        rows -> {
          VariableSet shared = rows.certain.and(right.possible).minus(demand.correlated());
          if (shared.isEmpty()) {
            return rows;
          }
          Operator overlapping =
              right.certain.meets(shared) ? right : right.where(bindsOneOf(shared.toArray()));
          Flow marked = new Existence(found, origin, overlapping).markJoining(rows, demand);
          Flow.Shape shape = rows.shape().keeping(demand.needed()).times(SELECTIVITY);
          return marked.then(
              shape,
              () -> "keep the rows with no such match",
              next -> {
                Emitter out = new Emitter(shape.possible(), next);
                return block -> {
                  int[] flags = block.column(found);
                  out.emitIf(block, row -> flags[row] == Formula.FALSE);
                };
              });
        });
  }

  private Formula bindsOneOf(int[] variables) {
    return algebra.formula(
        () -> "one of " + algebra.names(variables) + " is bound",
        variables,
        Formula.Calls.CHEAP,
        () -> cells -> Ints.max(cells) == Elements.UNBOUND ? Formula.FALSE : Formula.TRUE);
  }

  @Override
  double estimate(VariableSet given) {
    return SELECTIVITY * left.rowsFor(given);
  }

  @Override
  @Nullable Operator push(Formula condition) {
    return new Minus(left.where(condition), right);
  }

  @Override
  public boolean isOrdered() {
    return left.isOrdered();
  }
}
