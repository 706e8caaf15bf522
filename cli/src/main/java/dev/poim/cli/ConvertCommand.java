package dev.poim.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Write the same graph in another format.",
    footer = "  poim convert --data ontology.owl --output ontology.ttl")
final class ConvertCommand extends Subcommand {
  @Option(
      names = "--data",
      paramLabel = "F",
      arity = "1..*",
      required = true,
      order = 1,
      description = "A data file; - is standard input. Repeatable.")
  private List<String> data = new ArrayList<>();

  @Mixin private final ReadOptions reading = new ReadOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  int run(Console console) throws IOException {
    output.open(Format.Shape.GRAPH, console).write(reading.read(data, console));
    return ExitCode.DONE;
  }
}
