package dev.poim.sparql;

import dev.poim.rules.Rule;
import dev.poim.sparql.internal.owl.DataValues;
import dev.poim.sparql.internal.owl.FurtherRules;
import dev.poim.sparql.internal.owl.OwlTables;
import dev.poim.structures.Closure;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.internal.algebra.StructureAccess;
import dev.poim.structures.internal.algebra.Unmerged;
import dev.poim.triples.Dataset;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.Set;

/**
 * OWL 2 RL: the rules of OWL 2 Profiles, section 4.3, under their own names, on the default graph
 * of a dataset. They derive triples that are not RDF, which {@link Rdf#wellFormed} drops.
 */
public final class OwlRl {
  private static final Set<String> BY_MERGING =
      Set.of("eq-sym", "eq-trans", "eq-rep-s", "eq-rep-p", "eq-rep-o");

  private OwlRl() {}

  /**
   * The rules that conclude triples, but for dt-eq, which only {@link #chase()} can afford. A rule
   * may have several forms of one name, and keep notes in named graphs under {@code
   * urn:poim:owl-rl:}.
   */
  public static Seq<Rule<Dataset, Homomorphism<Term>>> rules() {
    return OwlTables.ORDINARY.reject(OwlRl::isConstraint);
  }

  /**
   * The rules that conclude {@code false}, and dt-diff as one: a match that meets its condition, in
   * a graph that {@link #rules} have closed, is an inconsistency.
   */
  public static Seq<Rule<Dataset, Homomorphism<Term>>> constraints() {
    return OwlTables.ORDINARY.filter(OwlRl::isConstraint);
  }

  private static boolean isConstraint(Rule<Dataset, Homomorphism<Term>> rule) {
    return rule.template().isEmpty();
  }

  /**
   * The chase of all the tables. It merges the names that {@code owl:sameAs} joins, so {@link
   * Closure#result} has one for each class, and {@link Closure#expanded} has them all. Literals are
   * compared by value but never merged: a triple is not repeated under other spellings of its
   * value, and no triples say which values are the same or different.
   */
  public static CompleteChase<Term, Dataset> chase() {
    return chaseOf(OwlTables.ORDINARY);
  }

  /**
   * The same with all the further rules that it is to have, perhaps none. They see no notes. A
   * literal that one has as the object of a triple is matched by value: the triples that it looks
   * for are also concluded in its spelling. It is quicker on many literals, since it gives them
   * only the datatypes that an axiom or one of these rules could read.
   */
  public static CompleteChase<Term, Dataset> chase(Seq<Rule<Dataset, Homomorphism<Term>>> further) {
    return further.foldLeft(
        chaseOf(
            OwlTables.ORDINARY
                .reject(rule -> rule.name().equals("dt-type2"))
                .appendAll(FurtherRules.suppliers(further))),
        (all, rule) ->
            all.rule(rule.name(), rule.cospan().left(), FurtherRules.blindToNotes(rule)));
  }

  private static CompleteChase<Term, Dataset> chaseOf(
      Seq<Rule<Dataset, Homomorphism<Term>>> ordinary) {
    CompleteChase<Term, Dataset> empty = CompleteChase.in(Dataset.category());
    CompleteChase<Term, Dataset> chase =
        StructureAccess.get()
            .equating(
                empty,
                new Fact<>(
                    Dataset.TRIPLE, Vector.of("?x", "owl:sameAs", "?y").map(OwlTables::term)),
                new Unmerged<>(Literal.class::isInstance, DataValues::differ, "dt-diff"))
            .rule("dt-eq", OwlTables.VALUES);
    for (Term notes : OwlTables.NOTES) {
      chase = chase.hiding(new Fact<>(Dataset.QUAD, Vector.of(notes)));
    }
    return ordinary
        .reject(rule -> BY_MERGING.contains(rule.name()))
        .appendAll(OwlTables.CHASE_ONLY)
        .foldLeft(chase, OwlRl::adding);
  }

  private static CompleteChase<Term, Dataset> adding(
      CompleteChase<Term, Dataset> chase, Rule<Dataset, Homomorphism<Term>> rule) {
    return isConstraint(rule)
        ? chase.constraint(rule.name(), rule.pattern(), rule.condition())
        : chase.rule(rule.name(), rule.cospan().left(), rule.condition());
  }

  /** The closure of a graph, or why it is inconsistent. */
  public static Either<Inconsistency<Term>, Closure<Term, Dataset>> close(TripleGraph<Term> graph) {
    return chase().result(Dataset.of(graph));
  }

  /**
   * The {@code owl:sameAs} triples of a closure between literals whose values cannot be compared,
   * as they are ill-typed or of a datatype outside the profile. Each may be an inconsistency.
   */
  public static Seq<Triple<Term>> undecided(Closure<Term, Dataset> closure) {
    return Vector.ofAll(
        closure
            .result()
            .filter(Literal.class::isInstance, OwlTables.SAME_AS::equals, Literal.class::isInstance)
            .defaultGraph()
            .triples()
            .stream()
            .filter(
                same ->
                    !same.subject().equals(same.object())
                        && !DataValues.canonical(same.subject())
                            .equals(DataValues.canonical(same.object()))));
  }
}
