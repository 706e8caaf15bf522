package dev.poim.grammars;

import dev.poim.grammars.internal.agg.AggGrammar;
import dev.poim.grammars.internal.groove.GrooveGrammar;
import dev.poim.grammars.internal.text.Translation;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.systems.RewritingSystem;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A grammar of GROOVE (a {@code .gps} folder) or of AGG (a {@code .ggx} file), translated into the
 * language of systems. It is immutable.
 *
 * <p>Reading fails with an {@link InputException} that names the file and the feature where the
 * grammar needs something that has no translation.
 */
public final class Grammar {
  private final String name;
  private final Translation translation;

  private Grammar(Source source, Option<String> start) {
    this.name = source.name();
    this.translation =
        source
            .path()
            .filter(path -> Files.isDirectory(path) || extension(path).equals("gps"))
            .fold(
                () -> AggGrammar.translate(source, start),
                folder -> GrooveGrammar.translate(folder, start));
  }

  /** Is this the name of a grammar? */
  public static boolean isGrammar(Path path) {
    return List.of("gps", "ggx").contains(extension(path));
  }

  private static String extension(Path path) {
    return Source.extensionOf(path.toAbsolutePath().normalize().toString());
  }

  /** The grammar at a path. It starts from its own start graph. */
  public static Grammar read(Path path) {
    return read(Source.of(path), Option.none());
  }

  /** The grammar at a path. It starts from its graph of the given name. */
  public static Grammar read(Path path, String start) {
    return read(Source.of(path), Option.some(start));
  }

  /** The grammar in a source. Unless that is a folder, it is taken for one of AGG. */
  public static Grammar read(Source source, Option<String> start) {
    return new Grammar(source, start);
  }

  /** The text of a {@code .poim} file that means the same. */
  public String text() {
    return translation.text();
  }

  /** What the grammar has that was left out. */
  public List<String> warnings() {
    return translation.warnings().asJava();
  }

  /** The system that {@link #text} declares. */
  public RewritingSystem system() {
    return RewritingSystem.read(Source.ofText(name + " (converted)", text()));
  }

  /** Writes {@link #text} to a file, which appears whole or not at all. */
  public void write(Path file) {
    new OutputFile(file).write(out -> out.write(text()));
  }
}
