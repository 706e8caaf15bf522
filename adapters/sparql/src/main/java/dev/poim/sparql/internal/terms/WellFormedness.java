package dev.poim.sparql.internal.terms;

import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;

/** Which terms RDF allows in which position. */
public final class WellFormedness {
  private WellFormedness() {}

  /** Can it be a subject, or the name of a graph? */
  public static boolean isNode(Term term) {
    return term instanceof Iri || term instanceof Blank;
  }

  /** The triples that are RDF. */
  public static Dataset filter(Dataset dataset) {
    return dataset.filter(
        WellFormedness::isNode, Iri.class::isInstance, term -> !(term instanceof Variable));
  }
}
