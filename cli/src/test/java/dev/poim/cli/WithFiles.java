package dev.poim.cli;

import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** The example files, and an empty folder for those that a test writes. */
abstract class WithFiles {
  static final Path DATA = Shared.checkout().resolve("examples/data");
  static final Path PEOPLE = DATA.resolve("people.ttl");

  @TempDir Path folder;

  final Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
