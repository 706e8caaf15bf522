package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.BlockSearch;

/**
 * What is wanted of some rows.
 *
 * @param needed the variables that will be read
 * @param repeats what matters of the rows that agree on those
 * @param limit no more rows than this will be read
 * @param mayStop could the reader stop early, if only after a number of rows that is not known?
 * @param correlated the variables that an enclosing row has given values, and that count as
 *     constants
 * @param shown the needed variables that only go to the output, and so are never compared
 */
record Demand(
    VariableSet needed,
    BlockSearch.Repeats repeats,
    long limit,
    boolean mayStop,
    VariableSet correlated,
    VariableSet shown) {
  static final long NO_LIMIT = Long.MAX_VALUE;

  /** All the rows, for an operator that reads them to the end. */
  Demand all(VariableSet variables, BlockSearch.Repeats wanted) {
    return new Demand(variables, wanted, NO_LIMIT, false, correlated, VariableSet.NONE);
  }

  /** For a step that keeps every row. */
  Demand plus(VariableSet more) {
    return new Demand(needed.plus(more), repeats, limit, mayStop, correlated, shown.minus(more));
  }

  /** For a step that may drop rows. */
  Demand sifted(VariableSet more) {
    return new Demand(needed.plus(more), repeats, NO_LIMIT, mayStop, correlated, shown.minus(more));
  }

  Demand only(VariableSet variables) {
    return new Demand(variables, repeats, NO_LIMIT, mayStop, correlated, VariableSet.NONE);
  }

  Demand with(BlockSearch.Repeats wanted) {
    return new Demand(needed, wanted, limit, mayStop, correlated, shown);
  }

  Demand first(long rows) {
    return new Demand(needed, repeats, rows, rows < NO_LIMIT || mayStop, correlated, shown);
  }

  Demand correlating(VariableSet more) {
    return new Demand(needed, repeats, limit, mayStop, correlated.plus(more), shown);
  }

  boolean ignoresRepeats() {
    return repeats == BlockSearch.Repeats.IGNORED;
  }
}
