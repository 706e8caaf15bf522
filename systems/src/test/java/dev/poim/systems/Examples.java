package dev.poim.systems;

import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The systems that come with the project. */
final class Examples {
  private Examples() {}

  static Path path(String name) {
    return Shared.checkout().resolve("examples/systems").resolve(name + ".poim");
  }

  static RewritingSystem read(String name) {
    return RewritingSystem.read(path(name));
  }

  static List<Path> all() throws IOException {
    try (Stream<Path> files = Files.list(path("any").getParent())) {
      return files.filter(file -> file.toString().endsWith(".poim")).sorted().toList();
    }
  }
}
