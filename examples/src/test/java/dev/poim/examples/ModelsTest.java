package dev.poim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.laws.Laws;
import dev.poim.rules.Poim;
import dev.poim.structures.models.DataModel;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  @ParameterizedTest
  @ValueSource(classes = {Hypergraphs.class, ForeignKeys.class})
  void aDeclaredModelObeysTheLaws(Class<DataModel> type) throws ReflectiveOperationException {
    var model = type.getConstructor().newInstance();
    Laws.of(model.category(), model.samples())
        .withCalculi(Poim.in(model.category()).calculi())
        .check();
  }

  @Test
  void theModelWrittenByHandObeysTheLaws() {
    var category = new FuzzySets(Set.of());
    Laws.of(category, category).withCalculi(Poim.in(category).calculi()).check();
  }

  @Test
  void eachRunsARule() {
    assertThat(Printed.by(Hypergraphs::main)).contains("member(p, cy)", "member(q, ann)");
    assertThat(Printed.by(PetriNets::main)).isEqualToIgnoringNewLines("amber");
    assertThat(Printed.by(ForeignKeys::main))
        .contains(
            "DPO: dangling: a is deleted, but team(ann, a) is not",
            "SPO: {Team(b), Person(bo), team(bo, b)}");
    assertThat(Printed.by(FuzzySets::main).lines()).containsExactly("HIGH: [1, 1]", "LOW: [1, 1]");
  }

  @Test
  void theFirstSystemCountsTheNeighboursOfABlinker() {
    assertThat(Printed.by(FirstSystem::main).lines())
        .contains("a has 2", "b has 3", "d has 1", "e has 2", "<!DOCTYPE html>");
  }

  @Test
  void sierpinskiHasItsKnownSizes() {
    for (int n = 0, edges = 3; n <= 7; n++, edges *= 3) {
      assertThat(Printed.by(Sierpinski::main, "" + n).strip())
          .isEqualTo((edges + 3) / 2 + " nodes, " + edges + " edges");
    }
  }

  @Test
  void theSnippetsOfTheManualRun() {
    assertThat(Printed.by(Tour::main))
        .contains(
            "(Ann, Bo)",
            "Ann in ",
            "[Cy]",
            "1 edge",
            "fits the schema: false",
            "6 arrows, 16 states",
            "3 nodes, 2 edges",
            "rdfs9",
            "1 statement");
  }
}
