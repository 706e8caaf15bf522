package dev.poim.rules.rewriting;

import static dev.poim.rules.rewriting.TaggedGraphs.CATEGORY;
import static dev.poim.rules.rewriting.TaggedGraphs.first;
import static dev.poim.rules.rewriting.TaggedGraphs.graph;
import static dev.poim.rules.rewriting.TaggedGraphs.rule;
import static dev.poim.rules.rewriting.TaggedGraphs.under;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.MatchMode;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A step that a rule does not allow is an obstruction, however its match was found. */
class RefusedStepsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          match { N(x) } unless { near(x, y) }      | near(a, a) | N(a)       | not within
          match { N(x) } provided { near(x, y) }    | N(a)       | near(a, a) | within
          match { tag(x, v) where v > 1 }           | tag(a, 1)  | tag(a, 2)  | v > 1
          match { near(x, y) injective }            | near(a, a) | near(a, b) | injective
          """)
  void aMatchThatFailsAConditionIsRefused(
      String text, String failing, String passing, String reason) {
    var rule = rule(text + " create { E(e, x, x) }").named("loop");
    for (Semantics semantics : Semantics.values()) {
      assertThat(
              under(semantics)
                  .step(rule, CATEGORY.matches(rule.pattern(), graph(failing)).first().get())
                  .getLeft()
                  .toString())
          .contains("fails a condition of loop", reason);
      assertThat(
              under(semantics)
                  .step(rule, CATEGORY.matches(rule.pattern(), graph(passing)).first().get())
                  .isRight())
          .isTrue();
    }
  }

  @Test
  void aMatchOfAnotherModeIsRefused() {
    var rule = rule("match { E(e, x, y) E(f, x, y) } create { near(x, y) }");
    var folded = CATEGORY.matches(rule.pattern(), graph("E(e, a, b)")).first().get();
    assertThat(under(Semantics.DPO).step(rule, folded).isRight()).isTrue();
    assertThat(
            under(Semantics.DPO)
                .step(rule.matching(MatchMode.EDGE_INJECTIVE), folded)
                .getLeft()
                .toString())
        .contains("edge-injective");
  }

  @Test
  void aComputedNodeCannotStandInAColumnOfValues() {
    var edit = CATEGORY.edit(graph("N(x)"), graph("tag(x, v)"));
    Local value = Local.named("v");
    var node = SpanRule.of(edit.computing(value, match -> match.apply(Local.named("x"))));
    assertThat(first(Semantics.DPO, node, "N(a)").getLeft().toString())
        .contains("a is an element of a sort", "tag");
    assertThat(under(Semantics.DPO).run(Strategy.once(node), graph("N(a)"))).isEmpty();
    assertThat(under(Semantics.DPO).run(Strategy.random(node), graph("N(a)"))).isEmpty();
    assertThat(under(Semantics.DPO).run(Strategy.parallel(node), graph("N(a) N(b)"))).isEmpty();
    assertThat(
            first(Semantics.DPO, SpanRule.of(edit.computing(value, match -> Value.of(1))), "N(a)")
                .get())
        .isEqualTo(graph("tag(a, 1)"));
  }
}
