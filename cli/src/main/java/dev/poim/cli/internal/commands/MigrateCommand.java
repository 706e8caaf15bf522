package dev.poim.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.Result;
import dev.poim.cli.internal.data.TableResult;
import dev.poim.cli.internal.loading.SystemData;
import dev.poim.cli.internal.options.CalculusOption;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.cypher.CypherResults;
import dev.poim.rules.Poim;
import dev.poim.structures.Fact;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.migration.Migration;
import dev.poim.structures.migration.ModelMapping;
import dev.poim.structures.migration.SignatureMap;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "migrate",
    description = "Move a graph to another model, by a mapping or along a functor.",
    footer = {
      "  poim migrate examples/systems/classes-to-tables.poim --mapping toTables",
      "  poim migrate examples/systems/classes-to-tables.poim --mapping toTables,toRdf -o schema.ttl",
      "  poim migrate examples/systems/functors.poim --sigma underlying"
    })
final class MigrateCommand extends Subcommand {
  @Mixin private final SystemOptions input = new SystemOptions();

  @Option(
      names = "--mapping",
      paramLabel = "NAME",
      split = ",",
      order = 10,
      description = "The mapping; several are composed. A system with only one needs none.")
  private List<String> mappings = new ArrayList<>();

  @Option(
      names = "--sigma",
      paramLabel = "FUNCTOR",
      order = 11,
      description = "Push the graph forward, and complete it freely.")
  private @Nullable String sigma;

  @Option(
      names = "--delta",
      paramLabel = "FUNCTOR",
      order = 12,
      description = "Pull a graph of the functor's target back.")
  private @Nullable String delta;

  @Option(
      names = "--trace",
      order = 13,
      description = "Print a table instead: each fact, with each rule and match that make it.")
  private boolean trace;

  @Mixin private final CalculusOption by = new CalculusOption();

  @Option(
      names = "--max-size",
      paramLabel = "N",
      order = 33,
      description =
          "With --sigma, stop with exit code 3 beyond N facts. The default is a million, and 100 for each given.")
  private @Nullable Long maxSize;

  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--time",
      order = 60,
      description = "Print the time of the migration to standard error.")
  private boolean time;

  @Override
  int run(Console console) throws IOException {
    boolean isFunctor = sigma != null || delta != null;
    if ((sigma != null && delta != null) || (isFunctor && (trace || !mappings.isEmpty()))) {
      throw new UsageException(
          "give only one of --mapping, --sigma and --delta; --trace goes with a mapping");
    }
    if (maxSize != null && (sigma == null || maxSize < 0)) {
      throw new UsageException("--max-size goes with --sigma, and cannot be negative");
    }
    RewritingSystem system = input.read(console);
    OutputOptions.Destination destination =
        trace
            ? output.open(Format.Shape.TABLE, input.data.reading, console)
            : output.open(system, input.data.reading, console);
    SystemData start = input.start(system, console);
    Structure<Element> graph = start.graph().structure();
    console.progress().working("migrating");
    long begun = System.nanoTime();
    Result result =
        isFunctor ? start.written(alongFunctor(system, graph)) : byMapping(system, start);
    if (time) {
      console.say(
          String.format(
              Locale.ROOT,
              "migration: %.1f ms, %d results",
              (System.nanoTime() - begun) / 1e6,
              result.size()));
    }
    destination.write(result);
    return ExitCode.DONE;
  }

  private Result byMapping(RewritingSystem system, SystemData start) {
    Seq<String> names = Vector.ofAll(mappings.isEmpty() ? system.mappingNames() : mappings);
    if (mappings.isEmpty() && names.size() != 1) {
      throw new UsageException(
          names.isEmpty()
              ? "the system has no mapping; for a functor, use --sigma or --delta"
              : "choose with --mapping among " + names.mkString(", "));
    }
    ModelMapping<Element> mapping =
        UsageException.ifRefused(
            () -> names.map(system::mapping).reduceLeft(ModelMapping::andThen));
    checkModel(names.head(), mapping.source(), start.graph().structure());
    Migration<Element> made =
        mapping
            .result(start.graph().structure(), category -> Poim.in(category).evaluator(by.calculus))
            .getOrElseThrow(ObstructedException::new);
    return trace ? traceOf(made) : start.written(made.result());
  }

  private static Result traceOf(Migration<Element> made) {
    Multirelation.Builder<Object> rows = Multirelation.builder(Vector.of("fact", "rule", "match"));
    for (Fact<Element> fact : made.result().facts()) {
      for (Migration.Origin<Element> origin : made.origins(fact)) {
        rows.addRow(
            Vector.<Object>of(
                    fact.toString(),
                    origin.rule(),
                    Vector.ofAll(origin.match().source().facts())
                        .map(origin.match()::applyToFact)
                        .distinct()
                        .mkString(" "))
                .map(io.vavr.control.Option::some));
      }
    }
    Multirelation<Object> table = rows.build();
    return new TableResult(table.size(), (format, out) -> CypherResults.write(table, format, out));
  }

  private Structure<Element> alongFunctor(RewritingSystem system, Structure<Element> graph) {
    String name = sigma != null ? sigma : requireNonNull(delta);
    SignatureMap<Element> functor =
        maxSize == null ? system.functor(name) : system.functor(name).withMaxSize(maxSize);
    checkModel(name, (sigma != null ? functor.first() : functor.second()).signature(), graph);
    try {
      return UsageException.ifRefused(
          () -> sigma != null ? functor.sigma(graph) : functor.delta(graph));
    } catch (LimitExceededException reached) {
      throw new LimitExceededException(
          reached.getMessage() + "; if it is finite, raise --max-size");
    }
  }

  private static void checkModel(String name, Signature wanted, Structure<Element> graph) {
    if (!wanted.equals(graph.signature())) {
      throw new UsageException(
          "%s needs a graph of %s, but this is one of %s; choose another with --start or --data"
              .formatted(name, wanted.name(), graph.signature().name()));
    }
  }
}
