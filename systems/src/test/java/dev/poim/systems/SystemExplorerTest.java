package dev.poim.systems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Truth;
import dev.poim.structures.io.InputException;
import io.vavr.collection.Vector;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SystemExplorerTest {
  private static final String ENDLESS =
      """
      graph start { w(c, 0) }
      rule up { match { w(c, n) } delete { w(c, n) } create { w(c, n + 1) } }
      pattern seven { match { w(c, 7) } }
      pattern negative { match { w(c, n) where n < 0 } }
      """;

  private static Graph table(RewritingSystem system, int seats) {
    return system.parseGraph(
        IntStream.range(0, seats)
            .mapToObj(
                i ->
                    "left(p%1$d, f%1$d) right(p%1$d, f%2$d) think(p%1$d)"
                        .formatted(i, (i + 1) % seats))
            .collect(joining(" ")));
  }

  @Test
  void thePhilosophersGetStuckUnderTheirOwnNames() {
    RewritingSystem system = Examples.read("philosophers");

    SystemExploration found = system.exploring().result();

    assertThat(found.states()).isEqualTo(275);
    assertThat(found.truth("exclusive")).isEqualTo(Truth.HOLDS);
    assertThat(found.trace("exclusive")).isEmpty();
    assertThat(found.trace("live").orElseThrow())
        .hasSize(10)
        .filteredOn(step -> step.rule().equals("getLeft"))
        .map(step -> step.matches().get(0).getString("p"))
        .containsExactlyInAnyOrder("kant", "hume", "locke", "mill", "plato");
    NaiveSpace.assertIsDerivation(system, found.generic().trace("live").get());
  }

  @Test
  void theFerrymanNeedsSevenCrossingsAndTakesTheGoatFirst() {
    SystemExploration found = Examples.read("ferryman").exploring().result();

    assertThat(found.checks()).map(found::truth).containsOnly(Truth.HOLDS);
    var solution = found.trace("solvable").orElseThrow();
    assertThat(solution).hasSize(7);
    assertThat(solution.get(0).matches().get(0).getString("c")).isEqualTo("goat");
  }

  /** A message is unsent, in one of the inboxes on its way, or gone: 3 · 7 · 3 · 5 · 3 states. */
  @Test
  void theRingElectsItsGreatestProcess() {
    SystemExploration found = Examples.read("leader-election").exploring().result();

    assertThat(found.states()).isEqualTo(945);
    assertThat(found.checks()).hasSize(3).map(found::truth).containsOnly(Truth.HOLDS);
  }

  /** Without isomorphism all the rotations count; five is prime, and three states are symmetric. */
  @Test
  void isomorphismCanBeSwitchedOff() {
    SystemExplorer explorer = Examples.read("philosophers").exploring().isomorphism(false);

    assertThat(explorer.result().states()).isEqualTo(3 + 5 * (275 - 3));
  }

  @Test
  void threadsDoNotChangeTheNumbering() {
    RewritingSystem system = Examples.read("philosophers");
    Graph start = table(system, 8);
    var explorer = system.exploring().from(start).generic();

    var alone = explorer.withThreads(1).from(start.structure());
    var together = explorer.withThreads(3).from(start.structure());

    assertThat(together.states()).isEqualTo(alone.states()).isEqualTo(13_006);
    assertThat(Vector.range(0, alone.states()))
        .allMatch(state -> alone.transitionsFrom(state).equals(together.transitionsFrom(state)));
  }

  @Test
  void aBugIsFoundInAnEndlessSpace() {
    SystemExploration found =
        Systems.parse(ENDLESS + "check safe { AG !seven } check goal { EF seven }")
            .exploring()
            .result();

    assertThat(found.ending()).isEqualTo(Ending.DECIDED);
    assertThat(found.checks()).map(found::truth).containsExactly(Truth.FAILS, Truth.HOLDS);
    assertThat(found.trace("safe").orElseThrow()).hasSize(7);
  }

  @Test
  void whatALimitHidesIsUnknown() {
    RewritingSystem system = Systems.parse(ENDLESS + "check safe { AG !negative }");
    var explorer = system.exploring().generic();
    var start = system.start().structure();

    assertThat(
            Vector.of(
                    explorer.withMaxStates(9),
                    explorer.withMaxDepth(9),
                    explorer.withTimeLimit(Duration.ZERO))
                .map(limited -> limited.from(start)))
        .allMatch(found -> found.truth("safe") == Truth.UNKNOWN && found.deadlocks() == 0)
        .map(found -> found.ending())
        .containsExactly(Ending.STATES, Ending.DEPTH, Ending.TIME);
  }

  @Test
  void aFormulaThatIsWrongSaysWhere() {
    SystemExplorer explorer = Systems.parse(ENDLESS).exploring();

    assertThatThrownBy(() -> explorer.checking("mine", "AG !sevn").result())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine", "sevn", "seven");
    assertThatThrownBy(() -> explorer.checking("mine", "AG seven seven"))
        .isInstanceOf(InputException.class);
  }
}
