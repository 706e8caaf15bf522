package dev.poim.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.Stopping;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.TableResult;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.cypher.CypherResults;
import dev.poim.diagrams.Plot;
import dev.poim.rules.simulation.Simulation;
import dev.poim.rules.simulation.TimeSeries;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = "Let a system's rules fire at their rates, and count its patterns over time.",
    footer = {
      "  poim simulate examples/systems/epidemic.poim --until 20 --every 1 --runs 1000",
      "  poim simulate examples/systems/predator-prey.poim --until 15 --every 0.1 --runs 20 -o cycles.svg"
    })
final class SimulateCommand extends Subcommand {
  /** Enough for any mean, and few enough to read. */
  private static final MathContext DIGITS = new MathContext(10);

  @Spec private @Nullable CommandSpec spec;
  @Mixin private final SystemOptions input = new SystemOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--until",
      required = true,
      paramLabel = "T",
      order = 10,
      description = "Simulate up to this time.")
  private double until;

  @Option(
      names = "--every",
      required = true,
      paramLabel = "DT",
      order = 11,
      description = "Count at 0, DT, twice DT and so on.")
  private double every;

  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 12,
      description =
          "Give the means of N runs. An --output of .svg or .html plots them with their spread.")
  private int runs = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 13,
      description = "Draw other runs. The default is 0.")
  private long seed;

  @Option(
      names = "--time",
      order = 60,
      description = "Print the load and simulation times to standard error.")
  private boolean time;

  @Override
  int run(Console console) throws IOException {
    checkOptions();
    long begun = System.nanoTime();
    RewritingSystem system = input.read(console);
    var picture = picture();
    var destination =
        picture.isEmpty() ? output.open(Format.Shape.TABLE, input.data.reading, console) : null;
    Graph start = input.start(system, console).graph();
    if (system.patterns().stream().anyMatch(pattern -> pattern.name().equals("time"))) {
      throw new UsageException(
          "the first column is called time, so give that pattern another name");
    }
    if (system.patterns().isEmpty()) {
      console.warn("the system has no pattern, so nothing is counted");
    }
    long loaded = System.nanoTime();
    Simulation<Structure<Element>, Homomorphism<Element>> simulation =
        system
            .simulating()
            .from(start)
            .runs(runs)
            .seed(seed)
            .generic()
            .withProgress(console.progress().counting("simulating", "events"))
            .stoppingAtInterrupt();
    TimeSeries series =
        console.stopping().keeping(() -> simulation.run(start.structure(), until, every));
    if (time) {
      console.say(
          String.format(
              Locale.ROOT,
              "load: %.1f ms\nsimulate: %.1f ms, %d events",
              (loaded - begun) / 1e6,
              (System.nanoTime() - loaded) / 1e6,
              series.events()));
    }
    if (destination != null) {
      Multirelation<Object> table = table(series);
      destination.write(
          new TableResult(table.size(), (format, out) -> CypherResults.write(table, format, out)));
    }
    picture.forEach(
        file ->
            file.write(
                out ->
                    out.write(
                        Source.extensionOf(file.name()).equals("svg")
                            ? Plot.of(series).toSvg()
                            : Plot.of(series).toHtml())));
    return reportStop(series, console);
  }

  private int reportStop(TimeSeries series, Console console) throws IOException {
    double last = series.times().get(series.times().size() - 1);
    boolean isWhole =
        BigDecimal.valueOf(last).add(BigDecimal.valueOf(every)).compareTo(BigDecimal.valueOf(until))
            > 0;
    for (Stopping.Reason reason :
        console.stopping().reason().filter(any -> !isWhole || series.runs() < runs)) {
      console.out().flush();
      console.say(
          "error: "
              + reason.with(
                  isWhole
                      ? ", so these are the means of the %d runs that were finished, which favours the runs with few events"
                          .formatted(series.runs())
                      : ", so this is one run up to the time " + last));
      return ExitCode.LIMIT;
    }
    return ExitCode.DONE;
  }

  /** The output, if its name asks for a plot and no format of a table is given. */
  private Seq<OutputFile> picture() {
    String name = requireNonNull(spec).findOption("--output").getValue();
    boolean isPlot =
        name != null
            && spec.findOption("--results").getValue() == null
            && List.of("svg", "html", "htm").contains(Source.extensionOf(name));
    return isPlot ? Vector.of(new OutputFile(name)) : Vector.empty();
  }

  private void checkOptions() {
    if (!(until >= 0 && Double.isFinite(until))) {
      throw new UsageException("--until takes a time, zero or more");
    }
    if (!(every > 0 && Double.isFinite(every))) {
      throw new UsageException("--every takes a time above zero");
    }
    if (runs < 1) {
      throw new UsageException("--runs takes a number above zero");
    }
  }

  private static Multirelation<Object> table(TimeSeries series) {
    Seq<String> patterns = Vector.ofAll(series.patterns());
    Seq<List<Double>> columns = patterns.map(series::means).prepend(series.times());
    Multirelation.Builder<Object> table = Multirelation.builder(patterns.prepend("time"));
    for (int row = 0; row < series.times().size(); row++) {
      table.addRow();
      for (int column = 0; column < columns.size(); column++) {
        double cell = columns.get(column).get(row);
        table.set(
            column,
            column == 0 || cell == Math.rint(cell)
                ? cell
                : BigDecimal.valueOf(cell).round(DIGITS).doubleValue());
      }
    }
    return table.build();
  }
}
