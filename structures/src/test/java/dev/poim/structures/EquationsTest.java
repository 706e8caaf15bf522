package dev.poim.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.poim.category.LimitExceededException;
import dev.poim.laws.Laws;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.collection.Vector;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EquationsTest {
  private static final DataModel SYMMETRIC =
      () ->
          graphs("symmetric")
              .function("inv", "E", "E")
              .equation("inv(inv(e)) = e")
              .equation("src(inv(e)) = tgt(e)")
              .build();
  private static final DataModel REFLEXIVE =
      () ->
          graphs("reflexive")
              .function("refl", "V", "E")
              .equation("src(refl(v)) = v")
              .equation("tgt(refl(v)) = v")
              .build();
  private static final DataModel SURFACES =
      () ->
          graphs("surfaces")
              .sort("T", "E", "E", "E")
              .fields("T", "ab", "bc", "ac")
              .equation("src(ab(t)) = src(ac(t))")
              .equation("tgt(ab(t)) = src(bc(t))")
              .equation("tgt(bc(t)) = tgt(ac(t))")
              .build();

  private static Signature.Builder graphs(String name) {
    return Signature.builder(name).sort("V").sort("E", "V", "V").fields("E", "src", "tgt");
  }

  static Stream<DataModel> models() {
    return Stream.of(SYMMETRIC, REFLEXIVE, SURFACES);
  }

  private static Structure<Element> generated(DataModel model, String... facts) {
    return Presentation.in(model.category())
        .addAll(
            Vector.of(facts)
                .map(text -> Vector.ofAll(Splitter.on(' ').split(text)))
                .map(words -> new Fact<Element>(words.head(), words.tail().map(Local::named))))
        .complete()
        .get()
        .object();
  }

  /** Clones the vertex {@code a}. */
  private static Structure<Element> cloned(DataModel model, Structure<Element> data) {
    var category = model.category();
    var one = generated(model, "V a");
    var two = category.coproduct(Vector.of(one, one)).get();
    var fold = two.copair(one, Vector.of(category.identity(one), category.identity(one)));
    var match =
        category
            .matches(one, data)
            .toSeq()
            .find(found -> found.apply(Local.named("a")).equals(Local.named("a")))
            .get();
    var result = category.finalPullbackComplement(fold, match).get().d().source();
    // Building it afresh checks the equations.
    return category.empty().toBuilder().addAll(result.facts()).build();
  }

  @ParameterizedTest
  @MethodSource("models")
  void obeysTheLaws(DataModel model) {
    Laws.of(model.category(), model.samples()).withTries(60).check();
  }

  @Test
  void aTriangleWithAClonedCornerHasTwoCopies() {
    var result =
        cloned(SURFACES, SURFACES.syntax().graph("E(x, a, b) E(y, b, c) E(z, a, c) T(t, x, y, z)"));
    assertThat(result.facts("T")).hasSize(2);
    assertThat(result.facts("E")).hasSize(5);
  }

  @Test
  void anEdgeIsClonedTogetherWithItsInverse() {
    assertThat(cloned(SYMMETRIC, generated(SYMMETRIC, "E e a b")).facts("E")).hasSize(4);
    assertThat(cloned(SYMMETRIC, generated(SYMMETRIC, "E e a a")).facts("E")).hasSize(8);
    assertThat(cloned(SYMMETRIC, generated(SYMMETRIC, "E e a a", "inv e e")).facts("E")).hasSize(4);
  }

  @Test
  void aClonedVertexHasItsOwnLoop() {
    assertThat(cloned(REFLEXIVE, generated(REFLEXIVE, "E e a b")).facts("E")).hasSize(5);
  }

  @Test
  void aPatternIsFilledInAndGlued() {
    assertThat(generated(SURFACES, "T t").elements()).hasSize(7);
    assertThat(generated(SYMMETRIC, "src e a").elements()).hasSize(4);
    assertThat(generated(SURFACES, "T t x x").facts("V")).hasSize(1);
  }

  @Test
  void aPatternThatNeverEndsIsRefused() {
    DataModel lists = () -> Signature.builder("lists").sort("N").function("next", "N", "N").build();
    assertThatThrownBy(() -> generated(lists, "N a"))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("next");
  }

  @Test
  void aGraphThatBreaksAnEquationIsRefused() {
    assertThatThrownBy(() -> SYMMETRIC.syntax().graph("E(e, a, b) E(f, c, d) inv(e, f) inv(f, e)"))
        .hasMessageContaining("src(inv(e)) = tgt(e) gives c on the left and b on the right for e");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "src(e) = e|the left side is of sort V and the right of sort E",
        "src(e) = tgt(f)|the same variable",
        "foo(e) = e|foo in foo(e) = e is no field",
        "src(src(e)) = e|no sort of e fits",
        "src(e = tgt(e)|is no equation"
      })
  void anEquationMustFitTheSorts(String equation, String message) {
    assertThatThrownBy(() -> graphs("m").equation(equation).build()).hasMessageContaining(message);
  }
}
