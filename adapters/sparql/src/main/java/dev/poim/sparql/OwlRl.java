package dev.poim.sparql;

import dev.poim.rules.Rule;
import dev.poim.sparql.internal.owl.OwlTables;
import dev.poim.structures.Closure;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Inconsistency;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.Set;

/**
 * OWL 2 RL: the rules of OWL 2 Profiles, section 4.3, under their own names, on the default graph
 * of a dataset. Of the datatype rules only dt-type1 is here. They derive triples that are not RDF,
 * which {@link Rdf#wellFormed} drops.
 */
public final class OwlRl {
  private static final Set<String> BY_MERGING =
      Set.of("eq-sym", "eq-trans", "eq-rep-s", "eq-rep-p", "eq-rep-o");

  private OwlRl() {}

  /**
   * The rules that conclude triples. A rule over a list has several forms of one name, and keeps
   * notes in named graphs under {@code urn:poim:owl-rl:}.
   */
  public static Seq<Rule<Dataset, Homomorphism<Term>>> rules() {
    return OwlTables.RULES;
  }

  /** The rules that conclude {@code false}: a match of one's pattern is an inconsistency. */
  public static Seq<Rule<Dataset, Homomorphism<Term>>> constraints() {
    return OwlTables.CONSTRAINTS;
  }

  /**
   * The chase of both, which takes further rules. It merges the names that {@code owl:sameAs}
   * joins, so {@link Closure#result} has one for each class, and {@link Closure#expanded} is what
   * the tables define.
   */
  public static CompleteChase<Term, Dataset> chase() {
    CompleteChase<Term, Dataset> chase =
        CompleteChase.in(Dataset.category())
            .equating(
                new Fact<>(
                    Dataset.TRIPLE, Vector.of("?x", "owl:sameAs", "?y").map(OwlTables::term)));
    for (Term notes : OwlTables.NOTES) {
      chase = chase.hiding(new Fact<>(Dataset.QUAD, Vector.of(notes)));
    }
    for (Rule<Dataset, Homomorphism<Term>> rule :
        rules().reject(rule -> BY_MERGING.contains(rule.name()))) {
      chase = chase.rule(rule.name(), rule.cospan().left(), rule.condition());
    }
    return constraints()
        .foldLeft(
            chase, (all, rule) -> all.constraint(rule.name(), rule.pattern(), rule.condition()));
  }

  /** The closure of a graph, or why it is inconsistent. */
  public static Either<Inconsistency<Term>, Closure<Term, Dataset>> close(TripleGraph<Term> graph) {
    return chase().result(Dataset.of(graph));
  }
}
