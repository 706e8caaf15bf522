package dev.poim.sparql.internal.terms;

import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Elements;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import java.util.List;

/** Which terms RDF allows in which position. */
public final class WellFormedness {
  private WellFormedness() {}

  /** Can it be a subject, or the name of a graph? */
  public static boolean isNode(Term term) {
    return term instanceof Iri || term instanceof Blank;
  }

  /** The triples that are RDF. */
  public static Dataset filter(Dataset dataset) {
    return isRdf(dataset)
        ? dataset
        : dataset.filter(
            WellFormedness::isNode, Iri.class::isInstance, term -> !(term instanceof Variable));
  }

  /** Tells most terms by the first byte of their packing, and so decodes hardly any. */
  private static boolean isRdf(Dataset dataset) {
    Algebra<Term> cells = new Algebra<>(dataset, Term::toString);
    for (String relation : List.of(Dataset.TRIPLE, Dataset.QUAD)) {
      int arity = dataset.signature().relation(relation).arity();
      for (int column = 0; column < arity; column++) {
        String marks = column == arity - 1 ? "<_\"" : column == arity - 2 ? "<" : "<_";
        if (!cells.allIn(
            relation, column, cell -> marks.indexOf(mark(cells.elements(), cell)) >= 0)) {
          return false;
        }
      }
    }
    return true;
  }

  private static int mark(Elements<Term> elements, int cell) {
    int first = elements.firstByte(cell);
    return first >= 0 ? first : elements.decode(cell) instanceof Blank ? '_' : '?';
  }
}
