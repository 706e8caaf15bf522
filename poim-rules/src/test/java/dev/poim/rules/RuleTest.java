package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.MatchMode;
import org.junit.jupiter.api.Test;

class RuleTest extends SmallArrows {
  @Test
  void rulesAreEqualWhenAllTheirPartsAre() {
    var rule = Rule.of(CATEGORY, tail, head);
    assertThat(rule)
        .isEqualTo(Rule.of(CATEGORY, tail, head))
        .hasSameHashCodeAs(Rule.of(CATEGORY, tail, head))
        .isNotIn(
            Rule.of(CATEGORY, tail, tail),
            Rule.of(CATEGORY, head, head),
            rule.named("other"),
            rule.matching(MatchMode.INJECTIVE));
  }
}
