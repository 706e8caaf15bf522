package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class UpdateCommandTest extends WithFiles {
  @Test
  void aConstructAsAnUpdateGivesThePushout() {
    assertThat(
            poim(
                    "update",
                    "--data",
                    DATA.resolve("people.ttl"),
                    "--query",
                    DATA.resolve("cards.rq"),
                    "--results",
                    "nt")
                .output()
                .lines())
        .hasSize(12);
  }

  @Test
  void aRefusedUpdateWritesNothing() throws IOException {
    Path out = file("out.cypher", "as it was");
    poim(
            "update",
            "--data",
            DATA.resolve("films.cypher"),
            "-e",
            "MATCH (p)-->(m) SET m.star = p.name",
            "--output",
            out)
        .assertFails(2, "conflict", "star");
    poim(
            "update",
            "--data",
            DATA.resolve("films.cypher"),
            "-e",
            "MATCH (m:Movie) DELETE m",
            "--output",
            out)
        .assertFails(2, "dangling", "DETACH");
    assertThat(out).hasContent("as it was");
  }
}
