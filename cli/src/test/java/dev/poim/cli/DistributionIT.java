package dev.poim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String MANY =
      "seq 300000 | sed 's|.*|<urn:x:&> <urn:x:p> \"&\" .|' > many.nt\n";

  private Shell shell;

  @BeforeEach
  void openShell(@TempDir Path folder) throws IOException {
    shell = Shell.in(folder);
  }

  @Test
  void theArchiveRunsFromAnyFolderThroughALink() throws Exception {
    String script =
        "mkdir 'a b' bin; tar -xzf '%s.tar.gz' -C 'a b'; ln -s '../a b/poim/bin/poim' bin/p; bin/p --version"
            .formatted(Shell.DISTRIBUTION);
    assertThat(shell.run(script).output()).startsWith("poim 0.");
  }

  @Test
  void standardInputAndAccentsWorkInTheCLocale() throws Exception {
    Run run =
        shell.run(
            """
        export LC_ALL=C
        echo '<urn:x:a> <urn:x:p> "é" .' | ./poim convert --data - --output 'é #1.ttl'
        ./poim query --data 'é #1.ttl' -e 'SELECT ?o { ?s ?p ?o, "é" }' --results tsv
        """);
    assertThat(run.output()).isEqualTo("?o\n\"é\"\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    Run run =
        shell.run(
            MANY + "{ ./poim convert --data many.nt; echo $? > code; } | head -n 1; cat code");
    assertThat(run.output()).endsWith("\n0\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void runningOutOfMemoryIsExitCode3() throws Exception {
    shell
        .run(
            MANY
                + "JAVA_OPTS=\"$JAVA_OPTS -Xmx96m\" ./poim query --data many.nt -e 'SELECT * { ?a ?b ?c . ?d ?e ?f }'")
        .assertFails(3, "out of memory", "JAVA_OPTS");
  }
}
