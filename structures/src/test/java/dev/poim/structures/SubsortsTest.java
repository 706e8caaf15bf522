package dev.poim.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.laws.Laws;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.ValueType;
import org.junit.jupiter.api.Test;

class SubsortsTest {
  private static final DataModel ZOO =
      () ->
          Signature.builder("zoo")
              .typedValues("int", ValueType.INT)
              .values("value")
              .sort("Animal")
              .sort("Pet")
              .sort("Dog")
              .sort("Cat")
              .extending("Dog", "Animal", "Pet")
              .extending("Cat", "Animal")
              .relation("walked", "Dog")
              .relation("likes", "Animal", "Animal")
              .partialFunction("age", "Animal", "int")
              .relation("note", "Animal", "value")
              .build();
  private static final StructureCategory<Element, Structure<Element>> CATEGORY = ZOO.category();

  private static Structure<Element> graph(String text) {
    return ZOO.syntax().graph(text);
  }

  @Test
  void obeysTheLaws() {
    Laws.of(CATEGORY, ZOO.samples()).withTries(100).check();
  }

  @Test
  void anElementMatchesAsEachOfItsSupersorts() {
    var data = graph("walked(rex) Cat(tom)");
    assertThat(CATEGORY.matches(graph("Animal(a)"), data).count()).isEqualTo(2);
    assertThat(CATEGORY.matches(graph("Pet(p) Animal(a)"), data).count()).isEqualTo(2);
    assertThat(
            CATEGORY
                .matches(graph("Pet(p) Animal(a)"), data, Condition.mode(MatchMode.INJECTIVE))
                .count())
        .isEqualTo(1);
  }

  @Test
  void aClashOfSortsNamesBothSides() {
    assertThatThrownBy(() -> graph("walked(x) Cat(x)")).hasMessageContainingAll("Dog", "Cat");
    var animal = graph("Animal(x)");
    assertThat(
            CATEGORY
                .pushout(
                    CATEGORY.inclusion(animal, graph("Dog(x)")),
                    CATEGORY.inclusion(animal, graph("Cat(x)")))
                .getLeft()
                .toString())
        .isEqualTo("x would be of both sorts Cat and Pet");
  }

  @Test
  void leavingASubsortDropsOnlyWhatNeedsIt() {
    var data = graph("walked(x) age(x, 3)");
    var l = CATEGORY.inclusion(graph("Animal(x) Pet(x)"), graph("Dog(x)"));
    var match = CATEGORY.inclusion(graph("Dog(x)"), data);
    assertThat(CATEGORY.remainder(l, match).embedding().source())
        .isEqualTo(graph("Pet(x) age(x, 3)"));
    assertThat(CATEGORY.minimalPushoutComplement(l, match).getLeft().toString())
        .contains("walked(x)");
  }

  @Test
  void aTypedColumnRefusesOtherValues() {
    assertThatThrownBy(() -> graph("age(x, \"old\")")).hasMessageContaining("\"old\" is no int");
    var rule = ZOO.syntax().query("match { note(x, v) } create { age(x, v) }").diagram();
    var data = graph("note(a, \"old\")");
    var matches = CATEGORY.matches(rule.leftFoot(), data);
    assertThat(CATEGORY.pushout(rule.left(), matches.first().get()).isLeft()).isTrue();
    assertThat(CATEGORY.evaluate(rule, data, matches).getLeft().toString()).contains("is no int");
  }

  @Test
  void aSortCannotExtendItself() {
    assertThatThrownBy(
            () ->
                Signature.builder("m")
                    .sort("A")
                    .sort("B")
                    .extending("A", "B")
                    .extending("B", "A")
                    .build())
        .hasMessageContaining("extends itself");
  }
}
