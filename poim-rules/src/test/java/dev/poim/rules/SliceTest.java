package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.structures.models.Local;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SliceTest extends SmallArrows {
  @Test
  void aSliceKeepsTypesAndConditions() {
    var slice = Slice.over(CATEGORY, edge);
    assertThat(slice.arrow(tail, tail, onEdge).morphism()).isEqualTo(tail);
    assertRefused("does not keep types", () -> slice.arrow(head, tail, onEdge));
    assertRefused("does not keep types", () -> slice.arrow(fold, onEdge, fold));
    assertRefused(
        "does not start", () -> slice.andThen(slice.identity(tail), slice.identity(head)));
    assertRefused("same object", () -> slice.pushout(slice.identity(tail), slice.identity(head)));

    var data = MODEL.syntax().graph("e(a, b) N(c) N(d)");
    var typing =
        CATEGORY.morphism(
            data,
            edge,
            Map.of(Local.named("c"), Local.named("a"), Local.named("d"), Local.named("a")));
    var lonely = slice.typed(Rule.of(CATEGORY, onNode, onNode).when(Condition.absent(tail)), tail);
    assertThat(Poim.in(slice).matches(lonely, typing).count()).isEqualTo(2);
    assertThat(slice.isOfMode(slice.identity(typing), MatchMode.INJECTIVE)).isTrue();
    assertThat(slice.isOfMode(slice.arrow(typing, typing, onEdge), MatchMode.INJECTIVE)).isFalse();
  }
}
