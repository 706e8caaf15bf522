package dev.poim.structures.internal.algebra;

/** Rows that are given. */
final class Values extends Operator {
  private final Columns rows;

  Values(Algebra<?> algebra, Columns rows) {
    super(algebra, alwaysBound(rows), VariableSet.of(rows.variables), VariableSet.NONE);
    this.rows = rows;
  }

  private static VariableSet alwaysBound(Columns rows) {
    int[] variables = rows.variables.clone();
    for (int index = 0; index < variables.length; index++) {
      for (int row = 0; row < rows.size() && variables[index] >= 0; row++) {
        variables[index] = rows.get(row, index) == Elements.UNBOUND ? -1 : variables[index];
      }
    }
    return VariableSet.of(variables);
  }

  boolean isUnit() {
    return rows.size() == 1 && possible.isEmpty();
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return isUnit();
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    Flow.Shape shape = joined(in, demand);
    return isUnit()
        ? in
        : in.restart(
            shape, in.next(shape, () -> "values of " + algebra.names(rows.variables)), () -> rows);
  }

  @Override
  double estimate(VariableSet given) {
    return given.isEmpty() ? rows.size() : Math.min(1, rows.size());
  }

  @Override
  VariableSet sensitive() {
    return VariableSet.NONE;
  }
}
