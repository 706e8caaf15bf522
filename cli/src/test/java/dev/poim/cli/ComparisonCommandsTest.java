package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** {@code iso}, {@code entails} and {@code core}. */
class ComparisonCommandsTest extends WithFiles {
  @Test
  void noIsExitCode1WithAReason() throws IOException {
    Path one = file("one.ttl", "<urn:a> <urn:p> <urn:b>, _:x .");
    Path two = file("two.ttl", "_:y <urn:p> <urn:b> .");
    assertThat(poim("entails", one, two).output()).isEqualTo("entailed\n_:y -> <urn:a>\n");
    assertThat(poim("entails", two, one))
        .matches(
            run ->
                run.exit() == 1
                    && run.out().startsWith("not entailed")
                    && run.out().contains("<urn:a>"));
    assertThat(poim("iso", one, two))
        .matches(run -> run.exit() == 1 && run.out().contains("only the first graph has"));
    assertThat(poim("core", one, "--results", "nt").output())
        .isEqualTo("<urn:a> <urn:p> <urn:b> .\n");
  }
}
