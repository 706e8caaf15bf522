package dev.poim.triples;

import dev.poim.structures.Homomorphism;
import io.vavr.control.Option;

/** RDF's simple entailment: a graph entails whatever has a match in it. */
public final class SimpleEntailment {
  private SimpleEntailment() {}

  /**
   * A match of the conclusion in the premise, if the premise entails it. At worst the search is
   * exponential in the largest connected group of the conclusion's blanks.
   */
  public static Option<Homomorphism<Term>> witness(
      TripleGraph<Term> premise, TripleGraph<Term> conclusion) {
    return TripleGraphs.data().matches(conclusion, premise).first();
  }

  /** The least subgraph that entails the whole graph. */
  public static TripleGraph<Term> leanCore(TripleGraph<Term> graph) {
    return TripleGraphs.data().core(graph).object();
  }

  /** Is the graph its own core? */
  public static boolean isLean(TripleGraph<Term> graph) {
    return leanCore(graph).size() == graph.size();
  }
}
