package dev.poim.systems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExampleSystemsTest {
  private static Set<String> firsts(Graph graph, String relation) {
    return graph.facts(relation).stream()
        .map(fact -> fact.get(0).toString())
        .collect(Collectors.toSet());
  }

  @Test
  void eachIsShortAndGivesNoWarning() throws IOException {
    for (Path file : Examples.all()) {
      assertThat(Files.readAllLines(file).size()).as("%s", file).isLessThanOrEqualTo(40);
      assertThat(RewritingSystem.read(file).warnings()).isEmpty();
    }
  }

  @Test
  void aPetriNetFiresAsItsMatrixSays() {
    var system = Examples.read("petri");
    var fire = system.rule("fire");
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      int[] marking = random.ints(4, 0, 3).toArray();
      int inputs = random.nextInt(16);
      int outputs = random.nextInt(16);
      StringBuilder text = new StringBuilder("Transition(t) ");
      for (int place = 0; place < 4; place++) {
        text.append("Place(p%d) ".formatted(place));
        text.append((inputs >> place & 1) == 0 ? "" : "input(p%d, t) ".formatted(place));
        text.append((outputs >> place & 1) == 0 ? "" : "output(t, p%d) ".formatted(place));
        for (int token = 0; token < marking[place]; token++) {
          text.append("Token(k%d_%d, p%d) ".formatted(place, token, place));
        }
      }
      var after =
          system.running().program(fire.name()).from(system.parseGraph(text.toString())).outcome();
      boolean isEnabled =
          IntStream.range(0, 4).allMatch(place -> marking[place] >= (inputs >> place & 1));
      assertThat(after.result().isDefined()).isEqualTo(isEnabled);
      for (int place = 0; place < 4 && isEnabled; place++) {
        var name = Local.named("p" + place);
        assertThat(after.last().facts("Token").stream().filter(fact -> fact.get(1).equals(name)))
            .hasSize(marking[place] - (inputs >> place & 1) + (outputs >> place & 1));
      }
    }
    assertThat(system.run().facts("Token")).hasSize(5);
  }

  @Test
  void lifeAgreesWithAnArray() {
    var system = Examples.read("life");
    assertThat(firsts(system.run(), "alive")).containsExactlyInAnyOrder("b", "e", "h");
    int side = 8;
    Random random = new Random(2);
    int[] board = random.ints((long) side * side, 0, 2).toArray();
    IntBinaryOperator at = (x, y) -> Math.floorMod(x, side) * side + Math.floorMod(y, side);
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < board.length; cell++) {
      for (int[] offset : new int[][] {{0, 1}, {1, -1}, {1, 0}, {1, 1}}) {
        text.append(
            "near(c%d, c%d) "
                .formatted(cell, at.applyAsInt(cell / side + offset[0], cell % side + offset[1])));
      }
      text.append(board[cell] == 1 ? "alive(c" + cell + ") " : "");
    }
    Graph graph = system.parseGraph(text.toString());
    for (int generation = 0; generation < 4; generation++) {
      int[] old = board.clone();
      for (int cell = 0; cell < board.length; cell++) {
        int block = 0;
        for (int i = 0; i < 9; i++) {
          block += old[at.applyAsInt(cell / side + i / 3 - 1, cell % side + i % 3 - 1)];
        }
        board[cell] = block == 3 || (block == 4 && old[cell] == 1) ? 1 : 0;
      }
      graph = system.running().program("generation").from(graph).result();
      assertThat(firsts(graph, "alive"))
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, board.length)
                  .filter(cell -> board[cell] == 1)
                  .mapToObj(cell -> "c" + cell)
                  .toList());
    }
  }

  @Test
  void sierpinskiHasItsKnownCounts() {
    Graph last = Examples.read("sierpinski").run();
    assertThat(last.facts("triangle")).hasSize(81);
    assertThat(last.facts("Point")).hasSize(123);
  }

  @Test
  void twoColouringSucceedsExactlyWhereBruteForceDoes() {
    var system = Examples.read("two-colouring");
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      int[] ends = random.ints(12, 0, 8).toArray();
      Graph graph =
          system.parseGraph(
              IntStream.range(0, 6)
                  .mapToObj(i -> "e(n%d, n%d)".formatted(ends[2 * i], ends[2 * i + 1]))
                  .collect(joining(" ")));
      boolean isBipartite =
          IntStream.range(0, 256)
              .anyMatch(
                  sides ->
                      IntStream.range(0, 6)
                          .allMatch(
                              i -> (sides >> ends[2 * i] & 1) != (sides >> ends[2 * i + 1] & 1)));
      var outcome = system.running().from(graph).outcome();
      assertThat(outcome.result().isDefined()).isEqualTo(isBipartite);
      outcome
          .result()
          .forEach(
              coloured -> assertThat(coloured.facts("colour")).hasSameSizeAs(graph.facts("N")));
    }
  }

  @Test
  void aFlipGivesTheOtherDiagonal() {
    var system = Examples.read("edge-flip");
    assertThat(
            system
                .run()
                .isIsomorphicTo(
                    system.parseGraph(
                        "E(ab, a, b) E(ac, a, c) E(bd, b, d) E(cd, c, d) E(bc, b, c) T(s, ab, bc, ac) T(t, bc, cd, bd)")))
        .isTrue();
  }

  @Test
  void fusedSpidersHaveTheSumOfTheirPhases() {
    var system = Examples.read("spider-fusion");
    var expected =
        system.parseGraph(
            "Spider(g, \"green\") Spider(r, \"red\") phase(g, 2) phase(r, 4) Wire(w, g, r)");
    for (int seed = 0; seed < 5; seed++) {
      assertThat(system.running().seed(seed).result().isIsomorphicTo(expected)).isTrue();
    }
  }

  @Test
  void theMutexTakesFiveStepsAProcessAndLeavesARingWithOneToken() {
    var outcome = Examples.read("mutex").running().outcome();
    assertThat(outcome.steps()).isEqualTo(4_999);
    assertThat(outcome.last().size()).isEqualTo(2_002);
    assertThat(outcome.last().facts("token")).hasSize(1);
    Map<Element, Element> next =
        outcome.last().facts("next").stream()
            .collect(Collectors.toMap(fact -> fact.get(0), fact -> fact.get(1)));
    assertThat(Stream.<Element>iterate(Local.named("p1"), next::get).limit(1_001).distinct())
        .hasSize(1_000);
  }
}
