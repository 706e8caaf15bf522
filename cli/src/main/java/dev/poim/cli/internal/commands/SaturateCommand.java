package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.options.ChaseOptions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "saturate",
    description = "Close a graph under rules.",
    footer = {
      "  poim saturate --data ontology.ttl --rules rdfs",
      "  poim saturate --data family.ttl --query parent.rq ancestor.rq --max-rounds 50"
    })
final class SaturateCommand extends ProgramCommand {
  @Mixin private final ChaseOptions chase = new ChaseOptions();

  @Override
  int run(Console console) throws IOException {
    Program<?, ?> program = queries.all(data.reading, console, chase.ruleSet);
    return run(console, Format.Shape.GRAPH, loaded -> chase.close(program, loaded));
  }
}
