package dev.poim.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.poim.category.Obstruction;
import dev.poim.laws.Laws;
import io.vavr.collection.Vector;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class StructureTest {
  private static final Signature FILES =
      Signature.builder("files")
          .values("Name")
          .sort("Folder")
          .sort("File", "Folder")
          .function("parent", "Folder", "Folder")
          .partialFunction("name", "File", "Name")
          .relation("link", "File", "File")
          .build();

  private static Structure.Builder<String> files() {
    return Structure.builder(FILES, Attributes.strings());
  }

  private static StructureCategory<String, Structure<String>> category(Signature signature) {
    return StructureCategory.of(
        signature, Attributes.strings(), name -> Character.isUpperCase(name.charAt(0)));
  }

  @TestFactory
  Stream<DynamicTest> everyKindOfRelationObeysTheLaws() {
    Signature memo = Signature.builder("memo").values("V").partialFunction("f", "V", "V").build();
    return Stream.of(FILES, memo, Digraphs.SIGNATURE)
        .flatMap(
            signature -> {
              var category = category(signature);
              return Laws.of(category, category.samples(Vector.of("x", "A", "B", "y")))
                  .all()
                  .map(law -> dynamicTest(signature.name() + ": " + law, law::check))
                  .toJavaStream();
            });
  }

  @Test
  void illFormedStructuresAreRefused() {
    assertThatThrownBy(() -> files().add("Folder", "d").build())
        .hasMessage("parent(Folder -> Folder) has no result for d");
    assertThatThrownBy(() -> files().add("name", "f", "A").build())
        .hasMessage("name(f, A) needs f to be declared as File(File -> Folder)");
    assertThatThrownBy(
            () ->
                files()
                    .add("parent", "d", "d")
                    .add("parent", "e", "d")
                    .add("parent", "e", "e")
                    .build())
        .hasMessage("parent(e, d) and parent(e, e) cannot both hold");
    assertThatThrownBy(() -> files().add("parent", "d", "d").add("File", "d", "d").build())
        .hasMessageContaining("d is of sort Folder");
    assertThatThrownBy(() -> files().add("parent", "d"))
        .hasMessageContaining("takes 2 arguments, not 1");
    assertThatThrownBy(() -> files().add("child", "d"))
        .hasMessageContaining("files has no relation child");
  }

  @Test
  void illFormedSignaturesAreRefused() {
    assertThatThrownBy(() -> Signature.builder("s").relation("r", "X").build())
        .hasMessageContaining("undeclared sort X");
    assertThatThrownBy(() -> Signature.builder("s").sort("X").values("X"))
        .hasMessage("X is declared twice");
    assertThatThrownBy(() -> Signature.builder("s").values("V").function("f", "V", "V").build())
        .hasMessageContaining("cannot be total");
  }

  @Test
  void gluingFollowsFunctionsAllTheWayDown() {
    int depth = 3_000;
    var chains =
        files().add("parent", "a" + depth, "a" + depth).add("parent", "b" + depth, "b" + depth);
    IntStream.range(0, depth)
        .forEach(
            i ->
                chains.add("parent", "a" + i, "a" + (i + 1)).add("parent", "b" + i, "b" + (i + 1)));
    var category = category(FILES);
    var two = chains.build();
    var one = files().add("parent", "r", "r").build();
    var roots =
        category.image(category.morphism(two, two, name -> "a" + name.substring(1))).cover();
    assertThat(category.pushout(roots, category.identity(two)).get().object().elements())
        .hasSize(depth + 1);
    assertThat(
            category.pushout(category.morphism(two, one, name -> "r"), roots).get().object().size())
        .isEqualTo(2);
  }

  @Test
  void twoResultsOfOneFunctionAreAnObstruction() {
    var category = category(FILES);
    var file = files().add("parent", "d", "d").add("File", "f", "d").build();
    Obstruction why =
        category
            .pushout(
                category.inclusion(file, file.toBuilder().add("name", "f", "A").build()),
                category.inclusion(file, file.toBuilder().add("name", "f", "B").build()))
            .getLeft();
    assertThat(why).hasToString("name(f) would be both B and A");
    assertThat(why.elements()).containsExactly("f", "B", "A");
  }

  @Test
  void equalityIgnoresHowAStructureWasBuilt() {
    var one = Digraphs.builder().add("e", "a", "b").add("e", "c", "#4").build();
    var other =
        Digraphs.builder().add("e", "c", "#4").build().toBuilder().add("e", "a", "b").build();
    assertThat(one)
        .isEqualTo(other)
        .hasSameHashCodeAs(other)
        .isNotEqualTo(Digraphs.builder().add("e", "a", "b").add("e", "c", "#5").build());
  }

  @Test
  void aBuilderCanGoOnWithoutChangingWhatItBuilt() {
    var builder = Digraphs.builder();
    IntStream.range(0, 200).forEach(i -> builder.add("e", "a" + i, "b"));
    var before = builder.build();
    var after = builder.add("e", "new", "b").build();
    assertThat(before.hasElement("new")).isFalse();
    assertThat(after.size()).isEqualTo(201);
    assertThat(after.containsAll(before)).isTrue();
  }

  @Test
  void objectsOfAnotherModelAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> category(FILES).identity(Digraphs.rings(1, 2)));
  }
}
