package dev.poim.grammars.internal.groove;

import static java.util.Objects.requireNonNull;

import dev.poim.structures.io.InputException;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of a grammar, by their names. A dot in a name stands for a subfolder. */
final class Folder {
  final Path path;
  private final Seq<Path> files;

  Folder(Path path) {
    this.path = path;
    if (Files.isRegularFile(path)) {
      throw new InputException(path.toString(), "a grammar of GROOVE is a folder; unpack this one");
    }
    try (Stream<Path> all = Files.walk(path.resolve("."))) {
      this.files =
          Vector.ofAll(all.filter(Files::isRegularFile))
              .map(file -> path.resolve(".").relativize(file))
              .reject(file -> Vector.ofAll(file).exists(part -> part.toString().startsWith(".")));
    } catch (IOException failure) {
      throw InputException.of(path.toString(), failure);
    } catch (UncheckedIOException failure) {
      throw InputException.of(path.toString(), requireNonNull(failure.getCause()));
    }
  }

  /** Its own name, without {@code .gps}. */
  String name() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName())
        .replaceFirst("(?i)\\.gps$", "");
  }

  Map<String, Path> files(String extension) {
    Map<String, Path> found = new TreeMap<>();
    for (Path file : files) {
      String name = Vector.ofAll(file).mkString(".");
      if (name.endsWith("." + extension)) {
        found.put(name.substring(0, name.lastIndexOf('.')), path.resolve(file));
      }
    }
    return found;
  }
}
