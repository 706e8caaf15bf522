package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.loading.InstalledModels;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;
import dev.poim.triples.Dataset;
import dev.poim.triples.TripleGraphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "models",
    description = "List the data models.",
    footer = "  poim models --plugins plugins")
final class ModelsCommand extends Subcommand {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of jars with further data models.")
  private @Nullable Path plugins;

  @Override
  int run(Console console) throws IOException {
    for (Signature signature :
        InstalledModels.find(plugins, console)
            .map(DataModel::signature)
            .prependAll(
                List.of(TripleGraphs.queries().signature(), Dataset.category().signature()))) {
      console.out().write(signature.name() + signature.relations().mkString("\n  ", "\n  ", "\n"));
    }
    return ExitCode.DONE;
  }
}
