package dev.poim.cli;

import static java.util.Objects.requireNonNull;

import dev.poim.rules.Calculus;
import dev.poim.sparql.Answer;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.Sparql;
import dev.poim.sparql.SparqlQuery;
import dev.poim.structures.io.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "query",
    description = "Run a SPARQL CONSTRUCT, SELECT or ASK query.",
    footer = {
      "  poim query --data people.ttl --query cards.rq --calculus low",
      "  poim query --data people.ttl -e 'SELECT * { ?s ?p ?o }' --results csv"
    })
final class QueryCommand extends Subcommand {
  @Option(
      names = "--data",
      paramLabel = "F",
      arity = "1..*",
      order = 1,
      description = "A data file; - is standard input. Repeatable.")
  private List<String> data = new ArrayList<>();

  @Option(names = "--query", paramLabel = "Q", order = 10, description = "The query's file.")
  private @Nullable String file;

  @Option(names = "-e", paramLabel = "TEXT", order = 11, description = "The query itself.")
  private @Nullable String text;

  @Option(
      names = "--calculus",
      paramLabel = "direct|high|low",
      order = 30,
      description = "Which of the paper's definitions computes the result. The default is direct.")
  private Calculus calculus = Calculus.DIRECT;

  @Option(
      names = "--time",
      order = 60,
      description = "Print the load and query times to standard error.")
  private boolean time;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      order = 61,
      description = "Run the query N times, and print the best time.")
  private int repeat = 1;

  @Mixin private final ReadOptions reading = new ReadOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  int run(Console console) throws IOException {
    if ((file == null) == (text == null)) {
      throw new UsageException("give the query once, with --query FILE or -e TEXT");
    }
    if (repeat < 1) {
      throw new UsageException("--repeat needs a positive number");
    }
    SparqlQuery query =
        Sparql.query(
            file != null
                ? reading.source(file, console)
                : Source.ofText("-e", requireNonNull(text)));
    OutputOptions.Destination destination =
        output.open(query.returnsGraph() ? Format.Shape.GRAPH : Format.Shape.TABLE, console);
    long start = System.nanoTime();
    RdfDocument document = reading.read(data, console).document();
    long load = System.nanoTime() - start;
    long best = Long.MAX_VALUE;
    Answer answer = null;
    for (int run = 0; run < repeat; run++) {
      start = System.nanoTime();
      answer = query.run(document.dataset(), calculus);
      best = Math.min(best, System.nanoTime() - start);
    }
    Map<String, String> prefixes = new LinkedHashMap<>(document.prefixes());
    prefixes.putAll(query.prefixes());
    Result result = SparqlAnswers.toResult(requireNonNull(answer), prefixes);
    if (time || repeat > 1) {
      console.say(
          String.format(
              Locale.ROOT,
              "load: %.1f ms\nquery: %.1f ms, %d results",
              load / 1e6,
              best / 1e6,
              result.size()));
    }
    destination.write(result);
    return ExitCode.DONE;
  }
}
