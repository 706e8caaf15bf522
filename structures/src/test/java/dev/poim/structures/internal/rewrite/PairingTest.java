package dev.poim.structures.internal.rewrite;

import static dev.poim.structures.internal.rewrite.Sketches.CATEGORY;
import static dev.poim.structures.internal.rewrite.Sketches.arrow;
import static dev.poim.structures.internal.rewrite.Sketches.graph;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.models.Local;
import io.vavr.collection.Vector;
import org.junit.jupiter.api.Test;

/** The laws see a pullback only up to isomorphism. A reader sees its names. */
class PairingTest {
  @Test
  void aPairTakesItsNameFromTheFirstArrow() {
    var pullback =
        CATEGORY.pullback(
            arrow("near(a, b)", "near(p, q)", "a>p", "b>q"),
            arrow("near(x, y)", "near(p, q)", "x>p", "y>q"));
    assertThat(pullback.object()).isEqualTo(graph("near(a, b)"));
  }

  @Test
  void aNameThatIsTakenGivesWayToANewOne() {
    var pullback =
        CATEGORY.pullback(
            arrow("N(a)", "N(p)", "a>p"), arrow("N(x) N(y) N(z)", "N(p)", "x>p", "y>p", "z>p"));
    assertThat(
            pullback.object().elements().stream()
                .flatMap(pair -> ((Local) pair).name().toJavaStream()))
        .containsExactly("a");
    assertThat(pullback.object().elements()).hasSize(3);
  }

  @Test
  void aConstantNamesOnlyThePairOfItself() {
    String constant = "has(a, \"C\")";
    var pullback =
        CATEGORY.pullback(
            CATEGORY.identity(graph(constant)),
            arrow("has(x, v) has(y, \"C\")", constant, "x>a", "y>a", "v>C"));
    var values = Vector.ofAll(pullback.object().facts("has")).map(fact -> fact.get(1));
    assertThat(values.map(value -> value.isConstant() + " " + pullback.second().apply(value)))
        .containsExactlyInAnyOrder("false v", "true \"C\"");
  }
}
