package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.loading.SystemFiles;
import dev.poim.cli.internal.options.DataOptions;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.grammars.Grammar;
import dev.poim.structures.io.Source;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a graph in another format, or a grammar of GROOVE or AGG as a system.",
    footer = {
      "  poim convert --data ontology.owl --output ontology.ttl",
      "  poim convert --nodes Person=people.csv --relationships KNOWS=knows.csv --output g.graphml",
      "  poim convert ferryman.gps --output ferryman.poim"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "GRAMMAR",
      description = "A .gps folder or a .ggx file; --data takes one too.")
  private @Nullable String grammar;

  @CommandLine.Option(
      names = "--start",
      paramLabel = "NAME",
      order = 0,
      description = "The graph of the grammar that the system starts from.")
  private @Nullable String start;

  @Mixin private final DataOptions data = new DataOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  int run(Console console) throws IOException {
    if (grammar != null && !data.isEmpty()) {
      throw new UsageException("give either a grammar or --data");
    }
    for (String name :
        Option.of(grammar)
            .orElse(data::onlyFile)
            .filter(file -> Grammar.isGrammar(Path.of(file)))) {
      Source source = data.reading.source(name, console);
      output.writeSystem(SystemFiles.grammar(source, Option.of(start), console).text(), console);
      return ExitCode.DONE;
    }
    if (data.isEmpty()) {
      throw new UsageException("name the graph with --data");
    }
    if (start != null) {
      throw new UsageException("--start goes with a .gps folder or a .ggx file");
    }
    output.open(Format.Shape.GRAPH, data.reading, console).write(data.load(console));
    return ExitCode.DONE;
  }
}
