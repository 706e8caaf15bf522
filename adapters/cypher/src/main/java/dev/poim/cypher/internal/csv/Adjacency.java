package dev.poim.cypher.internal.csv;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Knows adjacency lists and matrices by their first lines. They are not read, and as an edge list
 * or a table they would give another graph.
 */
public final class Adjacency {
  private static final String LIST = "an adjacency list";
  private static final String MATRIX = "an adjacency matrix";
  private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)\\s*+%%?MatrixMarket");

  /** NetworkX writes a command line and a time above both kinds of adjacency list. */
  private static final Pattern NETWORKX =
      Pattern.compile("#.*+\\R# GMT \\w{3} \\w{3} [ \\d]\\d [\\d:]{8} \\d{4}\\s");

  private Adjacency() {}

  /**
   * Refuses one, or warns where the text may as well be edges. What the user expects wins over a
   * guess.
   */
  public static void refuse(Text text, Expected expected, Consumer<String> warnings) {
    String head = text.head();
    if (expected == Expected.NODES || CsvLayout.isMarked(head)) {
      return;
    }
    List<String> lines = CsvLayout.linesOf(head);
    boolean goesOn = CsvLayout.mayGoOn(head) || lines.size() < head.lines().count();
    Seq<Seq<String>> rows =
        Vector.ofAll(lines)
            .drop(HeaderLine.find(lines))
            .filter(line -> !CsvLayout.isComment(line))
            .map(Adjacency::cells)
            .filter(row -> !filled(row).isEmpty());
    Tuple2<String, Evidence> found = likeliest(head, rows, goesOn);
    String name = text.source().name();
    String refusal =
        found._1 + ", which is not read; export it as GraphML, GEXF, GML or an edge list";
    if (found._2 == Evidence.CERTAIN) {
      String advice = found._1.equals(MATRIX) ? "; if each row is one node, use --nodes" : "";
      throw new InputException(name, "this is " + refusal + advice);
    }
    if (found._2 == Evidence.STRONG && expected == Expected.ANYTHING) {
      // The last row of a long text may be cut short.
      String advice =
          areEdges(goesOn ? rows.init() : rows)
              ? "; if each row is one edge, use --syntax edgelist"
              : "; in an edge list, each row has two ends and as many cells as the first";
      throw new InputException(name, "this looks like " + refusal + advice);
    }
    if (found._2 == Evidence.WEAK && expected == Expected.ANYTHING) {
      warnings.accept(name + ": each row is taken as one edge, though this may be " + found._1);
    }
  }

  private static Tuple2<String, Evidence> likeliest(
      String head, Seq<Seq<String>> padded, boolean goesOn) {
    Seq<Seq<String>> rows = padded.map(Adjacency::filled);
    boolean isPadded = padded.forAll(row -> row.size() == padded.head().size());
    return Vector.of(
            Tuple.of(
                "Matrix Market", Evidence.CERTAIN.when(MATRIX_MARKET.matcher(head).lookingAt())),
            Tuple.of(LIST, Evidence.CERTAIN.when(NETWORKX.matcher(head).lookingAt())),
            Tuple.of(LIST, ListShape.evidence(rows, isPadded)),
            Tuple.of(MATRIX, new MatrixShape(rows, goesOn).evidence()))
        .reduceLeft((best, next) -> next._2.compareTo(best._2) > 0 ? next : best);
  }

  /** Would they be read as an edge list? */
  private static boolean areEdges(Seq<Seq<String>> rows) {
    return rows.forAll(
        row ->
            row.take(2).count(end -> !end.isEmpty()) == 2
                && row.size() >= rows.head().size()
                && filled(row).size() <= rows.head().size());
  }

  private static Seq<String> cells(String line) {
    return Vector.ofAll(
        LineFields.isSpaced(line) ? LineFields.split(line, ' ') : LineFields.split(line));
  }

  /** Without the empty cells at the end. */
  private static Seq<String> filled(Seq<String> row) {
    return row.dropRightWhile(String::isEmpty);
  }
}
