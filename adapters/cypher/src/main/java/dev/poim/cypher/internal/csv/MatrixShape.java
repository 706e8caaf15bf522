package dev.poim.cypher.internal.csv;

import com.google.common.primitives.Doubles;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/**
 * Are some rows an adjacency matrix, with labels on both sides, on one or on none?
 *
 * @param goesOn whether more rows may follow
 */
record MatrixShape(Seq<Seq<String>> rows, boolean goesOn) {
  /** Edges seldom have more columns of numbers. */
  private static final int WIDEST_EDGES = 4;

  /** A row of so many numbers tells by itself, and the next may be cut short. */
  private static final int WIDE = 500;

  Evidence evidence() {
    if (rows.isEmpty()) {
      return Evidence.NONE;
    }
    Seq<String> top = rows.head();
    if (isLabelled() || (top.size() > WIDE && top.init().forAll(MatrixShape::isNumber))) {
      return Evidence.CERTAIN;
    }
    if (rows.size() < 2 || HeaderLine.isKnown(top.asJava())) {
      return Evidence.NONE;
    }
    boolean hasTitles =
        !top.exists(MatrixShape::isNumber)
            || top.equals(Vector.range(0, top.size()).map(String::valueOf))
            || top.equals(Vector.rangeClosed(1, top.size()).map(String::valueOf));
    boolean hasRowNames = !rows.map(Seq::head).exists(MatrixShape::isNumber);
    return (hasTitles && new MatrixShape(rows.tail(), goesOn).isPlainly())
            || (hasRowNames && new MatrixShape(rows.map(Seq::tail), goesOn).isPlainly())
        ? Evidence.STRONG
        : ofBare();
  }

  private boolean isLabelled() {
    Seq<String> top = rows.head();
    Seq<Seq<String>> below = rows.tail();
    Seq<String> cells = below.flatMap(Seq::tail);
    // R leaves out the corner.
    boolean lacksCorner = below.forAll(row -> row.size() == top.size() + 1);
    return ((lacksCorner && areRowNames(top)) || (!isNumber(top.head()) && areRowNames(top.tail())))
        && !cells.isEmpty()
        && cells.forAll(cell -> isNumber(cell) || cell.matches("(?i)|nan?|inf|true|false|[-x]"));
  }

  private boolean areRowNames(Seq<String> labels) {
    Seq<String> names = rows.tail().map(Seq::head);
    return labels.size() > 1
        && (goesOn ? labels.startsWith(names) : labels.sorted().equals(names.sorted()));
  }

  private Evidence ofBare() {
    if (!isNumbers()) {
      return Evidence.NONE;
    }
    if (isSquare() && width() > WIDEST_EDGES) {
      return Evidence.CERTAIN;
    }
    // Edges between the nodes 0 and 1 would soon repeat, so these need not be square.
    if (isPlainly() || (isBinary() && width() > 2 && rows.size() > 2)) {
      return Evidence.STRONG;
    }
    boolean hasZeros = rows.flatMap(row -> row).count(cell -> number(cell) == 0) >= width();
    return Evidence.WEAK.when(isSquare() && (hasZeros || (width() > 2 && isSymmetric())));
  }

  /** Is it square, with numbers that a list of edges would hardly have? */
  private boolean isPlainly() {
    return isNumbers()
        && width() > 2
        && isSquare()
        && (isBinary()
            || rows.zipWithIndex().forAll(row -> number(row._1.get(row._2)) == 0)
            || rows.exists(row -> row.take(2).exists(end -> !end.matches("[-+]?\\d++"))));
  }

  private int width() {
    return rows.head().size();
  }

  private boolean isSquare() {
    return goesOn ? rows.size() <= width() : rows.size() == width();
  }

  private boolean isSymmetric() {
    return Vector.range(0, rows.size())
        .crossProduct()
        .forAll(at -> rows.get(at._1).get(at._2).equals(rows.get(at._2).get(at._1)));
  }

  private boolean isNumbers() {
    return rows.forAll(row -> row.size() == width() && row.forAll(MatrixShape::isNumber));
  }

  private boolean isBinary() {
    return rows.forAll(row -> row.forAll(cell -> number(cell) == 0 || number(cell) == 1));
  }

  private static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell));
  }

  /** With a decimal point or comma; NaN for a text. */
  private static double number(String cell) {
    Double value = Doubles.tryParse(cell.replace(',', '.'));
    return value == null ? Double.NaN : value;
  }
}
