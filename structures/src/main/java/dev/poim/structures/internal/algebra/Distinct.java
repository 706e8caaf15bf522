package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.BlockSearch;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** See {@link Operator#distinct}. */
final class Distinct extends WholeOperator {
  Distinct(Operator inner, VariableSet variables) {
    super(inner, inner.certain.and(variables), inner.possible.and(variables), VariableSet.NONE);
  }

  @Override
  double size(double innerRows) {
    return possible.isEmpty() ? Math.min(1, innerRows) : innerRows;
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    Match match = in.isUnit() ? inner.asMatch() : null;
    if (match != null && possible.containsAll(match.certain)) {
      return inner.joinTo(in, demand);
    }
    if (match != null && !demand.mayStop() && possible.toArray().length > 1) {
      return match.distinctRows(in, possible);
    }
    Demand wanted = demand.only(possible).with(BlockSearch.Repeats.IGNORED);
    return of(inner.joinTo(in, possible.isEmpty() ? wanted.first(1) : wanted), wanted);
  }

  /** The needed columns of some rows, each row as it first comes. */
  static Flow of(Flow rows, Demand demand) {
    Flow.Shape shape = rows.shape().keeping(demand.needed());
    int[] variables = shape.possible().toArray();
    return rows.restartInOrder(
        shape,
        rows.next(
            shape,
            () ->
                variables.length == 0
                    ? "keep the first"
                    : "distinct " + rows.algebra.names(variables)),
        next -> {
          KeyTable seen = new KeyTable(variables.length);
          Emitter out = new Emitter(shape.possible(), next);
          int[][] numbers = {IntArrays.EMPTY_ARRAY};
          Stop.readWhile(
              rows,
              block -> {
                numbers[0] = Block.room(numbers[0], block.size);
                int[] firsts = numbers[0];
                out.emit(
                    block, firsts, null, seen.addNew(block.columns(variables), block.size, firsts));
                return variables.length > 0;
              });
        });
  }

  @Override
  public boolean isOrdered() {
    return inner.isOrdered();
  }
}
