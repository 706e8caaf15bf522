package dev.poim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** An {@code --output} that the shell has opened is written to, never replaced. */
@EnabledOnOs(OS.LINUX)
class OutputStreamsIT extends WithFiles {
  private static final String TRIPLE = "<urn:x:a> <urn:x:p> <urn:x:b> .\n";
  private static final String CONVERT = "./poim convert --data d.nt --results nt --output ";

  private Shell shell;

  @BeforeEach
  void writeTheData() throws IOException {
    shell = Shell.in(folder);
    file("d.nt", TRIPLE);
    file("log", "before\n");
  }

  @Test
  void aLogIsAppendedTo() throws Exception {
    shell.run(CONVERT + "/dev/stdout >> log; " + CONVERT + "/dev/fd/3 3>> log").output();
    assertThat(folder.resolve("log")).hasContent("before\n" + TRIPLE + TRIPLE);
  }

  @Test
  void theShellWritesOnAfterTheResult() throws Exception {
    shell
        .run("ln -s /dev/stderr link; { echo a >&2; " + CONVERT + "link; echo b >&2; } 2> log")
        .output();
    assertThat(folder.resolve("log")).hasContent("a\n" + TRIPLE + "b\n");
  }

  @Test
  void aDescriptorThatIsOpenForReadingIsRefused() throws Exception {
    shell.run(CONVERT + "/dev/fd/3 3< log").assertFails(2, "/dev/fd/3", "not open for writing");
    assertThat(folder.resolve("log")).hasContent("before\n");
  }

  @Test
  void aNamedPipeStaysAPipe() throws Exception {
    assertThat(
            shell
                .run("mkfifo pipe; timeout 60 cat pipe & " + CONVERT + "pipe; wait; test -p pipe")
                .output())
        .isEqualTo(TRIPLE);
  }
}
