package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.options.DataOptions;
import dev.poim.cli.internal.options.OutputOptions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "convert",
    description = "Write the same graph in another format, also between RDF and property graphs.",
    footer = {
      "  poim convert --data ontology.owl --output ontology.ttl",
      "  poim convert --nodes Person=people.csv --relationships KNOWS=knows.csv --output g.graphml"
    })
final class ConvertCommand extends Subcommand {
  @Mixin private final DataOptions data = new DataOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  int run(Console console) throws IOException {
    if (data.isEmpty()) {
      throw new UsageException("name the graph with --data");
    }
    output.open(Format.Shape.GRAPH, data.reading, console).write(data.load(console));
    return ExitCode.DONE;
  }
}
