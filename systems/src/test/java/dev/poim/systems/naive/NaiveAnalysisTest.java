package dev.poim.systems.naive;

import static dev.poim.systems.naive.RandomSystems.Kind.ANY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.PairCount;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.systems.SystemAnalysis;
import dev.poim.systems.naive.NaiveGraph.Glued;
import dev.poim.systems.naive.Syntax.Rule;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code analyse} against what the naive evaluator's steps do to each other. */
class NaiveAnalysisTest {
  private static final int MOST_STATES = 16;

  /** Where a rule has a step. */
  private static Set<Map<Object, Object>> places(Rule rule, NaiveGraph graph) {
    return NaiveStep.singly(rule, graph)
        .filter(step -> step.take().isDefined())
        .map(step -> step.copies().head().match().images())
        .toSet();
  }

  private static SystemAnalysis analysis(Sample sample) {
    return SystemAnalysis.of(sample.system("")).maxOverlaps(300).maxStates(MOST_STATES);
  }

  @ParameterizedTest
  @EnumSource
  void aRuleThatDisablesOrEnablesAnotherIsReported(Semantics semantics) {
    Sample.check(
        20,
        seed -> Sample.of(seed, semantics, 0, ANY, ANY),
        sample -> {
          Seq<String> seen =
              sample
                  .rules()
                  .crossProduct()
                  .flatMap(two -> effects(two._1, two._2, sample.start()))
                  .toVector();
          if (seen.isEmpty()) {
            return false;
          }
          List<PairCount> counts;
          try {
            counts = analysis(sample).minimal().counts();
          } catch (LimitExceededException tooMany) {
            return false;
          }
          assertThat(
                  Vector.ofAll(counts)
                      .map(row -> effect(row.first(), row.kind().isConflict(), row.second())))
              .containsAll(seen.distinct());
          return true;
        });
  }

  private static String effect(String first, boolean disables, String second) {
    return first + (disables ? " disables " : " enables ") + second;
  }

  private static Seq<String> effects(Rule first, Rule second, NaiveGraph graph) {
    Set<Map<Object, Object>> before = places(second, graph);
    Seq<String> effects = Vector.empty();
    for (Glued step : NaiveStep.singly(first, graph).take(10).flatMap(NaiveStep::take)) {
      Set<Map<Object, Object>> carried = before.map(place -> place.mapValues(step.renaming()));
      Set<Map<Object, Object>> after = places(second, step.graph());
      effects =
          effects
              .appendAll(
                  Option.when(
                      !after.containsAll(carried), effect(first.name(), true, second.name())))
              .appendAll(
                  Option.when(
                      !carried.containsAll(after), effect(first.name(), false, second.name())));
    }
    return effects;
  }

  private static Seq<NaiveGraph> successors(Sample sample, NaiveGraph graph) {
    return sample.rules().flatMap(rule -> NaiveStep.results(NaiveStep.singly(rule, graph)));
  }

  /** All that follows from a graph, unless that is much. */
  private static Option<Set<String>> future(Sample sample, NaiveGraph graph) {
    Map<String, NaiveGraph> found = HashMap.of(graph.canonical(), graph);
    for (Seq<NaiveGraph> open = Vector.of(graph); !open.isEmpty(); open = open.tail()) {
      for (NaiveGraph next : successors(sample, open.head())) {
        if (found.size() > MOST_STATES || next.facts().size() > MOST_STATES) {
          return Option.none();
        }
        String spelling = next.canonical();
        open = found.containsKey(spelling) ? open : open.append(next);
        found = found.put(spelling, next);
      }
    }
    return Option.some(found.keySet());
  }

  @ParameterizedTest
  @EnumSource
  void rulesWithTwoStepsThatCannotBeJoinedAreNeverCalledConfluent(Semantics semantics) {
    int[] refuted = {0};
    Sample.check(
        12,
        seed ->
            seed % 2 == 0
                ? Sample.of(seed, semantics, 0, ANY)
                : Sample.of(seed, semantics, 0, ANY, ANY),
        sample -> {
          Seq<Set<String>> futures =
              successors(sample, sample.start()).take(4).flatMap(next -> future(sample, next));
          if (!futures.crossProduct().exists(two -> two._1.intersect(two._2).isEmpty())) {
            return false;
          }
          SystemAnalysis.Verdict verdict;
          try {
            verdict = analysis(sample).confluence();
          } catch (LimitExceededException tooMany) {
            return false;
          }
          assertThat(verdict.answer()).isNotEqualTo(Confluence.Answer.YES);
          if (verdict.answer() == Confluence.Answer.NO) {
            assertIsCounterexample(
                sample,
                Vector.ofAll(verdict.counterexample())
                    .map(graph -> NaiveGraph.of(graph.structure())));
            refuted[0]++;
          }
          return true;
        });
    assertThat(refuted[0]).isPositive();
  }

  private static void assertIsCounterexample(Sample sample, Seq<NaiveGraph> fork) {
    assertThat(successors(sample, fork.head()).map(NaiveGraph::canonical))
        .containsAll(fork.tail().map(NaiveGraph::canonical));
    Seq<Set<String>> futures = fork.tail().flatMap(result -> future(sample, result));
    assertThat(futures.size() < 2 || futures.head().intersect(futures.last()).isEmpty())
        .as("%s have nothing in common", fork.tail())
        .isTrue();
  }
}
