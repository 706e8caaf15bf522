package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.testing.Shared;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GrammarFilesTest extends WithFiles {
  private static final Path RELAY = DATA.resolve("relay.gps");

  @Test
  void aFolderIsASystem() {
    assertThat(poim("explore", RELAY + "/").output()).contains("states: 4", "transitions: 3");
    assertThat(poim("run", RELAY).output()).contains("tired(n2)");
  }

  @Test
  void theConvertedFileGivesTheSameCountsFromEachGraph() {
    Path grammar = Shared.path("data/groove/samples/append.gps");
    Path file = folder.resolve("append.poim");
    poim("convert", grammar, "--start", "append-2-list-2", "--output", file).output();
    assertThat(poim("explore", file).output()).contains("states: 28", "transitions: 40");
    assertThat(poim("explore", file, "--start", "start").output())
        .contains("states: 57", "transitions: 92")
        .isEqualTo(poim("explore", grammar, "--start", "start").output());
  }

  @Test
  void convertTakesAGrammarAsDataToo() {
    assertThat(poim("convert", "--data", Shared.path("data/agg/mutex.ggx")).output())
        .contains("sort next(src: Process, tgt: Process)", "rule takeRule {");
  }

  @Test
  void mistakesAreNamed() {
    poim("explore", RELAY, "--start", "other").assertFails(2, "no graph other; it has start");
    poim("explore", folder.resolve("none.gps")).assertFails(2, "no such file or folder");
    poim("convert", RELAY, "--output", folder.resolve("relay.ttl")).assertFails(2, ".poim file");
    poim("convert", "--data", DATA.resolve("people.ttl"), "--start", "x")
        .assertFails(2, "--start goes with");
  }
}
