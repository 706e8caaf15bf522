package dev.poim.structures.internal.algebra;

import org.jspecify.annotations.Nullable;

/** A projection only ends a scope: a column is dropped anyway as soon as nothing will read it. */
final class Project extends Operator {
  private final Operator inner;

  Project(Operator inner, VariableSet variables) {
    super(
        inner.algebra,
        inner.certain.and(variables),
        inner.possible.and(variables),
        inner.mentioned);
    this.inner = inner;
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return true;
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    return inner.joinTo(in, demand);
  }

  @Override
  double estimate(VariableSet given) {
    return inner.rowsFor(given);
  }

  @Override
  @Nullable Operator push(Formula condition) {
    return new Project(inner.where(condition), possible);
  }

  @Override
  @Nullable Match asMatch() {
    return inner.asMatch();
  }

  @Override
  public boolean isOrdered() {
    return inner.isOrdered();
  }
}
