package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulateCommandTest extends WithFiles {
  private static final Path EPIDEMIC = Shared.checkout().resolve("examples/systems/epidemic.poim");

  @Test
  void theTableHasTheTimeAndTheMeanOfEachPattern() {
    List<String> rows =
        poim(
                "simulate",
                EPIDEMIC,
                "--until",
                "0.3",
                "--every",
                "0.1",
                "--runs",
                "7",
                "--results",
                "csv")
            .output()
            .lines()
            .toList();
    assertThat(rows)
        .hasSize(5)
        .startsWith("time,susceptible,infected,recovered", "0.0,9.0,1.0,0.0");
    assertThat(rows.get(4)).startsWith("0.3,");
    assertThat(
            Splitter.on(',')
                .splitToStream(rows.get(4))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .sum())
        .isBetween(9.9999, 10.0001);
  }

  @Test
  void aPlotHasALineAndABandForEachPatternAndKeepsNamesAsText() throws IOException {
    Path system =
        file("s.poim", Files.readString(EPIDEMIC).replace("pattern infected", "pattern `<b>&`"));
    for (String name : List.of("p.svg", "p.html")) {
      poim(
              "simulate",
              system,
              "--until",
              "5",
              "--every",
              "1",
              "--runs",
              "5",
              "--output",
              folder.resolve(name))
          .output();
      String text = Files.readString(folder.resolve(name));
      assertThat(text).contains("&lt;b&gt;&amp;").doesNotContain("<b>", "NaN");
      assertThat(text.lines().filter(line -> line.startsWith("<poly"))).hasSize(6);
    }
  }

  @Test
  void timesThatMakeNoSenseAreRefused() {
    poim("simulate", EPIDEMIC, "--until", "1", "--every", "0").assertFails(2, "--every");
    poim("simulate", EPIDEMIC, "--until", "-1", "--every", "1").assertFails(2, "--until");
    poim("simulate", EPIDEMIC, "--until", "1e9", "--every", "1").assertFails(3, "limit");
  }
}
