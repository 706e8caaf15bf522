package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/**
 * Spark is too large for the distribution. In a checkout the launcher takes this command before it
 * gets here.
 */
@Command(
    name = "spark",
    description = "Run a query on Apache Spark, from a checkout.",
    footer = "  ./poim spark --help")
final class SparkNotice extends Subcommand {
  @Unmatched List<String> arguments = new ArrayList<>();

  @Override
  int run(Console console) {
    throw new UsageException(
        "Spark is not part of this distribution; run './poim spark' in a checkout, or give spark-submit the jar that adapters/spark builds");
  }
}
