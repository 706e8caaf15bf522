package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

/**
 * A map of a data graph's attributes to resources that makes each of its triples true.
 *
 * @param graph the data graph
 * @param universe where it is true
 * @param meaning the resource for each attribute of the graph
 */
public record Interpretation<R>(
    TripleGraph<Term> graph, Universe<R> universe, Map<Term, R> meaning) {
  /** Refuses a map that leaves an attribute out or makes a triple false. */
  public Interpretation {
    meaning = ImmutableMap.copyOf(meaning);
    for (Term term : graph.elements()) {
      checkArgument(meaning.containsKey(term), "%s has no meaning", term);
    }
    for (Triple<Term> triple : graph.triples()) {
      checkArgument(
          universe.graph().contains(triple.map(meaning::get)),
          "%s is false in this universe",
          triple);
    }
  }
}
