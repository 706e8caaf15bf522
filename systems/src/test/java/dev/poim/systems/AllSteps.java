package dev.poim.systems;

import dev.poim.category.Occurrence;
import dev.poim.rules.analysis.CriticalPair;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** What the steps of a system do to each other in one graph, found by taking them all. */
final class AllSteps {
  /** A step of one rule that disables or enables a step of another, with the matches in G. */
  record Effect(
      boolean isConflict,
      String first,
      Homomorphism<Element> m1,
      String second,
      Option<Homomorphism<Element>> m2) {}

  private record Step(
      SpanRule<Structure<Element>, Homomorphism<Element>> rule,
      Occurrence<Homomorphism<Element>> at,
      Derivation<Structure<Element>, Homomorphism<Element>> taken) {}

  final StructureCategory<Element, Structure<Element>> category;
  final Seq<SpanRule<Structure<Element>, Homomorphism<Element>>> rules;
  private final Rewriter<Structure<Element>, Homomorphism<Element>> rewriter;

  AllSteps(RewritingSystem system) {
    this.category = system.models().get(0).category();
    this.rules = Vector.ofAll(system.rules()).map(SystemRule::spanRule);
    this.rewriter = Rewriter.in(category, Semantics.DPO);
  }

  private Seq<Step> steps(
      SpanRule<Structure<Element>, Homomorphism<Element>> rule, Structure<Element> graph) {
    return rewriter
        .matches(rule, graph)
        .toSeq()
        .flatMap(match -> rewriter.occurrences(rule, match))
        .flatMap(at -> rewriter.stepAt(rule, at).map(taken -> new Step(rule, at, taken)));
  }

  private Seq<Step> steps(Structure<Element> graph) {
    return rules.flatMap(rule -> steps(rule, graph));
  }

  Seq<Structure<Element>> results(
      SpanRule<Structure<Element>, Homomorphism<Element>> rule, Structure<Element> graph) {
    return steps(rule, graph).map(step -> step.taken.result());
  }

  /** Is a step after another the same as one before it? */
  private boolean continues(Step early, Step between, Step late) {
    return early.rule.equals(late.rule) && continues(early.at, between, late.at);
  }

  private boolean continues(
      Occurrence<Homomorphism<Element>> early,
      Step between,
      Occurrence<Homomorphism<Element>> late) {
    return category
            .matches(early.match().source(), between.taken.context())
            .toSeq()
            .exists(
                kept ->
                    category.andThen(kept, between.taken.d()).equals(early.match())
                        && category.andThen(kept, between.taken.h()).equals(late.match()))
        && early
            .inner()
            .corresponds(
                late.inner(),
                (olds, news) ->
                    olds.forAll(old -> news.exists(one -> continues(old, between, one)))
                        && news.forAll(one -> olds.exists(old -> continues(old, between, one))));
  }

  Seq<Effect> effects(Structure<Element> graph) {
    List<Effect> found = new ArrayList<>();
    Seq<Step> before = steps(graph);
    for (Step first : before) {
      Seq<Step> after = steps(first.taken.result());
      for (Step early : before) {
        if (!after.exists(late -> continues(early, first, late))) {
          found.add(conflict(first, early));
        }
      }
      for (Step late : after) {
        // A fact that is deleted and created again enables nothing.
        if (!before.exists(
            early ->
                continues(early, first, late)
                    || (early.rule.equals(late.rule)
                        && early.at.match().moved().equals(late.at.match().moved())))) {
          found.add(
              new Effect(
                  false, first.rule.name(), first.at.match(), late.rule.name(), Option.none()));
        }
      }
    }
    return Vector.ofAll(found);
  }

  private static Effect conflict(Step first, Step second) {
    return new Effect(
        true,
        first.rule.name(),
        first.at.match(),
        second.rule.name(),
        Option.some(second.at.match()));
  }

  /**
   * The pairs of steps whose two orders end differently, each as the two conflicts of which one
   * must be to blame. Left out are the races, where one creates a fact that the other deletes.
   */
  Seq<Seq<Effect>> disorders(Structure<Element> graph) {
    Seq<Step> all = steps(graph);
    Seq<Seq<Step>> next = all.map(step -> steps(step.taken.result()));
    List<Seq<Effect>> found = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < i; j++) {
        Step one = all.get(i);
        Step other = all.get(j);
        Seq<Structure<Element>> ends = ends(one, other, next.get(i));
        if (!ends(other, one, next.get(j)).exists(ends::contains)
            && !races(one, other)
            && !races(other, one)) {
          found.add(Vector.of(conflict(one, other), conflict(other, one)));
        }
      }
    }
    return Vector.ofAll(found);
  }

  private Seq<Structure<Element>> ends(Step first, Step second, Seq<Step> afterFirst) {
    return afterFirst
        .filter(late -> continues(second, first, late))
        .map(late -> form(late.taken.result()));
  }

  private static boolean races(Step creating, Step deleting) {
    return Vector.ofAll(creating.taken.n().source().facts())
        .map(creating.taken.n()::applyToFact)
        .exists(
            fact ->
                deleting.taken.data().contains(fact) && !deleting.taken.context().contains(fact));
  }

  /** Is the effect an instance of the pair, as far as the pair has a diagram? */
  boolean explains(CriticalPair<Structure<Element>, Homomorphism<Element>> pair, Effect effect) {
    return pair.kind().isConflict() == effect.isConflict
        && pair.first().name().equals(effect.first)
        && pair.second().name().equals(effect.second)
        && pair.start()
            .forAll(
                start ->
                    category
                        .extensions(start.left(), effect.m1)
                        .toSeq()
                        .exists(u -> effect.m2.forAll(category.andThen(start.right(), u)::equals)));
  }

  Structure<Element> form(Structure<Element> graph) {
    return category.target(category.canonicalForm(graph).forward());
  }

  /** Has the graph two results whose whole state spaces have nothing in common? */
  boolean forks(Structure<Element> graph, int most) {
    var results = steps(graph).map(step -> form(step.taken.result())).distinct();
    var spaces =
        results.size() < 2
            ? Vector.<StateSpace<Structure<Element>>>empty()
            : results
                .map(next -> StateSpace.explore(category, Semantics.DPO, rules, next, most, most))
                .filter(StateSpace::isComplete);
    return spaces.exists(
        one -> spaces.exists(other -> one.states().retainAll(other.states()).isEmpty()));
  }
}
