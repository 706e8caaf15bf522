package dev.poim.rules.rewriting;

import static dev.poim.rules.rewriting.TaggedGraphs.assertLike;
import static dev.poim.rules.rewriting.TaggedGraphs.graph;
import static dev.poim.rules.rewriting.TaggedGraphs.rule;
import static dev.poim.rules.rewriting.TaggedGraphs.under;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrategyTest {
  @Test
  void strategiesCompose() {
    var mark = Strategy.once(rule("match { N(x) } unless { tag(x, v) } create { tag(x, 1) }"));
    var grow = Strategy.once(rule("match { } create { N(x) }").named("grow"));
    var dpo = under(Semantics.DPO);
    assertThat(dpo.run(mark.repeat(3), graph("N(a) N(b) N(c)")).get())
        .isEqualTo(graph("tag(a, 1) tag(b, 1) tag(c, 1)"));
    assertThat(dpo.run(mark.then(mark), graph("N(a)")).isEmpty()).isTrue();
    assertLike(dpo.run(mark.then(mark).orElse(grow), graph("N(a)")).get(), "N(a) N(b)");
    var either = Strategy.randomChoice(Vector.of(mark, grow)).times(2);
    assertThat(
            IntStream.range(0, 20)
                .mapToObj(
                    seed -> dpo.run(either, graph(""), seed, step -> {}).get().facts("N").size()))
        .containsOnly(1, 2);
    assertThatThrownBy(() -> dpo.run(grow.repeat(5), graph("")))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("grow");
    assertThat(
            dpo.run(
                    Strategy.parallel(rule("match { N(x) } create { tag(x, 2) }")),
                    graph("N(a) N(b)"))
                .get())
        .isEqualTo(graph("tag(a, 2) tag(b, 2)"));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void aSeedFixesARandomRunAndEveryMatchHasAChance(int nodes) {
    var data =
        graph(IntStream.range(0, nodes).mapToObj(i -> "near(hub, n" + i + ")").collect(joining()));
    var mark = Strategy.random(rule("match { near(x, y) } create { tag(y, 1) }"));
    IntFunction<Structure<Element>> run =
        seed -> under(Semantics.DPO).run(mark, data, seed, step -> {}).get();
    assertThat(run.apply(7)).isEqualTo(run.apply(7));
    assertThat(IntStream.range(0, 400).mapToObj(run).distinct()).hasSize(nodes);
  }

  @Test
  void aStrategyMayRunZeroTimesButNotLess() {
    var grow = Strategy.once(rule("match { N(a) } create { near(a, b) }"));
    assertThat(under(Semantics.DPO).run(grow.times(0), graph("N(a)"))).contains(graph("N(a)"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grow.times(-1))
        .withMessageContaining("-1 times");
  }
}
