package dev.poim.structures.internal.algebra;

/**
 * An operator whose value depends on all the rows of another, so that no rows can be handed down
 * into it.
 */
abstract class WholeOperator extends Operator {
  final Operator inner;

  WholeOperator(Operator inner, VariableSet certain, VariableSet possible, VariableSet read) {
    super(inner.algebra, certain, possible, inner.mentioned.plus(read));
    this.inner = inner;
  }

  /** The expected number of its rows. */
  abstract double size(double innerRows);

  @Override
  final boolean accepts(Flow in, Demand demand) {
    return false;
  }

  @Override
  final double estimate(VariableSet given) {
    double size = size(inner.rowsFor(given.minus(possible)));
    return given.meets(possible) ? Math.min(1, size) : size;
  }

  final Flow.Shape shape(Flow rows, Demand demand) {
    return new Flow.Shape(certain, possible, size(rows.rows)).keeping(demand.needed());
  }
}
