package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.Multirelation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/**
 * Tables as graphs: a blank for each row, and a triple (row, column, value) for each cell that is
 * not null.
 *
 * <p>A column's identifier is its name as a literal. No RDF graph has a literal as a predicate, so
 * it collides with no data. A row with no cell is kept by the marker triple (row, row, row).
 */
public final class RelationalGraph {
  private RelationalGraph() {}

  /** The resource identifier of a column. */
  public static Term column(String name) {
    return Literal.of(name);
  }

  /** Gr(S): the relational query graph on some variables. */
  public static TripleGraph<Term> template(Seq<Variable> variables) {
    return TripleGraph.of(
        row(Blank.labelled("row"), variables.map(Variable::name), variables.map(Option::some)));
  }

  /** A relational data graph whose multirelation is {@code table}. */
  public static TripleGraph<Term> of(Multirelation<Term> table) {
    int firstRow =
        1
            + table.rows().stream()
                .flatMap(row -> row.flatMap(cell -> cell).toJavaStream())
                .mapToInt(Term.attributes()::numberOf)
                .max()
                .orElse(-1);
    return TripleGraph.of(
        Vector.ofAll(table.rows())
            .zipWithIndex(
                (cells, index) -> row(new Blank(firstRow + index), table.columns(), cells))
            .flatMap(triples -> triples));
  }

  private static Seq<Triple<Term>> row(Blank row, Seq<String> columns, Seq<Option<Term>> cells) {
    Seq<Triple<Term>> triples =
        columns
            .zipWith(cells, (name, cell) -> cell.map(value -> Triple.of(row, column(name), value)))
            .flatMap(triple -> triple);
    return triples.isEmpty() ? Vector.of(Triple.of(row, row, row)) : triples;
  }

  /**
   * Rel(H): the table of a relational data graph, where a missing triple is a null.
   *
   * @throws IllegalArgumentException if a subject is no blank, a predicate is no column, or a cell
   *     has two values
   */
  public static Multirelation<Term> toMultirelation(TripleGraph<Term> graph, Seq<String> columns) {
    Map<Term, Integer> positions = new HashMap<>();
    columns.forEachWithIndex((name, position) -> positions.put(column(name), position));
    Multirelation.Builder<Term> table = Multirelation.builder(columns);
    Term row = null;
    for (Triple<Term> triple : graph.triples()) {
      if (!triple.subject().equals(row)) {
        row = triple.subject();
        checkArgument(row instanceof Blank, "%s is no row: it is not a blank", row);
        table.addRow();
      }
      Integer position = positions.get(triple.predicate());
      if (position != null) {
        table.set(position, triple.object());
      } else {
        checkArgument(
            triple.attributes().forAll(triple.subject()::equals),
            "%s is not one of the columns %s",
            triple.predicate(),
            columns);
      }
    }
    return table.build();
  }
}
