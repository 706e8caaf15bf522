package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExploreCommandTest extends WithFiles {
  private static final Path PHILOSOPHERS = DATA.resolveSibling("systems/philosophers.poim");
  private static final String PREFIX = "PREFIX : <http://example.org/> ";

  @Test
  void aLimitLeavesACheckUnknown() {
    Run run = poim("explore", PHILOSOPHERS, "--max-states", 20);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out().lines()).contains("states: 20", "exclusive: unknown", "live: unknown");
    assertThat(run.err()).contains("--max-states");
  }

  @Test
  void aFailedLivenessCheckEndsInALoop() throws IOException {
    Path system =
        file(
            "s.poim",
            """
            model m { sort N  relation e(N, N)  relation at(N)  relation home(N) }
            graph start { at(a) e(a, b) e(b, c) e(c, b) e(c, d) home(d) }
            rule go { match { at(x) e(x, y) } delete { at(x) } create { at(y) } }
            pattern arrived { match { at(x) home(x) } }
            """);

    Run run = poim("explore", system, "--check", "sure: AF arrived");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("sure: fails\ntrace of 3 steps\n  1. go {x=a, y=b}\n     - at(a)\n     + at(b)\n")
        .endsWith("this is the state after step 1\n");
  }

  @Test
  void theTransitionsAreWrittenForOtherTools() throws IOException {
    poim("explore", PHILOSOPHERS, "--output", folder.resolve("s.aut"));
    poim("explore", PHILOSOPHERS, "--output", folder.resolve("s.dot"));
    poim("explore", PHILOSOPHERS, "--output", folder.resolve("s.html"));

    assertThat(Files.readAllLines(folder.resolve("s.aut")))
        .hasSize(1139)
        .startsWith("des (0, 1138, 275)", "(0, \"goHungry\", 1)");
    assertThat(Files.readAllLines(folder.resolve("s.dot")))
        .filteredOn(line -> line.contains("->"))
        .hasSize(1138);
    assertThat(folder.resolve("s.html")).content().contains("live fails", "getLeft", "plato");
    poim("explore", PHILOSOPHERS, "--output", "s.png").assertFails(2, ".aut");
  }

  @Test
  void aSparqlUpdateTakesOneStepForEachSolution() throws IOException {
    Run run =
        poim(
            "explore",
            "--data",
            file("d.ttl", PREFIX + ":a :n 0 . :b :n 0 ."),
            "--query",
            file(
                "up.ru",
                PREFIX
                    + "DELETE { ?c :n ?n } INSERT { ?c :n ?m ; :log [] } WHERE { ?c :n ?n FILTER(?n < 2) BIND(?n + 1 AS ?m) }"),
            "--pattern",
            file("full.rq", PREFIX + "ASK { :a :n 2 }"),
            "--check",
            "AG !full",
            "--output",
            folder.resolve("s.html"));

    assertThat(run.out().lines())
        .as(run.err())
        .contains("states: 9", "transitions: 12", "AG !full: fails", "trace of 2 steps", "  2. up");
    assertThat(folder.resolve("s.html")).content().contains("up");
  }

  @Test
  void aCypherUpdateTakesOneStepForEachRow() throws IOException {
    String out =
        poim(
                "explore",
                "--data",
                file("d.cypher", "CREATE (:C {n: 0}), (:C {n: 0})"),
                "-e",
                "MATCH (c:C) WHERE c.n < 2 SET c.n = c.n + 1",
                "--query",
                file("drop.cypher", "MATCH (c:C {n: 2}) DETACH DELETE c"),
                "--pattern",
                file("any.cypher", "MATCH (c) RETURN c"),
                "--check",
                "empties: AF !any")
            .output();

    // The multisets of two from 0, 1, 2 and gone.
    assertThat(out.lines()).contains("states: 10", "transitions: 15", "empties: holds");
  }

  @Test
  void optionsThatDoNotGoTogetherAreRefused() {
    poim("explore", PHILOSOPHERS, "-e", "MATCH (n) DELETE n").assertFails(2, "not both");
    poim("explore", "-e", "MATCH (n) RETURN n").assertFails(2, "changes nothing");
    poim("explore", PHILOSOPHERS, "--check", "AG !shard").assertFails(2, "shared");
    poim("explore", PHILOSOPHERS, "--max-states", 0).assertFails(2, "--max-states");
  }
}
