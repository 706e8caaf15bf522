package dev.poim.structures.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @Test
  void aWriteThatFailsMidwayLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("out.nt"), "old");
    OutputFile.Content failing =
        out -> {
          out.write("new".repeat(100_000));
          // A kill at this point would find the file whole.
          assertThat(file).hasContent("old");
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> new OutputFile(file).write(failing))
        .hasMessageContainingAll("out.nt", "No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.nt");
  }
}
