package dev.poim.triples;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.poim.category.Matches;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A finite universe of discourse: resources, some of which are properties, that is, binary
 * relations on the resources.
 */
public final class Universe<R> {
  private final TripleGraph<R> graph;

  /** The graph again, with an IRI for each resource, so that the matcher can search it. */
  private final TripleGraph<Term> named;

  private final Map<R, Term> names = new HashMap<>();
  private final Map<Term, R> resources = new HashMap<>();

  private Universe(TripleGraph<R> graph) {
    this.graph = graph;
    for (R resource : graph.elements()) {
      Term name = new Iri(Integer.toString(names.size()));
      names.put(resource, name);
      resources.put(name, resource);
    }
    this.named =
        TripleGraph.of(Lists.transform(graph.triples(), triple -> triple.map(this::nameOf)));
  }

  /** The universe U where (s, o) is in the property p exactly when (s, p, o) is in the graph. */
  public static <R> Universe<R> of(TripleGraph<R> graph) {
    return new Universe<>(graph);
  }

  /** U as a graph on the resources. */
  public TripleGraph<R> graph() {
    return graph;
  }

  /** The properties that relate anything. */
  public Set<R> properties() {
    return graph.triples().stream().map(Triple::predicate).collect(ImmutableSet.toImmutableSet());
  }

  /**
   * The interpretations of a data graph. There is one at least when the graph is true here.
   *
   * @param denotation the paper's M_I: the resource that each IRI and literal stands for
   */
  public Matches<Interpretation<R>> interpretations(
      TripleGraph<Term> data, Function<? super Term, ? extends R> denotation) {
    Function<Term, Term> rename =
        term -> term.isIdentifier() ? nameOf(denotation.apply(term)) : term;
    TripleGraph<Term> pattern =
        TripleGraph.of(Lists.transform(data.triples(), triple -> triple.map(rename)));
    return Matches.of(
        Iterables.transform(
            TripleGraphs.data().matches(pattern, named),
            match ->
                new Interpretation<>(
                    data,
                    this,
                    Maps.toMap(
                        data.elements(),
                        term -> requireNonNull(resources.get(match.apply(rename.apply(term))))))));
  }

  private Term nameOf(R resource) {
    return names.getOrDefault(resource, new Iri("in no triple"));
  }
}
