package dev.poim.cli;

import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.RdfReader;
import dev.poim.structures.io.Source;
import io.vavr.collection.Vector;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How input files are read. */
final class ReadOptions {
  @Option(
      names = "--syntax",
      paramLabel = "FORMAT",
      order = 20,
      description =
          "The format of the data, where its name and content mislead: ttl, nt, nq, trig, jsonld, rdfxml.")
  private @Nullable String syntax;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 21,
      description =
          "The encoding of input that does not declare its own, such as windows-1252. The default is UTF-8.")
  private @Nullable String encoding;

  Source source(String name, Console console) {
    Source source = console.source(name);
    try {
      return encoding == null ? source : source.withEncoding(Charset.forName(encoding));
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(
          "--encoding " + encoding + " is not known; try UTF-8, windows-1252 or ISO-8859-1");
    }
  }

  RdfData read(String file, Console console) {
    return read(List.of(file), console);
  }

  RdfData read(List<String> files, Console console) {
    RdfReader detecting = Rdf.reader().withWarnings(console::warn);
    RdfReader reader =
        syntax == null
            ? detecting
            : detecting.withFormat(
                RdfFormat.named(syntax)
                    .getOrElseThrow(
                        () ->
                            new UsageException(
                                "--syntax "
                                    + syntax
                                    + " is not known; use one of "
                                    + Format.of(Format.Shape.GRAPH).mkString(", "))));
    return new RdfData(
        RdfDocument.merge(Vector.ofAll(files).map(file -> reader.read(source(file, console)))),
        Vector.empty());
  }
}
