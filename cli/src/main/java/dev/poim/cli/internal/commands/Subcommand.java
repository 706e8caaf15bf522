package dev.poim.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import dev.poim.cli.internal.console.Console;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that can be given a time limit. */
abstract class Subcommand {
  private @Nullable Duration timeout;

  @Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 100,
      description = "Stop with exit code 3 after this long.")
  void setTimeout(double seconds) {
    if (!(seconds > 0)) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(), "--timeout needs a positive number of seconds");
    }
    timeout = Duration.ofNanos((long) (seconds * 1e9));
  }

  final io.vavr.control.Option<Duration> timeout() {
    return io.vavr.control.Option.of(timeout);
  }

  /** Does the work, and returns the exit code. */
  abstract int run(Console console) throws IOException;
}
