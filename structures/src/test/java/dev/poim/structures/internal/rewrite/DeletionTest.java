package dev.poim.structures.internal.rewrite;

import static dev.poim.structures.internal.rewrite.Sketches.CATEGORY;
import static dev.poim.structures.internal.rewrite.Sketches.arrow;
import static dev.poim.structures.internal.rewrite.Sketches.assertConflict;
import static dev.poim.structures.internal.rewrite.Sketches.graph;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Obstruction;
import dev.poim.structures.models.Local;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;

/** The elements that a refused deletion names, which programs and pictures go by. */
class DeletionTest {
  private static Either<Obstruction, ?> delete(
      String kept, String pattern, String data, String... match) {
    return CATEGORY.minimalPushoutComplement(arrow(kept, pattern), arrow(pattern, data, match));
  }

  @Test
  void aDanglingFactNamesTheDeletedElementFirstAndEachOnce() {
    assertConflict(delete("", "N(x)", "E(e, b, a)", "x>a"), "dangling: a", "a", "e", "b");
    assertConflict(delete("", "N(x)", "near(a, a) N(b)", "x>a"), "dangling: a", "a");
  }

  @Test
  void aValueThatAnotherFactHoldsDangles() {
    assertConflict(
        delete("N(x)", "has(x, v)", "has(a, w) has(b, w)", "x>a", "v>w"), "dangling: w", "w", "b");
  }

  @Test
  void anIdentificationNamesTheElementOfTheData() {
    assertConflict(
        delete("N(y) N(z)", "N(x) N(y) N(z)", "N(b) N(a)", "x>a", "y>a", "z>b"),
        "x is deleted, but x, y are all matched to a",
        "a");
  }

  @Test
  void aVariableThatIsDeletedAtAConstantNamesTheConstant() {
    assertConflict(
        delete("N(x)", "has(x, v)", "has(a, \"C\")", "x>a", "v>C"),
        "v is deleted, but is matched to the constant",
        "\"C\"");
  }

  @Test
  void aRemainderNamesWhatDangledButNotWhatWentWithThat() {
    var remainder =
        CATEGORY.remainder(
            arrow("", "N(x)"), arrow("N(x)", "Chain(c, a, c) Chain(d, b, c)", "x>a"));
    assertThat(remainder.embedding().source()).isEqualTo(graph("N(b)"));
    assertConflict(Either.left(remainder.dangling().get()), "Chain(c, a, c)", "a", "c");
  }

  @Test
  void twentyConflictsAreNamedAndTheRestCounted() {
    String star = Vector.range(0, 23).map(leaf -> "near(a, b" + leaf + ")").mkString();
    Obstruction many = delete("", "N(x)", star, "x>a").getLeft();
    assertThat(many.elements()).hasSize(21).startsWith(Local.named("a"));
    assertThat(many.conflicts().last())
        .isEqualTo(new Obstruction.Conflict("and 3 more", Vector.empty()));
  }
}
