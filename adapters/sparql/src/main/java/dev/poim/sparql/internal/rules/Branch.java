package dev.poim.sparql.internal.rules;

import com.google.common.collect.ImmutableMap;
import dev.poim.category.Condition;
import dev.poim.rules.Rule;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Map;
import org.apache.jena.sparql.core.Var;

/** A basic pattern with a condition: one alternative of a WHERE clause. */
public final class Branch {
  static final Branch EMPTY = new Branch(Vector.empty(), Map.of(), Vector.empty(), false);

  /** A condition that can be stated on any pattern which holds its variables. */
  interface Test {
    Condition<Homomorphism<Term>> on(
        StructureCategory<Term, Structure<Term>> category, Structure<Term> pattern);
  }

  private final Seq<Fact<Term>> facts;
  private final Map<Var, Term> bound;
  private final Seq<Test> tests;
  private final boolean usesNamedGraphs;

  public Branch(
      Seq<Fact<Term>> facts, Map<Var, Term> bound, Seq<Test> tests, boolean usesNamedGraphs) {
    this.facts = facts;
    this.bound = bound;
    this.tests = tests;
    this.usesNamedGraphs = usesNamedGraphs;
  }

  public Seq<Fact<Term>> facts() {
    return facts;
  }

  /** The term of each variable that it binds. */
  public Map<Var, Term> bound() {
    return bound;
  }

  public boolean hasTests() {
    return !tests.isEmpty();
  }

  boolean usesNamedGraphs() {
    return usesNamedGraphs;
  }

  Branch join(Branch other) {
    return new Branch(
        facts.appendAll(other.facts),
        ImmutableMap.<Var, Term>builder().putAll(bound).putAll(other.bound).buildKeepingLast(),
        tests.appendAll(other.tests),
        usesNamedGraphs || other.usesNamedGraphs);
  }

  public <S extends Structure<Term>> S pattern(StructureCategory<Term, S> category) {
    return category.object(category.empty().toBuilder().addAll(facts).build());
  }

  public Condition<Homomorphism<Term>> condition(
      StructureCategory<Term, ?> category, Structure<Term> pattern) {
    return tests.foldLeft(
        Condition.always(),
        (all, test) -> all.and(test.on(category.viewedAs(structure -> structure), pattern)));
  }

  /**
   * The rule of the part of a template that this branch binds. The template's blanks are not the
   * pattern's.
   */
  public <S extends Structure<Term>> Rule<S, Homomorphism<Term>> rule(
      StructureCategory<Term, S> category, Seq<Fact<Term>> template) {
    S pattern = pattern(category);
    S part = category.object(category.empty().toBuilder().addAll(boundPart(template)).build());
    S apex = category.union(pattern, part);
    return Rule.of(category, category.inclusion(pattern, apex), category.inclusion(part, apex))
        .when(condition(category, pattern));
  }

  public Seq<Fact<Term>> boundPart(Seq<Fact<Term>> template) {
    return template.filter(
        fact ->
            fact.arguments()
                .forAll(
                    term ->
                        !(term instanceof Variable variable)
                            || bound.containsKey(Var.alloc(variable.name()))));
  }
}
