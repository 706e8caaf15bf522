package dev.poim.structures.internal.chase;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The facts that say that two elements are one: the instances of a shape with two open columns. */
public final class Equality {
  /** No fact says so. */
  public static final Equality NONE = new Equality(-1, List.of(), element -> false);

  public final Shape shape;
  private final int[] open;
  private final IntPredicate isValue;

  public Equality(int relation, List<Integer> cells, IntPredicate isValue) {
    this.isValue = isValue;
    this.shape = new Shape(relation, new IntArrayList(cells));
    this.open = IntStream.range(0, cells.size()).filter(at -> cells.get(at) == Shape.ANY).toArray();
  }

  /** Does a row merge two elements? Values are never merged. */
  public boolean joinsTwo(int relation, int[] row) {
    return isOfTwo(relation, row) && !isValue.test(row[open[0]]) && !isValue.test(row[open[1]]);
  }

  /** Does a row say so of two different elements? */
  public boolean isOfTwo(int relation, int[] row) {
    if (relation != shape.relation() || row[open[0]] == row[open[1]]) {
      return false;
    }
    for (int column = 0; column < row.length; column++) {
      int cell = shape.cells().getInt(column);
      if (cell != Shape.ANY && cell != row[column]) {
        return false;
      }
    }
    return true;
  }

  public int[] ends(int[] row) {
    return new int[] {row[open[0]], row[open[1]]};
  }
}
