package dev.poim.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemExploration;
import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** GROOVE's own counts for its samples. {@code -Dpoim.allGrammars=true} adds the large ones. */
class GrooveSamplesTest {
  private static final int MOST_QUICK_TRANSITIONS = 300;

  /** Steps that differ only in a node which connects two others. GROOVE counts them as one. */
  private static final Map<String, Integer> REPEATED_STEPS =
      Map.of("priorities.gps start", 1, "variables.gps start", 104);

  private final Map<String, RewritingSystem> systems = new HashMap<>();

  @Test
  void theStatesAndTransitionsAreThoseOfGroove() throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Shared.path("data/groove/counts.tsv")).stream()
            .skip(1)
            .map(Splitter.on('\t')::splitToList)
            .filter(row -> Boolean.getBoolean("poim.allGrammars") || isQuick(row))
            .toList();
    assertThat(rows).hasSizeGreaterThan(40).allSatisfy(this::check);
  }

  /** The graphs of Sierpinski's triangle are few but large. */
  private static boolean isQuick(List<String> row) {
    return Integer.parseInt(row.get(3))
        <= (row.get(0).startsWith("sierpinsky") ? 5 : MOST_QUICK_TRANSITIONS);
  }

  private void check(List<String> row) {
    RewritingSystem system =
        systems.computeIfAbsent(
            row.get(0), name -> Grammar.read(Shared.path("data/groove/samples/" + name)).system());
    int states = Integer.parseInt(row.get(2));
    SystemExploration space =
        system.exploring().from(system.graph(row.get(1))).maxStates(states + 1).result();
    assertThat(space.states()).isEqualTo(states);
    // GROOVE draws a loop at each state for each pattern that it has.
    long loops =
        IntStream.range(0, system.patterns().isEmpty() ? 0 : states)
            .mapToObj(space::state)
            .flatMap(graph -> system.patterns().stream().filter(one -> one.count(graph) > 0))
            .count();
    assertThat(space.transitions() + loops)
        .isEqualTo(
            Long.parseLong(row.get(3))
                + REPEATED_STEPS.getOrDefault(row.get(0) + " " + row.get(1), 0));
  }
}
