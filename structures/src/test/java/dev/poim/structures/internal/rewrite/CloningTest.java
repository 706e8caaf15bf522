package dev.poim.structures.internal.rewrite;

import static dev.poim.structures.internal.rewrite.Sketches.CATEGORY;
import static dev.poim.structures.internal.rewrite.Sketches.arrow;
import static dev.poim.structures.internal.rewrite.Sketches.assertConflict;

import dev.poim.category.Obstruction;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;

/** The elements that a refused final pullback complement names: those of the data. */
class CloningTest {
  private static Either<Obstruction, ?> cloneX(String rest, String data, String... match) {
    return CATEGORY.finalPullbackComplement(
        arrow("N(x) N(copy) " + rest, "N(x) " + rest, "copy>x"),
        arrow("N(x) " + rest, data, match));
  }

  @Test
  void aFactThatIsKeptAndDeletedNamesItsElements() {
    String both = "near(x, y) near(u, v)";
    assertConflict(
        CATEGORY.finalPullbackComplement(
            arrow("near(x, y) N(u) N(v)", both),
            arrow(both, "N(c) near(b, a)", "x>b", "y>a", "u>b", "v>a")),
        "near(b, a) is kept",
        "b",
        "a");
  }

  @Test
  void aValueOrAConstantHasNoClones() {
    var l = arrow("has(x, v) has(x, copy)", "has(x, v)", "copy>v");
    assertConflict(
        CATEGORY.finalPullbackComplement(l, arrow("has(x, v)", "has(a, w)", "x>a", "v>w")),
        "it is a value",
        "w");
    assertConflict(
        CATEGORY.finalPullbackComplement(l, arrow("has(x, v)", "has(a, \"C\")", "x>a", "v>C")),
        "it is a constant",
        "\"C\"");
  }

  @Test
  void anElementThatIsMatchedTwiceIsNamed() {
    assertConflict(cloneX("N(y)", "N(b) N(a)", "x>a", "y>a"), "the match reaches it twice", "a");
  }

  @Test
  void aFactThatIsMatchedTwiceNamesItsClonedElement() {
    assertConflict(
        cloneX("near(y, x) near(z, x)", "near(b, a)", "x>a", "y>b", "z>b"),
        "one of its facts twice",
        "a");
  }

  @Test
  void anElementThatDependsOnItselfIsNamedRatherThanItsField() {
    assertConflict(cloneX("", "Chain(c, a, c)", "x>a"), "depends on itself", "c");
  }

  @Test
  void theResultOfAFunctionIsNamedRatherThanItsArgument() {
    assertConflict(cloneX("", "next(b, a)", "x>a"), "next(b, a) would have several results", "a");
  }
}
