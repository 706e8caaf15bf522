package dev.poim.systems.naive;

import static dev.poim.systems.naive.RandomSystems.Kind.ANY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.rewriting.Explorer;
import dev.poim.rules.rewriting.Outcome;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemRule;
import dev.poim.systems.SystemRun;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The definition, {@code run} and {@code explore} against the naive evaluator. */
class NaiveRunsTest {
  /** Matches are kept from about here, and the first step of a run is taken by the definition. */
  private static final int PADDED = 210;

  /** As many steps as ever are taken by the definition, and joins are heavy. */
  private static final int HEAVILY_PADDED = 3300;

  private static final int LARGEST = 30;

  /** The naive evaluator would take too long on large graphs. */
  private static Seq<NaiveGraph> results(Seq<NaiveStep> steps) {
    if (steps.size() > 2 * LARGEST) {
      throw new Copy.TooMany();
    }
    Seq<NaiveGraph> graphs = NaiveStep.results(steps);
    if (graphs.exists(graph -> graph.facts().size() > LARGEST)) {
      throw new Copy.TooMany();
    }
    return graphs;
  }

  private static Seq<String> steps(Syntax.Rule rule, NaiveGraph graph) {
    return results(NaiveStep.singly(rule, graph)).map(NaiveGraph::canonical);
  }

  private static Seq<NaiveGraph> successors(Sample sample, NaiveGraph graph) {
    return sample.rules().flatMap(rule -> results(NaiveStep.singly(rule, graph)));
  }

  private static String canonical(Structure<Element> graph) {
    return NaiveGraph.of(graph).canonical();
  }

  @ParameterizedTest
  @EnumSource
  void theDiagramsGiveTheNaiveSteps(Semantics semantics) {
    Sample.check(
        150,
        seed -> Sample.of(seed, semantics, 0, ANY),
        sample -> {
          Seq<String> expected = steps(sample.rules().head(), sample.start());
          RewritingSystem system = sample.system("");
          SystemRule rule = system.rule("r0");
          assertThat(
                  rule.rewriter()
                      .matches(rule.spanRule(), system.start().structure())
                      .toSeq()
                      .flatMap(match -> rule.rewriter().occurrences(rule.spanRule(), match))
                      .flatMap(occurrence -> rule.rewriter().stepAt(rule.spanRule(), occurrence))
                      .map(step -> canonical(step.result())))
              .containsExactlyInAnyOrderElementsOf(expected);
          return true;
        });
  }

  @ParameterizedTest
  @EnumSource
  void exploringFindsTheNaiveTransitions(Semantics semantics) {
    Paths paths = new Paths();
    Sample.check(
        60,
        seed -> Sample.of(seed, semantics, seed % 10 == 0 ? PADDED : 0, ANY, ANY),
        sample -> explores(sample, paths));
    assertThat(paths.inPlace())
        .as("%s", paths)
        .isGreaterThan(paths.leftToDefinition / 4)
        .isGreaterThan(200);
    assertThat(paths.defined).as("%s", paths).isZero();
  }

  private static boolean explores(Sample sample, Paths paths) {
    successors(sample, sample.start()).forEach(next -> successors(sample, next));
    RewritingSystem system = sample.system("program main { 2 times { r0 | r1 } }");
    Exploration<Structure<Element>, Homomorphism<Element>> space =
        Explorer.of(paths.rewriter(system), system.running().strategy())
            .withThreads(1)
            .from(system.start().structure());
    Seq<NaiveGraph> graphs =
        Vector.range(0, space.states()).map(state -> NaiveGraph.of(space.state(state)));
    Seq<String> states = graphs.map(NaiveGraph::canonical);
    Seq<Integer> middle = space.transitionsFrom(0).map(Exploration.Transition::to).distinct();
    assertThat(states.head()).isEqualTo(sample.start().canonical());
    assertThat(middle.map(states::get)).doesNotHaveDuplicates();
    assertThat(Vector.range(1, space.states()).removeAll(middle).map(states::get))
        .doesNotHaveDuplicates();
    for (int state : middle.prepend(0)) {
      assertThat(
              space.transitionsFrom(state).map(step -> step.rule() + ": " + states.get(step.to())))
          .as("from %s", graphs.get(state))
          .containsExactlyInAnyOrderElementsOf(
              sample
                  .rules()
                  .flatMap(
                      rule ->
                          steps(rule, graphs.get(state)).map(next -> rule.name() + ": " + next)));
    }
    return true;
  }

  @ParameterizedTest
  @EnumSource
  void allTakesANaiveParallelStepIfThereIsOne(Semantics semantics) {
    Paths paths = new Paths();
    Sample.check(
        100,
        seed -> Sample.of(seed, semantics, seed % 10 == 0 ? PADDED : 0, ANY),
        sample -> {
          Seq<String> expected =
              results(NaiveStep.inParallel(sample.rules().head(), sample.start()))
                  .map(NaiveGraph::canonical);
          RewritingSystem system = sample.system("program main { all r0 }");
          for (SystemRun run : Vector.of(system.running(), system.running().seed(1))) {
            Option<String> found =
                paths
                    .rewriter(system)
                    .run(run.strategy(), system.start().structure())
                    .map(NaiveRunsTest::canonical);
            assertThat(found.isEmpty()).as("it fails").isEqualTo(expected.isEmpty());
            assertThat(found).isSubsetOf(expected);
          }
          var space = system.exploring().result().generic();
          assertThat(space.transitionsFrom(0).map(step -> canonical(space.state(step.to()))))
              .containsExactlyInAnyOrderElementsOf(expected);
          return true;
        });
    assertThat(paths.inPlace()).as("%s", paths).isGreaterThan(40);
    assertThat(paths.defined).as("%s", paths).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void eachStepOfARunIsANaiveOneAndItEndsOnlyWhereThereIsNone(Semantics semantics) {
    Paths small = new Paths();
    Sample.check(
        40, seed -> Sample.of(seed, semantics, 0, ANY, ANY, ANY), sample -> runs(sample, small));
    assertThat(small.inPlace()).as("%s", small).isGreaterThan(100);
    assertThat(small.defined).as("%s", small).isZero();

    Paths padded = new Paths();
    Sample.check(
        12,
        seed -> Sample.of(seed, semantics, seed % 12 == 1 ? HEAVILY_PADDED : PADDED, ANY, ANY, ANY),
        sample -> runs(sample, padded));
    assertThat(padded.withKeptMatches).as("%s", padded).isPositive();
    assertThat(padded.defined).as("%s", padded).isPositive();
  }

  private static boolean runs(Sample sample, Paths paths) {
    successors(sample, sample.start());
    RewritingSystem system = sample.system("");
    long padding = system.start().size() - sample.start().facts().size();
    for (SystemRun run : Vector.of(system.running(), system.running().seed(1))) {
      NaiveGraph[] now = {sample.start()};
      Outcome<Structure<Element>> outcome;
      try {
        outcome =
            paths
                .rewriter(system)
                .running(run.strategy())
                .withMaxSteps(12)
                .observedBy(
                    (rule, step) -> {
                      NaiveGraph before = now[0];
                      now[0] = NaiveGraph.of(step.result());
                      String found = now[0].canonical();
                      assertThat(
                              results(NaiveStep.singly(sample.rule(rule.name()), before))
                                  .exists(next -> next.canonical().equals(found)))
                          .as("%s leads from %s to %s", rule, before, now[0])
                          .isTrue();
                      assertThat(step.result().size()).isEqualTo(padding + now[0].facts().size());
                      successors(sample, now[0]);
                    })
                .from(system.start().structure());
      } catch (Copy.TooMany grown) {
        continue;
      }
      assertThat(NaiveGraph.of(outcome.last())).isEqualTo(now[0]);
      assertThat(successors(sample, now[0]).isEmpty())
          .as("no step from %s", now[0])
          .isEqualTo(outcome.ending() == Outcome.Ending.DONE);
    }
    return true;
  }
}
