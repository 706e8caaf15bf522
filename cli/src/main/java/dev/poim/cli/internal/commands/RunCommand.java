package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.loading.SystemData;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.cli.internal.options.RunOptions;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.rules.rewriting.Outcome;
import dev.poim.rules.rewriting.Run;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run a rewriting system, and print the last graph.",
    footer = {
      "  poim run examples/systems/sierpinski.poim",
      "  poim run examples/systems/petri.poim --seed 1 --max-steps 100",
      "  poim run cleanup.poim --data g.graphml --output clean.graphml"
    })
final class RunCommand extends Subcommand {
  private static final long DEFAULT_STEPS = 100_000_000;

  @Mixin private final SystemOptions input = new SystemOptions();
  @Mixin private final RunOptions running = new RunOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--time",
      order = 60,
      description = "Print the load and run times to standard error.")
  private boolean time;

  @Override
  int run(Console console) throws IOException {
    long begun = System.nanoTime();
    RewritingSystem system = input.read(console);
    OutputOptions.Destination destination = output.open(system, input.data.reading, console);
    SystemData start = input.start(system, console);
    long loaded = System.nanoTime();
    Run<Structure<Element>, Homomorphism<Element>> run =
        running
            .of(system, start.graph(), DEFAULT_STEPS)
            .generic()
            .withProgress(console.progress().counting("running", "steps"))
            .stoppingAtInterrupt();
    Outcome<Structure<Element>> outcome =
        console.stopping().keeping(() -> run.from(start.graph().structure()));
    if (time) {
      console.say(
          String.format(
              Locale.ROOT,
              "load: %.1f ms\nrun: %.1f ms, %d steps",
              (loaded - begun) / 1e6,
              (System.nanoTime() - loaded) / 1e6,
              outcome.steps()));
    }
    if (outcome.ending() == Outcome.Ending.FAILED) {
      console.say("error: " + RunOptions.failure(outcome));
      return ExitCode.NO;
    }
    destination.write(start.written(outcome.last()));
    if (outcome.ending() == Outcome.Ending.STOPPED) {
      console.out().flush();
      String remark = ", so this is the graph so far";
      console.say(
          "error: "
              + console
                  .stopping()
                  .reason()
                  .map(
                      reason -> reason.with(" after %d steps%s".formatted(outcome.steps(), remark)))
                  .getOrElse(
                      "a rule still applies after the limit of %d steps%s; raise it with --max-steps"
                          .formatted(outcome.steps(), remark)));
      return ExitCode.LIMIT;
    }
    return ExitCode.DONE;
  }
}
