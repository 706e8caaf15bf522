package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.analysis.Composition;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.CriticalPair;
import dev.poim.rules.analysis.CriticalPair.Kind;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.Element;
import io.vavr.Tuple;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes every two steps of random rules on all small graphs, and compares with what the analysis
 * says.
 */
class BruteForceAnalysisTest {
  private static final int TRIES = Integer.getInteger("analysis.tries", 6);
  private static final int FIRST = Integer.getInteger("analysis.seed", 0);

  static List<SmallRules> models() {
    return List.of(SmallRules.FLAGS, SmallRules.EDGES);
  }

  private static void forRandomSystems(
      SmallRules model, boolean isPlain, BiConsumer<Steps, String> check) {
    Seq<Structure<Element>> graphs = Vector.empty();
    for (int seed = FIRST; seed < FIRST + TRIES; seed++) {
      StringBuilder text = new StringBuilder();
      RewritingSystem system = model.system(new Random(seed * 7919L + 17), isPlain, text);
      graphs = graphs.isEmpty() ? model.graphs(system) : graphs;
      check.accept(new Steps(system, graphs), text.toString());
    }
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void missesNoConflictAndNoDependency(SmallRules model) {
    Set<Kind> met = EnumSet.noneOf(Kind.class);
    forRandomSystems(
        model,
        false,
        (steps, text) -> {
          var pairs = SystemAnalysis.of(steps.system).minimal().genericPairs();
          for (Effect effect : steps.graphs.flatMap(steps::effects)) {
            var fitting = pairs.filter(pair -> steps.explains(pair, effect));
            assertThat(fitting).as(() -> text + "\n" + effect).isNotEmpty();
            fitting.forEach(pair -> met.add(pair.kind()));
          }
        });
    assertThat(met).hasSizeGreaterThan(1);
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void anExactPairIsAnExample(SmallRules model) {
    forRandomSystems(
        model,
        false,
        (steps, text) -> {
          for (var pair :
              SystemAnalysis.of(steps.system)
                  .genericPairs()
                  .filter(one -> one.isExact() && one.start().isDefined())
                  .take(40)) {
            var start = pair.start().get();
            // A sum cannot be computed on an unknown.
            if (!text.contains("+ 1")) {
              assertThat(steps.effects(start.apex()))
                  .as(() -> text + "\n" + pair + " in " + start.apex())
                  .anyMatch(effect -> steps.explains(pair, effect));
            }
          }
        });
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void aVerdictOnConfluenceAgreesWithTheStateSpaces(SmallRules model) {
    Set<Confluence.Answer> met = EnumSet.noneOf(Confluence.Answer.class);
    forRandomSystems(
        model,
        false,
        (steps, text) -> {
          var verdict = SystemAnalysis.of(steps.system).maxStates(30).confluence();
          met.add(verdict.answer());
          if (verdict.answer() == Confluence.Answer.NO) {
            assertThat(steps.forks(verdict.counterexample().get(0).structure(), 100))
                .as(text)
                .isTrue();
          } else if (verdict.answer() == Confluence.Answer.YES) {
            assertThat(steps.graphs.filter(graph -> steps.forks(graph, 8))).as(text).isEmpty();
          }
        });
    assertThat(met).containsAnyOf(Confluence.Answer.YES, Confluence.Answer.NO);
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void theCompositesDoExactlyWhatTheRulesDoInTurn(SmallRules model) {
    forRandomSystems(
        model,
        true,
        (steps, text) -> {
          var first = steps.rules.get(0);
          var second = steps.rules.get(1);
          var composites = Composition.of(steps.category, Semantics.DPO, first, second).all();
          for (Structure<Element> graph : steps.graphs.filter(one -> one.size() <= 4)) {
            assertThat(
                    composites
                        .flatMap(composite -> steps.results(composite.rule(), graph))
                        .map(steps::form)
                        .toSet())
                .as(() -> text + "\n" + graph)
                .isEqualTo(
                    steps
                        .results(first, graph)
                        .flatMap(next -> steps.results(second, next))
                        .map(steps::form)
                        .toSet());
          }
        });
  }

  /** A step of one rule that disables or enables a match of another, with the matches in G. */
  private record Effect(
      boolean isConflict,
      String first,
      Homomorphism<Element> m1,
      String second,
      Option<Homomorphism<Element>> m2) {}

  private static final class Steps {
    final RewritingSystem system;
    final Seq<Structure<Element>> graphs;
    final StructureCategory<Element, Structure<Element>> category;
    final Seq<SpanRule<Structure<Element>, Homomorphism<Element>>> rules;
    final Rewriter<Structure<Element>, Homomorphism<Element>> rewriter;

    Steps(RewritingSystem system, Seq<Structure<Element>> graphs) {
      this.system = system;
      this.graphs = graphs;
      this.category = system.models().get(0).category();
      this.rules = Vector.ofAll(system.rules()).map(SystemRule::spanRule);
      this.rewriter = Rewriter.in(category, Semantics.DPO);
    }

    Seq<Homomorphism<Element>> applicable(
        SpanRule<Structure<Element>, Homomorphism<Element>> rule, Structure<Element> graph) {
      return rewriter
          .matches(rule, graph)
          .toSeq()
          .filter(match -> rewriter.step(rule, match).isRight());
    }

    Seq<Structure<Element>> results(
        SpanRule<Structure<Element>, Homomorphism<Element>> rule, Structure<Element> graph) {
      return rewriter
          .matches(rule, graph)
          .toSeq()
          .flatMap(match -> rewriter.occurrences(rule, match))
          .flatMap(occurrence -> rewriter.stepAt(rule, occurrence))
          .map(Derivation::result);
    }

    Seq<Effect> effects(Structure<Element> graph) {
      List<Effect> found = new ArrayList<>();
      var before = rules.map(rule -> applicable(rule, graph));
      for (int i = 0; i < rules.size(); i++) {
        for (var m1 : before.get(i)) {
          var step = rewriter.step(rules.get(i), m1).get();
          for (int j = 0; j < rules.size(); j++) {
            var second = rules.get(j);
            var after = applicable(second, step.result());
            var tracks =
                category
                    .matches(second.pattern(), step.context())
                    .toSeq()
                    .map(
                        kept ->
                            Tuple.of(
                                category.andThen(kept, step.d()),
                                category.andThen(kept, step.h())));
            var lasting = tracks.filter(track -> after.contains(track._2)).map(track -> track._1);
            for (var m2 : before.get(j).removeAll(lasting)) {
              found.add(new Effect(true, rules.get(i).name(), m1, second.name(), Option.some(m2)));
            }
            var earlier = before.get(j);
            var old = tracks.filter(track -> earlier.contains(track._1)).map(track -> track._2);
            // A fact that is deleted and created again enables nothing.
            for (var m2 : after.removeAll(old)) {
              if (!earlier.exists(match -> match.moved().equals(m2.moved()))) {
                found.add(new Effect(false, rules.get(i).name(), m1, second.name(), Option.none()));
              }
            }
          }
        }
      }
      return Vector.ofAll(found);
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
                          .exists(
                              u -> effect.m2.forAll(category.andThen(start.right(), u)::equals)));
    }

    Structure<Element> form(Structure<Element> graph) {
      return category.target(category.canonicalForm(graph).forward());
    }

    /** Has the graph two results whose whole state spaces have nothing in common? */
    boolean forks(Structure<Element> graph, int most) {
      var results = rules.flatMap(rule -> results(rule, graph)).map(this::form).distinct();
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
}
