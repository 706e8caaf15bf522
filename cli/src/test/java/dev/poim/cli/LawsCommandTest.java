package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.testing.Shared;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LawsCommandTest extends WithFiles {
  @Test
  void trueModelsOfEveryKindObeyAllTheLaws() {
    Run run =
        poim(
            "laws",
            Shared.checkout().resolve("cli/src/test/resources/systems/models.poim"),
            "--tries",
            4);
    assertThat(run.output().lines())
        .contains(
            "model simplicial",
            "model propertyGraphs",
            "  pushout complement: its square is a pushout: holds")
        .allMatch(line -> line.startsWith("model ") || line.endsWith(": holds"));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFaultyFileOrOptionIsNamed() throws IOException {
    poim("laws", file("m.poim", "model m { sort E(src: W) }"))
        .assertFails(2, "m.poim", "line 1", "W");
    poim("laws", file("n.poim", "model m { sort V }"), "--tries", 0).assertFails(2, "--tries");
  }
}
