package dev.poim.systems.internal.meaning;

import dev.poim.structures.io.Source;
import dev.poim.structures.models.Value;
import dev.poim.systems.internal.syntax.Declaration;
import dev.poim.systems.internal.syntax.FileParser;
import dev.poim.systems.internal.syntax.Name;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Reads a file with all that it imports. A file that is imported twice counts once. */
final class Imports {
  private static final int DEEPEST = 100;

  private final Set<Path> seen = new HashSet<>();

  private Imports() {}

  static Seq<Declaration> read(Source source) {
    return new Imports().read(source, 0);
  }

  private Seq<Declaration> read(Source source, int depth) {
    if (source.path().exists(file -> !seen.add(identity(file)))) {
      return Vector.empty();
    }
    return FileParser.parse(source)
        .flatMap(
            declaration ->
                declaration instanceof Declaration.Import other
                    ? read(beside(source, other.name(), depth), depth + 1)
                    : Vector.of(declaration));
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath();
    }
  }

  private static Source beside(Source source, Name name, int depth) {
    if (depth == DEEPEST) {
      throw name.place().fault("imports are nested beyond the limit of " + DEEPEST);
    }
    Path file =
        Try.of(() -> source.path().getOrElse(Path.of("")).resolveSibling(name.text()))
            .filter(Files::isRegularFile)
            .getOrElseThrow(
                () ->
                    name.place()
                        .fault(
                            "there is no file %s beside this one"
                                .formatted(Value.of(name.text()))));
    return Source.of(file);
  }
}
