package dev.poim.sparql.internal.owl;

import dev.poim.category.Condition;
import dev.poim.rules.Rule;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.ValueTest;
import dev.poim.triples.Dataset;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Fits a user's rule to the way in which the chase keeps literals and notes. */
public final class FurtherRules {
  private FurtherRules() {}

  /** The rule's condition, and that none of its variables for graphs finds a note. */
  public static Condition<Homomorphism<Term>> blindToNotes(Rule<Dataset, Homomorphism<Term>> rule) {
    return blind(rule.pattern(), rule.condition());
  }

  private static Condition<Homomorphism<Term>> blind(
      Dataset pattern, Condition<Homomorphism<Term>> condition) {
    return pattern
        .names()
        .reject(Dataset.category()::isFixed)
        .map(
            graph ->
                ValueTest.of(
                    graph + " is no note", graph, (Term name) -> !OwlTables.NOTES.contains(name)))
        .foldLeft(blindInside(condition), Condition::and);
  }

  private static Condition<Homomorphism<Term>> blindInside(
      Condition<Homomorphism<Term>> condition) {
    if (condition instanceof Condition.All<Homomorphism<Term>> all) {
      return new Condition.All<>(all.parts().map(FurtherRules::blindInside));
    }
    if (condition instanceof Condition.Not<Homomorphism<Term>> not) {
      return blindInside(not.inner()).negate();
    }
    return condition instanceof Condition.Exists<Homomorphism<Term>> exists
        ? Condition.exists(exists.extension(), blind(patternOf(exists), exists.inner()))
        : condition;
  }

  /** The rules that supply the triples about literals which some rules look for. */
  public static Seq<Rule<Dataset, Homomorphism<Term>>> suppliers(
      Seq<Rule<Dataset, Homomorphism<Term>>> rules) {
    return rules
        .flatMap(rule -> patternsOf(rule.condition()).prepend(rule.pattern()))
        .flatMap(pattern -> pattern.facts(Dataset.TRIPLE))
        .map(Fact::arguments)
        .map(triple -> triple.zipWith(Vector.of("s", "p", "o"), FurtherRules::fixedOr))
        .distinct()
        .map(triple -> triple.last() instanceof Literal ? respelling(triple) : asking(triple));
  }

  /** Whether a triple could give a literal's datatype depends on what its names are merged with. */
  private static Rule<Dataset, Homomorphism<Term>> asking(Seq<Term> wanted) {
    Term iri = Variable.named("iri");
    Structure<Term> pattern =
        Dataset.builder()
            .add(Dataset.TRIPLE, wanted.get(1), OwlTables.SAME_AS, OwlTables.term("a"))
            .add(Dataset.QUAD, OwlTables.term("note:datatype"), wanted.last(), iri, iri)
            .build();
    Structure<Term> template =
        Dataset.builder()
            .add(Dataset.QUAD, OwlTables.term("note:asked"), wanted.last(), iri, iri)
            .build();
    return OwlTables.rule("asked", Dataset.of(pattern), Dataset.of(template));
  }

  /** Concludes a triple from the same in another spelling. */
  private static Rule<Dataset, Homomorphism<Term>> respelling(Seq<Term> wanted) {
    Term subject = wanted.get(0);
    Term predicate = wanted.get(1);
    Term spelling = Variable.named("o");
    Term value = DataValues.canonical(wanted.last());
    Structure<Term> pattern =
        Dataset.builder()
            .add(Dataset.TRIPLE, subject, predicate, spelling)
            .add(Dataset.QUAD, OwlTables.term("note:value"), spelling, value, value)
            .build();
    Structure<Term> template =
        Dataset.builder().add(Dataset.TRIPLE, subject, predicate, wanted.last()).build();
    return OwlTables.rule("dt-eq", Dataset.of(pattern), Dataset.of(template));
  }

  private static Term fixedOr(Term term, String variable) {
    return Dataset.category().isFixed(term) ? term : Variable.named(variable);
  }

  private static Seq<Dataset> patternsOf(Condition<Homomorphism<Term>> condition) {
    return condition
        .conjuncts()
        .flatMap(
            part ->
                part instanceof Condition.Not<Homomorphism<Term>> not
                    ? patternsOf(not.inner())
                    : part instanceof Condition.Exists<Homomorphism<Term>> exists
                        ? patternsOf(exists.inner()).prepend(patternOf(exists))
                        : Vector.<Dataset>empty());
  }

  private static Dataset patternOf(Condition.Exists<Homomorphism<Term>> exists) {
    return Dataset.category().target(exists.extension());
  }
}
