package dev.poim.cli.internal.languages;

import dev.poim.category.PoimCategory;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.Result;
import dev.poim.diagrams.Explanation;
import dev.poim.rules.Calculus;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.io.Source;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Map;
import java.util.function.Function;

/**
 * The query texts of one command, in one language. Only saturation and proofs take more than one.
 */
public interface Program<A, S extends Structure<A>> {
  /** What {@link #query} returns. */
  Format.Shape shape();

  Result query(Data data, Calculus calculus);

  Data update(Data data, Calculus calculus, Option<Semantics> semantics, Console console);

  /** The graph that rules apply to, and how one that they make becomes a result. */
  Data.Typed<A, S> target(Data data);

  Seq<Rule<S, Homomorphism<A>>> rules(Data data);

  /** Some rules, and the graph that they are to close. */
  record RuleSet<A, S extends Structure<A>>(
      Data.Typed<A, S> target, Seq<Rule<S, Homomorphism<A>>> rules) {}

  /** What a saturation runs. */
  default RuleSet<?, ?> ruleSet(Data data) {
    return new RuleSet<>(target(data), rules(data));
  }

  /** The rules whose steps explain it. */
  default Seq<Rule<S, Homomorphism<A>>> patterns(Data data) {
    return rules(data);
  }

  /** Where its queries take their images. */
  default PoimCategory<S, Homomorphism<A>> images(Data data) {
    return target(data).category();
  }

  /** The rules as rewriting rules. */
  default Seq<SpanRule<S, Homomorphism<A>>> spanRules(Data data) {
    return rules(data).map(rule -> SpanRule.of(target(data).category(), rule));
  }

  /** The rules that an analysis takes: a step of one is what an update does for one solution. */
  default Seq<SpanRule<S, Homomorphism<A>>> updateRules(Data data) {
    return spanRules(data);
  }

  /** Ways to make data of a pattern, for a counterexample. */
  Function<S, Seq<Homomorphism<A>>> examples(Data data);

  /** The steps of a text that deletes or changes; none for a query. */
  Option<Explanation<A>> explainUpdate(Data data, Option<Semantics> semantics);

  /**
   * The plan that finds its solutions, with estimated and real numbers of rows. It runs the query.
   */
  default Option<String> plan(Data data) {
    return Option.none();
  }

  /** Adds what the language knows to the explanation of a query. */
  default Explanation<A> adorn(Explanation<A> query) {
    return query;
  }

  /** The facts that a text spells in the language's own syntax. */
  S facts(Data data, Source text);

  default Map<String, String> prefixes(Data data) {
    return Map.of();
  }

  default Seq<String> warnings() {
    return Vector.empty();
  }

  default boolean returnsTable() {
    return false;
  }

  static void refuseSemantics(Option<Semantics> semantics, String language) {
    if (semantics.isDefined()) {
      throw new UsageException(
          "--semantics is for rules in the plain syntax; " + language + " has its own");
    }
  }
}
