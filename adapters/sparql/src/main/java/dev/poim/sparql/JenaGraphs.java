package dev.poim.sparql;

import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.sys.JenaSystem;

/** Copies between Jena's graphs and ours. Terms keep their spelling, and blanks their labels. */
public final class JenaGraphs {
  private JenaGraphs() {}

  /**
   * The triples of a Jena graph.
   *
   * @throws IllegalArgumentException if it has an RDF 1.2 triple term
   */
  public static TripleGraph<Term> from(Graph graph) {
    return TripleGraph.of(() -> graph.find().mapWith(Nodes::toTriple));
  }

  /** The statements of a Jena model. */
  public static TripleGraph<Term> from(Model model) {
    return from(model.getGraph());
  }

  /** A new Jena graph that matches by term, so that {@code 1} and {@code 01} stay apart. */
  public static Graph toGraph(TripleGraph<Term> graph) {
    JenaSystem.init();
    Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
    graph.triples().forEach(triple -> copy.add(Nodes.toJena(triple)));
    return copy;
  }

  /** A new Jena model over {@link #toGraph}. */
  public static Model toModel(TripleGraph<Term> graph) {
    return ModelFactory.createModelForGraph(toGraph(graph));
  }
}
