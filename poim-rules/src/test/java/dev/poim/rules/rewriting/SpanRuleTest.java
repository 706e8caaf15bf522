package dev.poim.rules.rewriting;

import static dev.poim.rules.rewriting.TaggedGraphs.CATEGORY;
import static dev.poim.rules.rewriting.TaggedGraphs.GRAPHS;
import static dev.poim.rules.rewriting.TaggedGraphs.first;
import static dev.poim.rules.rewriting.TaggedGraphs.graph;
import static dev.poim.rules.rewriting.TaggedGraphs.rule;
import static dev.poim.rules.rewriting.TaggedGraphs.under;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import org.junit.jupiter.api.Test;

class SpanRuleTest {
  @Test
  void aValueMovesFromADeletedFactToANewOneOrIsComputed() {
    assertThat(
            first(
                    Semantics.DPO,
                    rule(
                        "match { tag(x, v) near(x, y) } delete { tag(x, v) } create { tag(y, v) }"),
                    "tag(a, null) near(a, b) tag(c, null)")
                .get())
        .isEqualTo(graph("tag(b, null) near(a, b) tag(c, null)"));
    var count =
        CATEGORY
            .edit(graph("tag(x, n)"), graph("tag(x, m)"))
            .computing(
                Local.named("m"),
                match -> Value.of(match.apply(Local.named("n")).as(Long.class) + 1));
    assertThat(
            under(Semantics.DPO)
                .run(Strategy.once(SpanRule.of(count)).times(500), graph("tag(a, 0)"))
                .get())
        .isEqualTo(graph("tag(a, 500)"));
  }

  @Test
  void aPoimRuleAsASpanGivesItsPushout() {
    var rule = Rule.of(GRAPHS.syntax().query("match { near(x, y) } create { E(e, x, z) }"));
    var data = graph("near(a, b) near(b, a)");
    assertThat(
            CATEGORY
                .isomorphism(
                    under(Semantics.DPO)
                        .parallelStep(SpanRule.of(CATEGORY, rule), data)
                        .get()
                        .result(),
                    Poim.in(CATEGORY).highLevel(rule, data).get().step().rewritten())
                .isRight())
        .isTrue();
  }
}
