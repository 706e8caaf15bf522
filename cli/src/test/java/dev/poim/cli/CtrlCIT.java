package dev.poim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ctrl-C ends a run, a search and a simulation with what they have. */
@EnabledOnOs(OS.LINUX)
class CtrlCIT extends WithFiles {
  @ParameterizedTest
  @CsvSource({
    "run --max-steps 9000000000000 --output o.facts, running, o.facts, 'e(c, c)'",
    "explore --max-states 2000000000, exploring, out, states: ",
    "simulate --until 1e9 --every 1e4 --output o.csv, simulating, o.csv, '0.0,1.0'"
  })
  void whatThereIsSoFarIsWritten(String call, String progress, String output, String expected)
      throws Exception {
    // A shell's background job ignores SIGINT, and hands that on to what it starts.
    List<String> words =
        new ArrayList<>(
            List.of(
                "env", "--default-signal=INT", Shell.DISTRIBUTION.resolve("bin/poim").toString()));
    words.addAll(Splitter.on(' ').splitToList(call));
    words.add(4, file("s.poim", StoppingTest.COUNTER).toString());
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_OPTS", "-Dpoim.terminal=true");
    Process process = builder.start();
    try {
      while (process.isAlive() && !new String(Files.readAllBytes(err), UTF_8).contains(progress)) {
        Thread.sleep(50);
      }
      new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
      assertThat(process.waitFor()).as(Files.readString(err)).isEqualTo(3);
    } finally {
      process.destroyForcibly();
    }
    assertThat(err).content().contains("error: interrupted");
    assertThat(folder.resolve(output)).content().contains(expected);
  }
}
