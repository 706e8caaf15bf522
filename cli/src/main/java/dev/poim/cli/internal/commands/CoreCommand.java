package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.cli.internal.options.ReadOptions;
import dev.poim.structures.Structure;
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
    output
        .open(Format.Shape.GRAPH, reading, console)
        .write(core(reading.loader(console).add(file).finish().typed(), console));
    return ExitCode.DONE;
  }

  private static <A, S extends Structure<A>> Data core(Data.Typed<A, S> data, Console console) {
    console.progress().working("folding");
    return data.rewrap().apply(data.category().core(data.graph()).object());
  }
}
