package dev.poim.cypher.internal.csv;

import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;

/** Are some rows an adjacency list, in which each is a node and then its neighbours? */
final class ListShape {
  private ListShape() {}

  /**
   * @param rows without the empty cells at their ends
   * @param isPadded whether those cells made them all as wide
   */
  static Evidence evidence(Seq<Seq<String>> rows, boolean isPadded) {
    boolean mayBeTurtle = rows.exists(row -> row.last().matches("(.* )?\\."));
    if (rows.size() < 2 || mayBeTurtle || HeaderLine.isKnown(rows.head().asJava())) {
      return Evidence.NONE;
    }
    if (isMultiline(rows)) {
      return Evidence.CERTAIN;
    }
    if (rows.forAll(row -> row.head().matches("[^\\s:]++:( .*)?"))) {
      // As in "a: b, c".
      Seq<Seq<String>> names = rows.map(row -> row.flatMap(cell -> Vector.of(cell.split(": ?"))));
      return Evidence.STRONG.when(shareWithRows(names.filter(row -> !row.isEmpty())) > 0);
    }
    Set<String> nodes = HashSet.ofAll(rows.map(Seq::head));
    boolean hasTitles = rows.head().size() > 1 && !rows.head().tail().exists(nodes::contains);
    if (rows.size() < 3 || nodes.size() < rows.size() || hasTitles) {
      return Evidence.NONE;
    }
    if (rows.forAll(row -> row.size() == rows.head().size())) {
      return ofRegular(rows);
    }
    Seq<String> extras = rows.flatMap(row -> row.drop(2));
    if (shareWithRows(rows) < 0.5
        || (isPadded && 2 * extras.count(nodes::contains) < extras.size())) {
      return Evidence.NONE;
    }
    return isPadded && areWeightedEdges(rows) ? Evidence.WEAK : Evidence.STRONG;
  }

  /** Is each row two ends, and at most a number? */
  private static boolean areWeightedEdges(Seq<Seq<String>> rows) {
    return rows.forAll(
        row -> row.size() == 2 || (row.size() == 3 && MatrixShape.isNumber(row.last())));
  }

  /** NetworkX's other kind has a node and its degree, and then a line for each neighbour. */
  private static boolean isMultiline(Seq<Seq<String>> rows) {
    return rows.head().size() == 2
        && rows.head().last().matches("\\d++")
        && rows.exists(row -> row.size() > 1 && row.get(1).matches("\\{(}|['\"].*)"));
  }

  /** What share of the neighbours start a row themselves. */
  private static double shareWithRows(Seq<Seq<String>> rows) {
    Set<String> nodes = HashSet.ofAll(rows.map(Seq::head));
    Seq<String> neighbours = rows.flatMap(Seq::tail);
    return neighbours.count(nodes::contains) / (double) Math.max(1, neighbours.size());
  }

  /** Where all nodes have one degree, the later neighbours may as well be weights. */
  private static Evidence ofRegular(Seq<Seq<String>> rows) {
    if (rows.head().size() < 3
        || shareWithRows(rows) < 1
        || rows.exists(row -> row.distinct().size() < row.size())) {
      return Evidence.NONE;
    }
    Map<String, Seq<String>> neighbours = rows.toMap(Seq::head, Seq::tail);
    boolean isSymmetric =
        rows.forAll(
            row -> row.tail().forAll(other -> neighbours.get(other).get().contains(row.head())));
    // The weights of a triangle are easily symmetric by chance.
    boolean mayBeTriangle = rows.size() == 3 && areWeightedEdges(rows);
    return isSymmetric && !mayBeTriangle ? Evidence.STRONG : Evidence.WEAK;
  }
}
