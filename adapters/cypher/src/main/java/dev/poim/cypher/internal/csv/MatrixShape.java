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

  /** A row of so many numbers may be cut short, and so may the next. */
  private static final int WIDE = 500;

  private static final String INTEGER = "[-+]?\\d++";

  Evidence evidence() {
    if (rows.isEmpty()) {
      return Evidence.NONE;
    }
    Seq<String> top = rows.head();
    if (isLabelled()) {
      return Evidence.CERTAIN;
    }
    if (goesOn && top.size() > WIDE && top.init().forAll(MatrixShape::isNumber)) {
      return new MatrixShape(rows.takeWhile(row -> row.size() == top.size()).map(Seq::init), true)
          .ofBare();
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
    if (!isNumbers() || width() <= 2) {
      return Evidence.NONE;
    }
    if (isPlainly() || (!goesOn && isSquare() && width() > WIDEST_EDGES)) {
      return Evidence.STRONG;
    }
    // Edges between the nodes 0 and 1 would soon repeat, so these need not be square.
    if (isBinary() && rows.size() > 2) {
      return Evidence.STRONG;
    }
    boolean hasZeros = rows.flatMap(row -> row).count(cell -> number(cell) == 0) >= width();
    return Evidence.WEAK.when(
        isSquare() && (hasZeros || (rows.size() > 1 && isSymmetric()) || !endsMatch(INTEGER)));
  }

  /** Is it square, with numbers that a list of edges would hardly have? */
  private boolean isPlainly() {
    if (!isNumbers() || width() <= 2 || !isSquare()) {
      return false;
    }
    // Three weighted edges may join names such as 1.2.
    boolean mayHavePoints = width() == 3 && !isSymmetric();
    return isBinary()
        || rows.zipWithIndex().forAll(row -> number(row._1.get(row._2)) == 0)
        || !endsMatch(mayHavePoints ? INTEGER + "(\\.\\d++)?" : INTEGER);
  }

  private boolean endsMatch(String name) {
    return rows.forAll(row -> row.take(2).forAll(end -> end.matches(name)));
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

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell));
  }

  /** With a decimal point or comma; NaN for a text. */
  private static double number(String cell) {
    Double value = Doubles.tryParse(cell.replace(',', '.'));
    return value == null ? Double.NaN : value;
  }
}
