package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.options.CalculusOption;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "query",
    description = "Run a query, and print its graph, table or boolean.",
    footer = {
      "  poim query --data people.ttl --query cards.rq --calculus low",
      "  poim query --data people.ttl -e 'SELECT * { ?s ?p ?o }' --results csv",
      "  poim query --data movies.cypher -e 'MATCH (a)-->()<--(b) CREATE (a)-[:WITH]->(b)'"
    })
final class QueryCommand extends ProgramCommand {
  @Mixin private final CalculusOption by = new CalculusOption();

  @Override
  int run(Console console) throws IOException {
    Program<?, ?> program = queries.one(data.reading, console);
    return run(console, program.shape(), loaded -> program.query(loaded, by.calculus));
  }
}
