package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.Result;
import dev.poim.cli.internal.data.TableResult;
import dev.poim.cli.internal.options.DataOptions;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.cli.internal.options.QueryOptions;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that loads data, runs a program on it, and writes the result. */
abstract class ProgramCommand extends Subcommand {
  @Mixin final DataOptions data = new DataOptions();
  @Mixin final QueryOptions queries = new QueryOptions();
  @Mixin final OutputOptions output = new OutputOptions();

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

  final int run(Console console, Format.Shape shape, Function<Data, Result> work)
      throws IOException {
    return run(console, output.open(shape, data.reading, console), () -> data.load(console), work);
  }

  final <T> int run(
      Console console,
      OutputOptions.Destination destination,
      Supplier<T> loading,
      Function<T, Result> work)
      throws IOException {
    if (repeat < 1) {
      throw new UsageException("--repeat needs a positive number");
    }
    long start = System.nanoTime();
    T loaded = loading.get();
    long load = System.nanoTime() - start;
    long best = Long.MAX_VALUE;
    Result none = new TableResult(0, (format, out) -> {});
    Result result = none;
    console.progress().working("running");
    for (int run = 0; run < repeat; run++) {
      // The last result must not take up memory during the next run.
      result = none;
      start = System.nanoTime();
      result = time || repeat > 1 ? work.apply(loaded).computed() : work.apply(loaded);
      best = Math.min(best, System.nanoTime() - start);
    }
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
