package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatePageTest extends WithFiles {
  /** With k tokens left there are k matches, which all lead to one state. */
  @ParameterizedTest
  @ValueSource(ints = {3, 70})
  void thePageCountsAsTheTerminalDoes(int tokens) throws IOException {
    Path system =
        file(
            "s.poim",
            "model m { sort N } rule take { match { N(x) } delete { N(x) } } graph start { %s }"
                .formatted(
                    IntStream.range(0, tokens)
                        .mapToObj(i -> "N(n" + i + ")")
                        .collect(joining(" "))));
    Path page = folder.resolve("s.html");
    int transitions = tokens * (tokens + 1) / 2;

    assertThat(poim("explore", system, "--output", page).output().lines())
        .contains("states: " + (tokens + 1), "transitions: " + transitions);
    assertThat(page)
        .content()
        .contains((tokens + 1) + " states and " + transitions + " transitions.")
        .contains("take (" + tokens + " times)");
  }
}
