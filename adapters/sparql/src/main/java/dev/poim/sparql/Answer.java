package dev.poim.sparql;

import dev.poim.structures.Multirelation;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;

/** What a SPARQL query returns. */
public sealed interface Answer {
  /**
   * The answer of a CONSTRUCT.
   *
   * @param graph the well-formed triples of the result
   * @param illFormed how many other triples were dropped
   */
  record Graph(TripleGraph<Term> graph, long illFormed) implements Answer {}

  /**
   * The answer of a SELECT.
   *
   * @param table the solutions
   */
  record Table(Multirelation<Term> table) implements Answer {}

  /**
   * The answer of an ASK.
   *
   * @param holds is there a solution?
   */
  record Truth(boolean holds) implements Answer {}
}
