package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.options.CalculusOption;
import dev.poim.cli.internal.options.SemanticsOption;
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
final class UpdateCommand extends ProgramCommand {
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
