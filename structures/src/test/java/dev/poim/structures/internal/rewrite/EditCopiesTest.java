package dev.poim.structures.internal.rewrite;

import static dev.poim.structures.internal.rewrite.Sketches.CATEGORY;
import static dev.poim.structures.internal.rewrite.Sketches.graph;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.Edit;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.collection.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which names the span of an edit has, once it is written out at its matches. */
class EditCopiesTest {
  private static final Edit<Element, Structure<Element>> GROW =
      CATEGORY.edit(graph("has(x, v)"), graph("has(x, v) near(x, y)"));

  /** The elements of the right-hand side that have a name, at all the matches. */
  private static List<String> names(
      Edit<Element, Structure<Element>> edit, Structure<Element> data) {
    var span = edit.at(data, Vector.ofAll(CATEGORY.matches(edit.pattern(), data))).get().span();
    return span.rightFoot().elements().stream()
        .flatMap(element -> ((Local) element).name().toJavaStream())
        .sorted()
        .toList();
  }

  @Test
  void aSingleCopyHasTheRulesNamesAndTheValuesOfTheData() {
    assertThat(names(GROW, graph("has(a, w)"))).containsExactly("w", "x", "y");
  }

  @Test
  void aNodeOfTheDataMayShareANameWithTheRule() {
    assertThat(names(GROW, graph("has(y, w) N(x)"))).containsExactly("w", "x", "y");
  }

  @Test
  void aValueOfTheDataMayNot() {
    var data = graph("has(a, y)");
    assertThat(names(GROW, data)).containsExactly("x", "y");
    var made =
        GROW.at(data, Vector.ofAll(CATEGORY.matches(GROW.pattern(), data)))
            .get()
            .span()
            .rightFoot();
    assertThat(made.facts("near").get(0).get(1)).isNotEqualTo(made.facts("has").get(0).get(1));
  }

  @Test
  void norMayAComputedValue() {
    var edit =
        CATEGORY
            .edit(graph("N(x)"), graph("has(x, v) N(y)"))
            .computing(Local.named("v"), match -> Local.named("y"));
    var data = graph("N(a)");
    var made =
        edit.at(data, Vector.ofAll(CATEGORY.matches(edit.pattern(), data)))
            .get()
            .span()
            .rightFoot();
    assertThat(made.facts("has").get(0).get(1)).isEqualTo(Local.named("y"));
    assertThat(made.facts("N").stream().map(fact -> fact.get(0)))
        .hasSize(2)
        .doesNotContain(Local.named("y"));
  }

  @Test
  void severalCopiesAreNumberedApart() {
    assertThat(names(GROW, graph("has(a, w) has(b, w)"))).containsExactly("w");
  }
}
