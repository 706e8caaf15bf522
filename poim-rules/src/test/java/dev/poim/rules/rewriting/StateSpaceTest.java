package dev.poim.rules.rewriting;

import static dev.poim.rules.rewriting.TaggedGraphs.CATEGORY;
import static dev.poim.rules.rewriting.TaggedGraphs.graph;
import static dev.poim.rules.rewriting.TaggedGraphs.rule;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.vavr.collection.Vector;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateSpaceTest {
  /** OEIS A000088 counts the simple graphs on unlabelled nodes. */
  @ParameterizedTest
  @CsvSource({"5, 34", "6, 156", "7, 1044"})
  void theStateSpaceOfAddingEdgesHasOneStateForEachSimpleGraph(int nodes, int graphs) {
    var add =
        rule(
            "match { N(x) N(y) } injective unless { near(x, y) } create { near(x, y) near(y, x) }");
    var isolated =
        graph(IntStream.range(0, nodes).mapToObj(i -> "N(n" + i + ")").collect(joining()));
    var space = StateSpace.explore(CATEGORY, Semantics.DPO, Vector.of(add), isolated, 2000, 1000);
    assertThat(space.isComplete()).isTrue();
    assertThat(space.states()).hasSize(graphs);
  }

  @Test
  void theStateSpaceOfAddingArcsHasOneStateForEachDigraph() {
    var add =
        Vector.of(
            rule("match { N(x) N(y) } injective unless { near(x, y) } create { near(x, y) }")
                .named("add"));
    var space =
        StateSpace.explore(CATEGORY, Semantics.DPO, add, graph("N(a) N(b) N(c) N(d)"), 1000, 1000);
    // OEIS A000273 counts the digraphs on four unlabelled nodes.
    assertThat(space.states()).hasSize(218);
    assertThat(space.isComplete()).isTrue();
    assertThat(space.deadlocks()).containsExactly(217);
    assertThat(space.transitions().head()).isEqualTo(new StateSpace.Transition(0, "add", 1, 12));
    var shallow =
        StateSpace.explore(CATEGORY, Semantics.DPO, add, graph("N(a) N(b) N(c) N(d)"), 1000, 2);
    assertThat(shallow.states()).hasSize(7);
    assertThat(shallow.isComplete()).isFalse();
    assertThat(shallow.deadlocks()).isEmpty();
    assertThat(
            StateSpace.explore(CATEGORY, Semantics.DPO, add, graph("N(a) N(b) N(c)"), 5, 1000)
                .states())
        .hasSize(5);
  }

  @Test
  void theLimitsMustAllowTheStart() {
    var grow = List.of(rule("match { N(a) } create { near(a, b) }"));
    assertThat(StateSpace.explore(CATEGORY, Semantics.DPO, grow, graph("N(a)"), 1, 0).states())
        .hasSize(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StateSpace.explore(CATEGORY, Semantics.DPO, grow, graph("N(a)"), 0, 0))
        .withMessageContaining("allow the start");
  }
}
