package dev.poim.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "update",
    description = "Rewrite a graph, and print all of it. The inputs are left as they are.",
    footer = {
      "  poim update --data people.ttl --query rename.ru --output renamed.ttl",
      "  poim update --data g.graphml -e 'MATCH (n:Old) DETACH DELETE n'"
    })
final class UpdateCommand extends RunCommand {
  @Mixin private final CalculusOption by = new CalculusOption();
  @Mixin private final SemanticsOption semantics = new SemanticsOption();

  @Override
  int run(Console console) throws IOException {
    Program<?, ?> program = queries.one(data.reading, console);
    return run(
        console,
        Format.Shape.GRAPH,
        loaded -> program.update(loaded, by.calculus, semantics.get(), console));
  }
}
