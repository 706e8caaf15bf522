package dev.poim.cli;

import dev.poim.sparql.RdfDocument;
import dev.poim.triples.Dataset;
import io.vavr.collection.Vector;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "core",
    description = "Print the lean core: the least subgraph that entails the whole.",
    footer = "  poim core redundant.ttl --output lean.ttl")
final class CoreCommand extends Subcommand {
  @Parameters(paramLabel = "A", description = "A data file; - is standard input.")
  private String file = "";

  @Mixin private final ReadOptions reading = new ReadOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  int run(Console console) throws IOException {
    OutputOptions.Destination destination = output.open(Format.Shape.GRAPH, console);
    RdfDocument document = reading.read(file, console).document();
    destination.write(
        new RdfData(
            new RdfDocument(
                Dataset.category().core(document.dataset()).object(), document.prefixes()),
            Vector.empty()));
    return ExitCode.DONE;
  }
}
