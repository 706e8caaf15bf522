package dev.poim.cli.internal.options;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.cli.internal.data.Result;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.Source;
import dev.poim.systems.RewritingSystem;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes, and in which format. */
public final class OutputOptions {
  @Option(
      names = "--results",
      completionCandidates = Completions.Results.class,
      paramLabel = "FORMAT",
      order = 50,
      description = {
        "RDF: ttl (default), nt, nq, trig, jsonld, rdfxml.",
        "Property graphs: cypher (default), graphml. Declared models: facts.",
        "Tables: text (default), csv, tsv, json, xml.",
        "none computes the result and writes nothing."
      })
  private @Nullable String results;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "X",
      order = 51,
      description = "Write to X, whole or not at all, in the format that its name implies.")
  private @Nullable String output;

  @Option(
      names = "--verbatim",
      order = 52,
      description = "In CSV, leave alone the strings that a spreadsheet would run as formulas.")
  private boolean verbatim;

  public interface Destination {
    void write(Result result) throws IOException;
  }

  /** Checks the options, so that a mistake in them shows before the work is done. */
  public Destination open(Format.Shape shape, ReadOptions reading, Console console) {
    return open(shape, name -> reading.model(name, console).isDefined(), console);
  }

  /** The same for a graph of a system, whose file may end in the name of one of its models. */
  public Destination open(RewritingSystem system, ReadOptions reading, Console console) {
    return open(
        Format.Shape.GRAPH,
        name ->
            name.equals("poim")
                || system.models().stream()
                    .anyMatch(model -> model.signature().name().equalsIgnoreCase(name))
                || reading.model(name, console).isDefined(),
        console);
  }

  /** Writes the text of a system, which has no other format. */
  public void writeSystem(String text, Console console) throws IOException {
    OutputFile file = output == null || output.equals("-") ? null : new OutputFile(output);
    boolean isStream = file == null || file.isNamelessStream();
    if (results != null
        || (file != null && !isStream && !Source.extensionOf(file.name()).equals("poim"))) {
      throw new UsageException("a grammar can only be written as a system, to a .poim file");
    }
    if (file == null || file.isStandardOutput()) {
      console.out().write(text);
    } else {
      file.write(out -> out.write(text));
    }
  }

  private Destination open(Format.Shape shape, Predicate<String> isModel, Console console) {
    if ("none".equalsIgnoreCase(results)) {
      if (output != null) {
        throw new UsageException("--results none writes nothing, so it cannot go with --output");
      }
      return result -> result.computed().warnings().forEach(console::warn);
    }
    OutputFile file = output == null || output.equals("-") ? null : new OutputFile(output);
    Format chosen =
        results != null
            ? format(results, shape, "--results " + results)
            : file == null || file.isNamelessStream() || isModelsName(file, shape, isModel)
                ? null
                : format(Source.extensionOf(file.name()), shape, "the name " + output);
    return result -> {
      result.warnings().forEach(console::warn);
      Format format =
          chosen == null
              ? (file == null || file.isNamelessStream() ? result.defaultFormat() : Format.FACTS)
              : result instanceof PropertyData
                      && results == null
                      && Source.extensionOf(String.valueOf(output)).equals("xml")
                  ? Format.GRAPHML
                  : chosen;
      if (file == null || file.isStandardOutput()) {
        result.write(format, verbatim, console.out(), console::warn);
      } else {
        console.progress().working("writing");
        file.write(out -> result.write(format, verbatim, out, console::warn));
      }
    };
  }

  private static boolean isModelsName(
      OutputFile file, Format.Shape shape, Predicate<String> isModel) {
    String extension = Source.extensionOf(file.name());
    return shape == Format.Shape.GRAPH
        && Format.named(extension, shape).isEmpty()
        && isModel.test(extension);
  }

  private static Format format(String name, Format.Shape shape, String origin) {
    return Format.named(name, shape)
        .getOrElseThrow(
            () ->
                new UsageException(
                    "%s gives no format for a %s; use --results with one of %s"
                        .formatted(
                            origin,
                            shape.name().toLowerCase(Locale.ROOT),
                            shape == Format.Shape.TABLE
                                ? Format.of(shape).mkString(", ")
                                : "ttl, nt, nq, trig, jsonld, rdfxml, cypher, graphml or, for a declared model, facts")));
  }
}
