package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.options.ChaseOptions;
import dev.poim.structures.Structure;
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
    return run(console, Format.Shape.GRAPH, loaded -> saturate(program, loaded));
  }

  private <A, S extends Structure<A>> Data saturate(Program<A, S> program, Data loaded) {
    return program.target(loaded).rewrap().apply(chase.saturate(program, loaded).result());
  }
}
