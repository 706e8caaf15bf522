package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest extends WithFiles {
  private static final String COUNTER =
      """
      model counter { sort N  partial n(N): int }
      graph start { n(a, 0) }
      graph late { n(b, 4) }
      rule up { match { n(x, k) where k < 5 } delete { n(x, k) } create { n(x, k + 1) } }
      program tooFar { 9 times { up } }
      """;
  private static final String FLIP =
      """
      model propertyGraphs
      rule flip { match { Edge(e, x, :KNOWS, y) } delete { Edge(e) } create { Edge(f, y, :KNOWN_BY, x) } }
      """;

  @Test
  void theOptionsChooseTheStartAndTheProgram() throws IOException {
    Path system = file("c.poim", COUNTER);
    assertThat(poim("run", system).output()).isEqualTo("model counter\nN(a)\nn(a, 5)\n");
    assertThat(poim("run", system, "--program", "up").output()).contains("n(a, 1)");
    Run timed = poim("run", system, "--start", "late", "--time", "--results", "none");
    assertThat(timed.output()).isEmpty();
    assertThat(timed.err()).matches("load: .* ms\nrun: .* ms, 1 steps\n");
    poim("run", system, "--start", "lat").assertFails(2, "no graph lat", "late");
    poim("run", system, "--program", "toofar").assertFails(2, "no program toofar", "tooFar");
    poim("run").assertFails(2, "name the system's file");
  }

  @Test
  void aLimitLeavesTheGraphSoFarAndAFailureNone() throws IOException {
    Path system = file("c.poim", COUNTER);
    Run stopped = poim("run", system, "--max-steps", 2);
    assertThat(stopped.exit()).isEqualTo(3);
    assertThat(stopped.out()).contains("n(a, 2)");
    assertThat(stopped.err()).contains("limit of 2 steps", "--max-steps");
    assertThat(poim("run", system, "--max-steps", 5).exit()).isZero();
    Path output = folder.resolve("out.facts");
    poim("run", system, "--program", "tooFar", "--output", output)
        .assertFails(1, "after 5 steps", "c.poim: line 5", "up has no match");
    assertThat(output).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"out.facts", "out.counter", "out.poim"})
  void whatARunWritesIsDataForTheNext(String name) throws IOException {
    Path system = file("c.poim", COUNTER);
    poim("run", system, "--program", "up", "--output", folder.resolve(name)).output();
    assertThat(poim("run", system, "--program", "up", "--data", folder.resolve(name)).output())
        .contains("n(a, 2)");
  }

  @Test
  void factsNeedNotNameTheirModel() throws IOException {
    assertThat(
            poim(
                    "run",
                    file("c.poim", COUNTER),
                    "--data",
                    file("x.txt", "n(x, 1)"),
                    file("y", "# more\nn(y, 7)"))
                .output())
        .contains("n(x, 5)", "n(y, 7)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g.cypher  | CREATE (a)-[:KNOWS]->(b)
          g.csv     | source,target,label\\na,b,KNOWS
          g.graphml | <graphml><key id="l" for="edge" attr.name="label"/><graph edgedefault="directed"><node id="a"/><node id="b"/><edge source="a" target="b"><data key="l">KNOWS</data></edge></graph></graphml>
          """)
  void aSystemRewritesAPropertyGraph(String name, String text) throws IOException {
    Path system = file("flip.poim", FLIP);
    Path data = file(name, text.replace("\\n", "\n"));
    assertThat(poim("run", system, "--data", data).output())
        .contains("CREATE", "[:KNOWN_BY]")
        .doesNotContain("KNOWS");
    assertThat(poim("run", system, "--data", data, "--results", "graphml").output())
        .contains("<graphml", "KNOWN_BY");
  }

  @Test
  void dataOfAnotherModelIsNamed() throws IOException {
    Path system = file("c.poim", COUNTER);
    poim("run", system, "--data", file("g.cypher", "CREATE (a)"))
        .assertFails(2, "propertyGraphs", "counter");
    poim("run", system, "--data", PEOPLE).assertFails(2, "rdf", "counter");
    poim("run", file("flip.poim", FLIP)).assertFails(2, "no graph start", "--data");
  }

  @Test
  void warningsOfSystemsAndOfPlainRulesArePrintedOnce() throws IOException {
    String rule = "match { Node(x) } unless { Edge(e, x, :T, y) } create { Edge(f, x, :T, y) }";
    Path data = file("g.cypher", "CREATE (a)");
    assertThat(
            poim(
                    "run",
                    file("s.poim", "model propertyGraphs rule r { " + rule + " }"),
                    "--program",
                    "r",
                    "--data",
                    data)
                .err())
        .containsOnlyOnce("warning:")
        .contains("y ");
    assertThat(poim("explain", "--data", data, "--semantics", "dpo", "-e", rule).err())
        .containsOnlyOnce("warning:");
    assertThat(poim("update", "--data", data, "-e", rule).err()).containsOnlyOnce("warning:");
  }
}
