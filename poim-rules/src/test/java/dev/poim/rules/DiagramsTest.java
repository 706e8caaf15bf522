package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Colimit;
import dev.poim.category.Cospan;
import dev.poim.category.Obstruction;
import dev.poim.category.Span;
import io.vavr.collection.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The diagrams of {@code category-api}, which has no model of its own to test them in. */
class DiagramsTest extends SmallArrows {
  @Test
  void aUniversalMapRefusesLegsThatDoNotFit() {
    var sum = CATEGORY.coproduct(Vector.of(node, node)).get();
    assertRefused("1 legs for 2 parts", () -> sum.copair(edge, Vector.of(tail)));
    assertRefused("leg 1 does not start", () -> sum.copair(edge, Vector.of(tail, onEdge)));
    assertRefused("leg 1 ends elsewhere", () -> sum.copair(edge, Vector.of(tail, onNode)));
    assertRefused("commute", () -> CATEGORY.pushout(tail, head).get().mediate(onEdge, onEdge));
    assertRefused("commute", () -> CATEGORY.pullback(onEdge, onEdge).mediate(tail, head));
    for (var misplaced : List.of(new Colimit.Edge<>(0, tail, 0), new Colimit.Edge<>(1, tail, 1))) {
      assertRefused(
          "does not go from", () -> CATEGORY.colimit(Vector.of(node, edge), Vector.of(misplaced)));
    }
  }

  @Test
  void arrowsThatDoNotMeetMakeNoDiagram() {
    assertRefused("same object", () -> Cospan.of(CATEGORY, tail, fold));
    assertRefused("same object", () -> Span.of(CATEGORY, tail, fold));
    assertRefused("needs a conflict", () -> new Obstruction(Vector.empty()));
  }

  @Test
  void spansAreEqualWhenBothLegsAre() {
    assertThat(Span.of(CATEGORY, tail, head))
        .isEqualTo(Span.of(CATEGORY, tail, head))
        .isNotIn(Span.of(CATEGORY, tail, tail), Span.of(CATEGORY, head, head));
  }
}
