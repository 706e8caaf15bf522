package dev.poim.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import dev.poim.cli.internal.console.CommandRunner;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import io.vavr.control.Option;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Parses the arguments, and hands over to a subcommand. */
@Command(
    name = "poim",
    mixinStandardHelpOptions = true,
    versionProvider = PoimCommand.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    description = "Queries and rewrites graphs by pushout and image.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  poim query --data examples/data/people.ttl --query examples/data/cards.rq",
      "  poim iso a.ttl b.rdf",
      "  poim query --help",
      "",
      "Exit codes: 0 done or yes, 1 no, 2 bad usage or input, 3 a limit was reached."
    })
public final class PoimCommand {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          RunCommand.class,
          SimulateCommand.class,
          ExploreCommand.class,
          AnalyseCommand.class,
          LawsCommand.class,
          QueryCommand.class,
          UpdateCommand.class,
          SaturateCommand.class,
          MigrateCommand.class,
          ExplainCommand.class,
          IsoCommand.class,
          EntailsCommand.class,
          CoreCommand.class,
          ConvertCommand.class,
          ModelsCommand.class,
          SparkNotice.class,
          CompletionCommand.class,
          CommandLine.HelpCommand.class);

  private PoimCommand() {}

  public static CommandLine commandLine() {
    return commandLine(SUBCOMMANDS);
  }

  /** Reading the options of all the subcommands would take longer than many a run. */
  private static CommandLine commandLineFor(String[] args) {
    for (Class<?> command : SUBCOMMANDS) {
      if (args.length > 0
          && Subcommand.class.isAssignableFrom(command)
          && requireNonNull(command.getAnnotation(Command.class)).name().equals(args[0])) {
        return commandLine(List.of(command));
      }
    }
    return commandLine();
  }

  private static CommandLine commandLine(List<Class<?>> subcommands) {
    CommandLine line = new CommandLine(new PoimCommand());
    subcommands.forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setUnmatchedOptionsAllowedAsOptionParameters(false)
        .setExpandAtFiles(false);
  }

  public static int run(Console console, String... args) {
    return run(console, () -> {}, args);
  }

  /** {@code beforeWork} runs once the arguments are parsed. */
  public static int run(Console console, Runnable beforeWork, String... args) {
    CommandLine line = commandLineFor(args);
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args);
      StringWriter help = new StringWriter();
      line.setOut(new PrintWriter(help))
          .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return CommandRunner.run(
            console,
            Option.none(),
            () -> {
              console.out().write(help.toString());
              return ExitCode.DONE;
            });
      }
      if (!parsed.hasSubcommand()) {
        console.say(line.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
        return ExitCode.BAD_INPUT;
      }
      Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
      beforeWork.run();
      return CommandRunner.run(console, command.timeout(), () -> command.run(console));
    } catch (ParameterException misuse) {
      explain(misuse, console);
      console.say("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitCode.BAD_INPUT;
    } finally {
      console.close();
    }
  }

  private static void explain(ParameterException misuse, Console console) {
    // After an option that takes several files, picocli reports an unknown one as a missing value.
    Matcher swallowed =
        Pattern.compile("Unknown option: '(.*?)';.*").matcher(String.valueOf(misuse.getMessage()));
    ParameterException cause =
        swallowed.matches()
            ? new CommandLine.UnmatchedArgumentException(
                misuse.getCommandLine(), List.of(swallowed.group(1)))
            : misuse;
    console.say("error: " + cause.getMessage());
    if (cause instanceof CommandLine.UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      console.say("Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?");
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "poim "
            + Objects.requireNonNullElse(
                PoimCommand.class.getPackage().getImplementationVersion(), "(development)")
      };
    }
  }
}
