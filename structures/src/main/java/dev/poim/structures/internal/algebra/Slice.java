package dev.poim.structures.internal.algebra;

import com.google.common.math.LongMath;
import dev.poim.structures.internal.join.BlockSearch;

/** See {@link Operator#slice}. */
final class Slice extends WholeOperator {
  private final long offset;
  private final long limit;

  Slice(Operator inner, long offset, long limit) {
    super(inner, inner.certain, inner.possible, VariableSet.NONE);
    this.offset = offset;
    this.limit = limit;
  }

  @Override
  double size(double innerRows) {
    return Math.min((double) limit, Math.max(0, innerRows - offset));
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    long end = LongMath.saturatedAdd(offset, limit);
    // Which rows are the first must not depend on what is read of them.
    Flow rows =
        inner.joinTo(
            in,
            demand
                .with(
                    end == 1 && offset == 0 && !demand.needed().meets(possible)
                        ? BlockSearch.Repeats.IGNORED
                        : BlockSearch.Repeats.LISTED)
                .first(end));
    Flow.Shape shape = shape(rows, demand);
    PlanStep record =
        rows.next(
            shape,
            () ->
                (offset > 0 ? "skip " + offset + ", and " : "")
                    + "keep "
                    + (limit == Demand.NO_LIMIT ? "the rest" : "the first " + limit));
    return rows.restartInOrder(
        shape,
        record,
        next -> {
          Emitter out = new Emitter(shape.possible(), next);
          long[] seen = new long[1];
          if (limit > 0) {
            Stop.readWhile(
                rows,
                block -> {
                  long first = seen[0];
                  seen[0] += block.size;
                  out.emitIf(block, row -> first + row >= offset && first + row < end);
                  return seen[0] < end;
                });
          }
        });
  }

  @Override
  public boolean isOrdered() {
    return inner.isOrdered();
  }
}
