package dev.poim.rules.rewriting;

import static dev.poim.rules.rewriting.TaggedGraphs.first;
import static dev.poim.rules.rewriting.TaggedGraphs.graph;
import static dev.poim.rules.rewriting.TaggedGraphs.rule;
import static dev.poim.rules.rewriting.TaggedGraphs.under;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RewriterTest {
  @Test
  void aParallelStepJudgesDanglingAfterAllDeletions() {
    var rule = rule("match { E(e, x, y) tag(x, 1) } delete { E(e, x, y) N(x) }");
    assertThat(first(Semantics.DPO, rule, "tag(a, 1) E(e, a, b) E(f, a, c)").isLeft()).isTrue();
    assertThat(
            under(Semantics.DPO)
                .parallelStep(rule, graph("tag(a, 1) E(e, a, b) E(f, a, c)"))
                .get()
                .result())
        .isEqualTo(graph("N(b) N(c)"));
    assertThat(
            under(Semantics.DPO)
                .parallelStep(rule, graph("tag(a, 1) E(e, a, b) E(f, c, a)"))
                .getLeft()
                .toString())
        .contains("E(f, c, a)");
    var flip = rule("match { near(x, y) } delete { near(x, y) } create { near(y, x) }");
    assertThat(
            under(Semantics.DPO)
                .parallelStep(flip, graph("near(a, b) near(b, a) near(b, c)"))
                .get()
                .result())
        .isEqualTo(graph("near(a, b) near(b, a) near(c, b)"));
    var write = rule("match { near(x, y) tag(y, v) } create { tag(x, v) }");
    assertThat(
            under(Semantics.DPO)
                .parallelStep(write, graph("near(a, b) near(a, c) tag(b, 1) tag(c, 2)"))
                .getLeft()
                .toString())
        .contains("both");
  }

  @Test
  void manySingleStepsAgreeWithOneParallelStep() {
    var data =
        graph(
            IntStream.range(0, 1500)
                .mapToObj(i -> "E(e%d, n%d, n%d)".formatted(i, i % 700, i * 7 % 700))
                .collect(joining()));
    var rule = rule("match { E(e, x, y) } delete { E(e, x, y) } create { near(y, x) }");
    assertThat(under(Semantics.DPO).run(Strategy.once(rule).repeat(1500), data).get())
        .isEqualTo(under(Semantics.DPO).parallelStep(rule, data).get().result());
  }
}
