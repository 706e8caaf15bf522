package dev.poim.structures.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.poim.structures.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    file = Files.writeString(folder.resolve("out.nt"), "old");
  }

  private static void write(Path name, String text) {
    new OutputFile(name).write(out -> out.write(text));
  }

  private Path link(String name, String target) throws IOException {
    return Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWriteThatFailsMidwayLeavesTheFileAsItWas(boolean hasTwoNames, @TempDir Path elsewhere)
      throws IOException {
    if (hasTwoNames) {
      Files.createLink(elsewhere.resolve("twin"), file);
    }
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

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsOwnerGroupAndMode() throws IOException {
    // Only root can give a file away; anybody else checks the mode.
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 4321);
      Files.setAttribute(file, "unix:gid", 8765);
    }
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw--w-r--"));
    var before = Files.readAttributes(file, "unix:uid,gid,mode");
    Object oldFile = Files.getAttribute(file, "fileKey");
    write(file, "n");
    assertThat(file).hasContent("n");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    assertThat(Files.getAttribute(file, "fileKey")).as("renamed into place").isNotEqualTo(oldFile);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50_000})
  @DisabledOnOs(OS.WINDOWS)
  void everyHardLinkSeesTheNewContent(int times) throws IOException {
    Path twin = Files.createLink(folder.resolve("twin.nt"), file);
    write(file, "fresh".repeat(times));
    assertThat(Files.readString(twin)).isEqualTo("fresh".repeat(times));
    assertThat(Files.isSameFile(file, twin)).isTrue();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.nt", "twin.nt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.nt", "absent.nt"})
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedAndStay(String end) throws IOException {
    Files.createDirectories(folder.resolve("a/b"));
    link("short", "a/b");
    Path second = link("a/b/second", "../../" + end);
    Path first = link("first", "short/second");
    write(first, "new");
    assertThat(folder.resolve(end)).hasContent("new");
    assertThat(first).isSymbolicLink();
    assertThat(second).isSymbolicLink();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkThatLeadsNowhereIsRefusedBeforeTheWork() throws IOException {
    Path lost = link("lost.nt", "absent/out.nt");
    assertThatThrownBy(() -> new OutputFile(lost))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lost.nt", "absent/out.nt", "does not exist");
    Path loop = link("loop.nt", "loop.nt");
    assertThatThrownBy(() -> new OutputFile(loop)).hasMessageContainingAll("loop.nt", "circle");
  }

  @Test
  void aProtectedFileIsReplacedOnlyByWhoMayWriteIt() {
    assumeTrue(file.toFile().setReadOnly());
    if (Files.isWritable(file)) {
      write(file, "new");
      assertThat(file).hasContent("new");
    } else {
      assertThatThrownBy(() -> write(file, "new")).hasMessageContaining("permission denied");
      assertThat(file).hasContent("old");
    }
  }
}
