package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on graphs that are large enough for every way of finding matches to be used. */
class LargeRunsTest {
  private static Graph graph(RewritingSystem system, int count, IntFunction<String> fact) {
    List<String> facts = new ArrayList<>(IntStream.range(0, count).mapToObj(fact).toList());
    Collections.shuffle(facts, new Random(1));
    return system.parseGraph(String.join(" ", facts));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unless { e(y, z) }", ""})
  void aShuffledPathIsPrunedToItsRootWhetherAConditionOrDanglingHoldsItBack(String condition) {
    var system =
        Systems.parse("rule prune { match { e(x, y) } " + condition + " delete { N(y) } }");
    Graph path = graph(system, 5_000, i -> "e(n%d, n%d)".formatted(i, i + 1));
    assertThat(system.running().from(path).result()).hasToString("{N(n0)}");
    assertThat(system.running().from(path).seed(1).result()).hasToString("{N(n0)}");
    assertThat(path.size()).isEqualTo(10_001);
  }

  @Test
  void aFailedStatementIsUndoneAcrossTheChangeFromDiagramsToTheWorkingGraph() {
    var system =
        Systems.parse(
            "rule turn { match { a(x) } delete { N(x) } create { b(y) } } program main { try { 5001 times { turn } } }");
    Graph start = graph(system, 5_000, i -> "a(n" + i + ")");
    assertThat(system.running().from(start).result()).isEqualTo(start);
  }

  @Test
  void aRuleWithAHundredMillionMatchesKeepsNone() {
    var system =
        Systems.parse(
            "rule link { match { a(x) a(y) } unless { e(x, y) } where x != y create { e(x, y) } } program main { 20000 times { link } }");
    Graph start = graph(system, 10_000, i -> "a(n" + i + ")");
    assertThat(system.running().from(start).result().facts("e")).hasSize(20_000);
    assertThat(system.running().from(start).seed(1).result().facts("e")).hasSize(20_000);
  }

  @Test
  void aFunctionOfTheMatchSeesTheGraphOfItsOwnStep() {
    var system = Systems.parse("graph start { w(p, 0) }");
    var category = system.models().get(0).category();
    var grow =
        category
            .edit(
                system.parseGraph("w(x, 0)").structure(),
                category.empty().toBuilder()
                    .add("w", Local.named("x"), Value.of(0))
                    .add("v", Local.named("x"), Local.named("size"))
                    .build())
            .computing(Local.named("size"), match -> Value.of(match.target().size()));
    var last =
        Rewriter.in(category, Semantics.DPO)
            .run(Strategy.once(SpanRule.of(grow)).times(3), system.start().structure())
            .get();
    assertThat(last).isEqualTo(system.parseGraph("w(p, 0) v(p, 2) v(p, 3) v(p, 4)").structure());
  }
}
