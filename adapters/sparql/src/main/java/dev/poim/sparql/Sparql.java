package dev.poim.sparql;

import dev.poim.rules.Rule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.SelectQuery;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import java.util.Map;

/** Compiles SPARQL. A fault in the text is an {@link InputException} with its line and cause. */
public final class Sparql {
  private Sparql() {}

  /**
   * The rule of a CONSTRUCT over basic patterns, FILTER and EXISTS. A template triple with an
   * unbound variable is dropped. As in the paper, its result may hold triples that are not RDF,
   * which {@link Rdf#wellFormed} drops; {@link SparqlQuery#construct} does both.
   */
  public static Rule<TripleGraph<Term>, Homomorphism<Term>> construct(String text) {
    return construct(text, Map.of());
  }

  /** The rule of a basic CONSTRUCT query that may use some prefixes without declaring them. */
  public static Rule<TripleGraph<Term>, Homomorphism<Term>> construct(
      String text, Map<String, String> prefixes) {
    return query(text, prefixes).asConstruct();
  }

  /** A basic SELECT query. */
  public static SelectQuery select(String text) {
    return select(text, Map.of());
  }

  /** A basic SELECT query that may use some prefixes without declaring them. */
  public static SelectQuery select(String text, Map<String, String> prefixes) {
    return query(text, prefixes).asSelect();
  }

  /** Any query, from a string. */
  public static SparqlQuery query(String text) {
    return query(text, Map.of());
  }

  /** Any query that may use some prefixes without declaring them. */
  public static SparqlQuery query(String text, Map<String, String> prefixes) {
    return new SparqlQuery(Source.ofText("query", text), prefixes);
  }

  /** Any query, from a source whose IRI is the base. */
  public static SparqlQuery query(Source source) {
    return new SparqlQuery(source, Map.of());
  }

  /** An update request, from a string. */
  public static SparqlUpdate update(String text) {
    return update(text, Map.of());
  }

  /** An update request that may use some prefixes without declaring them. */
  public static SparqlUpdate update(String text, Map<String, String> prefixes) {
    return new SparqlUpdate(Source.ofText("update", text), prefixes);
  }

  /** An update request, from a source whose IRI is the base. */
  public static SparqlUpdate update(Source source) {
    return new SparqlUpdate(source, Map.of());
  }
}
