package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.Result;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.options.CalculusOption;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  @Option(
      names = "--then",
      paramLabel = "Q",
      order = 13,
      description = "Run this query on the graph that the one before it gives. Repeatable.")
  private List<String> later = new ArrayList<>();

  @Override
  int run(Console console) throws IOException {
    Program<?, ?> program = queries.one(data.reading, console);
    Seq<Program<?, ?>> all =
        Vector.ofAll(later)
            .<Program<?, ?>>map(file -> queries.following(file, data.reading, console))
            .prepend(program);
    if (all.init().exists(earlier -> earlier.shape() != Format.Shape.GRAPH)) {
      throw new UsageException(
          "--then needs a graph, but the query before it returns rows or a boolean");
    }
    return run(
        console,
        all.last().shape(),
        loaded ->
            all.last()
                .query(
                    all.init()
                        .foldLeft(loaded, (graph, earlier) -> graphOf(earlier, graph, console)),
                    by.calculus));
  }

  private Data graphOf(Program<?, ?> program, Data graph, Console console) {
    Result result = program.query(graph, by.calculus).computed();
    result.warnings().forEach(console::warn);
    return (Data) result;
  }
}
