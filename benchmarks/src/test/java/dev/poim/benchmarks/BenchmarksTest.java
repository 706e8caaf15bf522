package dev.poim.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * At a tiny size, to see that each suite works. A suite fails by itself if a peer's result has
 * another size.
 */
@Tag("heavy")
class BenchmarksTest {
  @ParameterizedTest
  @CsvSource({
    "load, RDF4J",
    "queries, Four-cycle",
    "everyday, Top ten",
    "duckdb, Two keys",
    "migration, flattened",
    "engine, Speed-up",
    "write, Turtle",
    "isomorphism, two rings",
    "rewriting, Sierpinski",
    "steps, Epidemic",
    "explore, append-2-list-3",
    "real, Grandparents",
    "lsqb, Neo4j",
    "analysis, pacman2",
    "closure, RDFS"
  })
  void theEnginesAgree(String suite, String row) throws Exception {
    if (suite.matches("analysis|explore|real|lsqb|closure")) {
      assertThat(Shared.path("data")).isDirectory();
    }
    PrintStream original = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Benchmarks.main(new String[] {"3000", suite});
    } finally {
      System.setOut(original);
    }
    assertThat(printed.toString(UTF_8)).contains(row).doesNotContain("Skipped");
  }
}
