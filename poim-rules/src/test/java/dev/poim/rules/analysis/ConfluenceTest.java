package dev.poim.rules.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.analysis.Confluence.Answer;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Local;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConfluenceTest {
  @Test
  void deletingABlankIsNoJoinSinceAnotherFactMayHoldIt() {
    DataModel model =
        () ->
            Signature.builder("m")
                .values("V")
                .relation("c", "V")
                .relation("d", "V")
                .relation("e", "V")
                .build();
    var category = model.category();
    var c = model.syntax().graph("c(n)");
    var e = model.syntax().graph("e(n)");
    var rules =
        List.of(
            SpanRule.of(category.edit(c, e)),
            SpanRule.of(category.edit(c, category.empty())),
            SpanRule.of(category.edit(e, category.empty()).deleting(Local.named("n"))));
    var space =
        StateSpace.explore(category, Semantics.DPO, rules, model.syntax().graph("c(b) d(b)"), 9, 9);
    assertThat(space.deadlocks()).hasSize(2);
    assertThat(Confluence.of(CriticalPairs.in(category, Semantics.DPO)).check(rules).answer())
        .isNotEqualTo(Answer.YES);
  }
}
