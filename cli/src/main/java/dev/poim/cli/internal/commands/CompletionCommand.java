package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(poim completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Console console) throws IOException {
    console.out().write(AutoComplete.bash("poim", PoimCommand.commandLine()));
    return ExitCode.DONE;
  }
}
