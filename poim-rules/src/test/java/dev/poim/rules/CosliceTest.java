package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CosliceTest extends SmallArrows {
  @Test
  void objectsStartAtTheApexAndArrowsMustMeet() {
    var coslice = Coslice.under(CATEGORY, node);
    assertRefused("coslice's object", () -> coslice.identity(fold));
    assertRefused(
        "does not start", () -> coslice.andThen(coslice.identity(tail), coslice.identity(head)));
    assertThat(coslice.triangle(tail, fold)).isNotEqualTo(coslice.triangle(head, fold));
  }
}
