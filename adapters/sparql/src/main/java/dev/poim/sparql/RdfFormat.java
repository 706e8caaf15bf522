package dev.poim.sparql;

import com.google.common.collect.ImmutableSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/** The RDF syntaxes that are read and written. */
public enum RdfFormat {
  /** Turtle. */
  TURTLE("Turtle", "ttl", "turtle", "n3"),
  /** N-Triples. */
  N_TRIPLES("N-Triples", "nt", "ntriples", "n-triples"),
  /** TriG. */
  TRIG("TriG", "trig"),
  /** N-Quads. */
  N_QUADS("N-Quads", "nq", "nquads", "n-quads"),
  /** RDF/XML. */
  RDF_XML("RDF/XML", "rdfxml", "rdf", "owl", "rdfs", "xml", "rdf/xml"),
  /** JSON-LD 1.1. */
  JSON_LD("JSON-LD", "jsonld", "json", "json-ld");

  private final String title;
  private final ImmutableSet<String> names;

  RdfFormat(String title, String... names) {
    this.title = title;
    this.names = ImmutableSet.copyOf(names);
  }

  /** The format with this short name or file extension, in any case. */
  public static Option<RdfFormat> named(String name) {
    return Vector.of(values()).find(format -> format.names.contains(name.toLowerCase(Locale.ROOT)));
  }

  /** Can it hold named graphs? */
  public boolean holdsDatasets() {
    return this == TRIG || this == N_QUADS || this == JSON_LD;
  }

  @Override
  public String toString() {
    return title;
  }
}
