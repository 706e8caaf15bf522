package dev.poim.cypher;

import dev.poim.cypher.internal.rdf.PropertiesAsRdf;
import dev.poim.cypher.internal.rdf.RdfAsProperties;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.control.Option;

/**
 * Translations between RDF graphs and property graphs. Either one, then the other, gives back an
 * isomorphic graph. Each side has an encoding in the other; a graph that is such an encoding is
 * decoded, and any other is encoded. They cost a sort and, for a graph that looks encoded, an
 * isomorphism test.
 */
public final class RdfTranslation {
  private RdfTranslation() {}

  /**
   * A resource is a node with its {@code iri}. A type is a label, a triple between resources an
   * edge, and a literal a property, or a list if there are several. A literal that no value spells
   * exactly is a node.
   *
   * @throws IllegalArgumentException if a triple is not RDF
   */
  public static PropertyGraph toPropertyGraph(TripleGraph<Term> graph) {
    return decoded(graph).getOrElse(() -> RdfAsProperties.encode(graph));
  }

  /**
   * A node is a blank, with its labels as types and its properties as literals or RDF lists. An
   * edge is a triple, which is also reified if the edge has an id or properties, or is parallel to
   * another. An id is the object of {@code urn:poim:id}.
   *
   * @throws IllegalArgumentException if the graph has variables
   */
  public static TripleGraph<Term> toRdf(PropertyGraph graph) {
    return decoded(graph).getOrElse(() -> PropertiesAsRdf.encode(graph));
  }

  /**
   * The encoding that {@link #toRdf} describes, even of a graph that is an encoding itself. Node i
   * is the new blank number i.
   */
  public static TripleGraph<Term> encode(PropertyGraph graph) {
    return PropertiesAsRdf.encode(graph);
  }

  // As in the Cantor-Bernstein theorem: undo an encoding only if the other direction would have
  // made it.
  private static Option<PropertyGraph> decoded(TripleGraph<Term> graph) {
    return graph.isEmpty()
        ? Option.none()
        : PropertiesAsRdf.guess(graph)
            .filter(
                original ->
                    TripleGraphs.queries()
                            .isomorphism(PropertiesAsRdf.encode(original), graph)
                            .isRight()
                        && decoded(original).isEmpty());
  }

  private static Option<TripleGraph<Term>> decoded(PropertyGraph graph) {
    var sets = PropertyGraphs.SET_VALUED;
    return graph.isEmpty()
        ? Option.none()
        : RdfAsProperties.guess(graph)
            .filter(
                original ->
                    sets.category()
                            .isomorphism(RdfAsProperties.encode(original).in(sets), graph.in(sets))
                            .isRight()
                        && decoded(original).isEmpty());
  }
}
