package dev.poim.structures.internal.algebra;

/** See {@link Operator#lateral}. */
final class Lateral extends Operator {
  private final Operator left;
  private final Operator right;

  Lateral(Operator left, Operator right) {
    super(
        left.algebra,
        left.certain.plus(right.certain),
        left.possible.plus(right.possible),
        left.mentioned.plus(right.mentioned));
    this.left = left;
    this.right = right;
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return hides(left, left.possible.and(right.mentioned), in, demand);
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    VariableSet given = left.possible.and(right.mentioned);
    return left.joinTo(in, demand.sifted(right.mentioned))
        .byBoundness(
            given,
            joined(in, demand),
            rows -> right.joinTo(rows, demand.correlating(rows.certain.and(given))));
  }

  @Override
  double estimate(VariableSet given) {
    return left.rowsFor(given) * right.rowsFor(given.plus(left.possible));
  }

  @Override
  public boolean isOrdered() {
    return left.isOrdered();
  }
}
