package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.options.ChaseOptions;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.systems.RewritingSystem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "saturate",
    description = "Close a graph under rules.",
    footer = {
      "  poim saturate --data ontology.ttl --rules rdfs",
      "  poim saturate --data ontology.ttl --rules owl-rl",
      "  poim saturate examples/systems/shortest-paths.poim",
      "  poim saturate --data family.ttl --query parent.rq ancestor.rq --max-rounds 50"
    })
final class SaturateCommand extends ProgramCommand {
  @Mixin private final ChaseOptions chase = new ChaseOptions();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "SYSTEM",
      description = "A rewriting system, whose rules and constraints are taken.")
  private @Nullable String file;

  @Option(
      names = "--start",
      paramLabel = "NAME",
      order = 0,
      description = "Start from this graph of the system. The default is start.")
  private @Nullable String start;

  @Option(
      names = "--only",
      paramLabel = "RULE",
      split = ",",
      order = 15,
      description = "Take only these rules and constraints of the system.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--merged",
      order = 16,
      description = "With owl-rl, write one name for all that owl:sameAs joins.")
  private boolean isMerged;

  @Override
  int run(Console console) throws IOException {
    SystemOptions input = new SystemOptions(file, start, data);
    if (isMerged && !chase.isOwl()) {
      throw new UsageException("--merged goes with --rules owl-rl");
    }
    try {
      return input.isGiven() || !only.isEmpty() ? ofSystem(input, console) : ofQueries(console);
    } catch (Saturating.Refuted refuted) {
      return refuted.report(console);
    }
  }

  private int ofQueries(Console console) throws IOException {
    Program<?, ?> program = queries.all(data.reading, console, chase.ruleSet);
    return run(
        console,
        Format.Shape.GRAPH,
        loaded ->
            chase.isComplete()
                ? Saturating.of(program, loaded, chase).close(console, chase.isOwl() && !isMerged)
                : chase.close(program, loaded));
  }

  private int ofSystem(SystemOptions input, Console console) throws IOException {
    if (queries.isGiven() || chase.ruleSet != null) {
      throw new UsageException(
          "a system has its own rules, so it goes with none of --query, -e and --rules; a file of data goes after --data");
    }
    RewritingSystem system = input.read(console);
    return run(
        console,
        output.open(system, data.reading, console),
        () -> input.start(system, console),
        graph -> Saturating.of(system, graph, only, chase).close(console, /* spellsOut= */ false));
  }
}
