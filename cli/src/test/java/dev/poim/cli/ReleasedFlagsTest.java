package dev.poim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.poim.cli.internal.commands.PoimCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each line of {@code flags.txt} is a command of a release, and the flags that it took. */
class ReleasedFlagsTest {
  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void everyCommandKeepsItsFlags(String release) throws IOException {
    var commands = PoimCommand.commandLine().getSubcommands();
    List<String> lines =
        Files.readAllLines(ReleasedFilesTest.STORED.resolveSibling(release).resolve("flags.txt"));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      List<String> words = Splitter.on(' ').splitToList(line);
      assertThat(commands).containsKey(words.get(0));
      assertThat(commands.get(words.get(0)).getCommandSpec().optionsMap().keySet())
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()));
    }
  }
}
