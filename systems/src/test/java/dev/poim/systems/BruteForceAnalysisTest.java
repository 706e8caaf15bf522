package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.analysis.Composition;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.CriticalPair.Kind;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.ExampleValues;
import dev.poim.systems.AllSteps.Effect;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes every two steps of random rules on all small graphs, and compares with what the analysis
 * says.
 */
class BruteForceAnalysisTest {
  private static final int TRIES = Integer.getInteger("analysis.tries", 6);
  private static final int FIRST = Integer.getInteger("analysis.seed", 0);
  private static final int GRAPHS = 15;
  private static final int MOST_EXAMPLES = 20;

  static List<SmallRules> models() {
    return List.of(SmallRules.FLAGS, SmallRules.EDGES);
  }

  static List<MixedRules> mixtures() {
    return MixedRules.ALL;
  }

  /** A system, with the graphs that it is tried on. */
  private record Sample(RewritingSystem system, Seq<Structure<Element>> graphs, String text) {
    AllSteps steps() {
      return new AllSteps(system);
    }

    SystemAnalysis analysis() {
      return SystemAnalysis.of(system);
    }
  }

  /** Near seeds would begin with the same numbers. */
  private static Seq<Random> randoms() {
    return Vector.range(FIRST, FIRST + TRIES)
        .map(seed -> new Random(new SplittableRandom(seed).nextLong()));
  }

  private static Seq<Sample> samples(SmallRules model, boolean isPlain) {
    Seq<Structure<Element>> graphs = model.graphs(RewritingSystem.parse(model.model()));
    return Vector.range(FIRST, FIRST + TRIES)
        .map(
            seed -> {
              StringBuilder text = new StringBuilder();
              RewritingSystem system = model.system(new Random(seed * 7919L + 17), isPlain, text);
              return new Sample(system, graphs, text.toString());
            });
  }

  private static Seq<Sample> samples(MixedRules model, Function<Random, String> draw) {
    return randoms()
        .map(
            random -> {
              String text = draw.apply(random);
              RewritingSystem system = RewritingSystem.parse(text);
              return new Sample(system, model.graphs(system, random, GRAPHS), text);
            });
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void missesNoConflictAndNoDependency(SmallRules model) {
    assertThat(samples(model, false).flatMap(BruteForceAnalysisTest::explainEffects).distinct())
        .hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void missesNothingWhereThePartsOfRulesMeet(MixedRules model) {
    assertThat(samples(model, model::twoRules).flatMap(BruteForceAnalysisTest::explainEffects))
        .isNotEmpty();
  }

  /** Gives the kinds of the pairs that it needed. */
  private static Set<Kind> explainEffects(Sample sample) {
    AllSteps steps = sample.steps();
    var pairs = sample.analysis().minimal().genericPairs();
    Set<Kind> met = EnumSet.noneOf(Kind.class);
    for (Structure<Element> graph : sample.graphs) {
      for (Seq<Effect> suspects :
          steps.disorders(graph).appendAll(steps.effects(graph).map(Vector::of))) {
        var fitting = pairs.filter(pair -> suspects.exists(one -> steps.explains(pair, one)));
        assertThat(fitting).as(() -> sample.text + "\n" + suspects + " in " + graph).isNotEmpty();
        fitting.forEach(pair -> met.add(pair.kind()));
      }
    }
    return met;
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void anExactPairIsAnExample(SmallRules model) {
    samples(model, false).forEach(BruteForceAnalysisTest::checkExactPairs);
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void anExactPairIsAnExampleWhereThePartsOfRulesMeet(MixedRules model) {
    samples(model, model::twoRules).forEach(BruteForceAnalysisTest::checkExactPairs);
  }

  private static void checkExactPairs(Sample sample) {
    AllSteps steps = sample.steps();
    for (var pair :
        sample
            .analysis()
            .genericPairs()
            .filter(one -> one.isExact() && one.start().isDefined())
            .take(MOST_EXAMPLES)) {
      Structure<Element> start = pair.start().get().apex();
      assertThat(ExampleValues.in(steps.category).apply(start))
          .as(() -> sample.text + "\n" + pair + " in " + start)
          .anyMatch(
              example ->
                  steps.effects(example.target()).exists(effect -> steps.explains(pair, effect)));
    }
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void aVerdictOnConfluenceAgreesWithTheStateSpaces(SmallRules model) {
    assertThat(samples(model, false).map(BruteForceAnalysisTest::checkVerdict))
        .containsAnyOf(Confluence.Answer.YES, Confluence.Answer.NO);
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void aVerdictOnRulesThatUseFactsUpAgreesWithTheStateSpaces(MixedRules model) {
    assertThat(samples(model, model::consumers).map(BruteForceAnalysisTest::checkVerdict))
        .containsAnyOf(Confluence.Answer.YES, Confluence.Answer.NO);
  }

  private static Confluence.Answer checkVerdict(Sample sample) {
    AllSteps steps = sample.steps();
    var verdict = sample.analysis().maxStates(30).confluence();
    if (verdict.answer() == Confluence.Answer.NO) {
      assertThat(steps.forks(verdict.counterexample().get(0).structure(), 100))
          .as(sample.text)
          .isTrue();
    } else if (verdict.answer() == Confluence.Answer.YES) {
      assertThat(sample.graphs.filter(graph -> steps.forks(graph, 8))).as(sample.text).isEmpty();
    }
    return verdict.answer();
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void theCompositesDoExactlyWhatTheRulesDoInTurn(SmallRules model) {
    for (Sample sample : samples(model, true)) {
      AllSteps steps = sample.steps();
      var first = steps.rules.get(0);
      var second = steps.rules.get(1);
      var composites = Composition.of(steps.category, Semantics.DPO, first, second).all();
      for (Structure<Element> graph : sample.graphs.filter(one -> one.size() <= 4)) {
        assertThat(
                composites
                    .flatMap(composite -> steps.results(composite.rule(), graph))
                    .map(steps::form)
                    .toSet())
            .as(() -> sample.text + "\n" + graph)
            .isEqualTo(
                steps
                    .results(first, graph)
                    .flatMap(next -> steps.results(second, next))
                    .map(steps::form)
                    .toSet());
      }
    }
  }
}
