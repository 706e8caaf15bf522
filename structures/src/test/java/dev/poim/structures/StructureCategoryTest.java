package dev.poim.structures;

import static dev.poim.structures.Digraphs.CATEGORY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.Cospan;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a category refuses. */
class StructureCategoryTest {
  private static final Structure<String> EDGE = Digraphs.builder().add("e", "a", "b").build();

  @Test
  void aMorphismThatMovesAFixedElementIsRefused() {
    var swap =
        CATEGORY.morphism(
            EDGE, Digraphs.builder().add("e", "b", "a").build(), Map.of("a", "b", "b", "a"));
    assertThatThrownBy(() -> CATEGORY.alsoFixing(EDGE).image(swap))
        .hasMessage("a is fixed, but is sent to b");
  }

  @Test
  void restrictionsAddUp() {
    var narrow =
        CATEGORY.restrictedTo(name -> !name.equals("a")).restrictedTo(name -> !name.equals("z"));
    var loop = Digraphs.builder().add("e", "b", "b").build();
    assertThat(narrow.object(loop)).isEqualTo(loop);
    assertThatThrownBy(() -> narrow.image(CATEGORY.identity(EDGE)))
        .hasMessageStartingWith("a cannot occur");
    assertThatThrownBy(() -> narrow.object(Digraphs.builder().add("e", "z", "b").build()))
        .hasMessageStartingWith("z cannot occur");
  }

  @Test
  void aMatchMayNotGiveANewKeyTwoValues() {
    var category =
        StructureCategory.of(
            Signature.builder("cells")
                .values("V")
                .relation("e", "V", "V")
                .partialFunction("cell", "V", "V", "V")
                .build(),
            Attributes.strings(),
            CATEGORY::isFixed);
    var pattern = category.empty().toBuilder().add("e", "x", "y").build();
    var apex =
        pattern.toBuilder().add("cell", "n", "x", "One").add("cell", "n", "y", "Two").build();
    var rule = Cospan.of(category, category.inclusion(pattern, apex), category.identity(apex));
    var edge = category.empty().toBuilder().add("e", "A", "B").build();
    var loop = category.empty().toBuilder().add("e", "A", "A").build();
    assertThat(category.evaluate(rule, edge, category.matches(pattern, edge)).get().size())
        .isEqualTo(3);
    assertThat(category.evaluate(rule, loop, category.matches(pattern, loop)).getLeft().elements())
        .contains("One", "Two");
  }
}
