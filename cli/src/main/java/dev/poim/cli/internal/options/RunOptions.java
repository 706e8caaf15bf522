package dev.poim.cli.internal.options;

import dev.poim.cli.internal.console.UsageException;
import dev.poim.rules.rewriting.Outcome;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a system is run. */
public final class RunOptions {
  @Option(
      names = "--program",
      paramLabel = "NAME",
      order = 10,
      description =
          "A program, or a rule for one step. The default is main, or else any rule until none applies.")
  private @Nullable String program;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 11,
      description = "Choose among a rule's steps at random. Without it, the first found is taken.")
  private @Nullable Long seed;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      order = 12,
      description = "Stop after N steps. The default is 100 million for run, and 30 for explain.")
  private @Nullable Long maxSteps;

  /** Is any of these options given? */
  public boolean isGiven() {
    return program != null || seed != null || maxSteps != null;
  }

  public SystemRun of(RewritingSystem system, Graph start, long defaultSteps) {
    if (maxSteps != null && maxSteps < 0) {
      throw new UsageException("--max-steps cannot be negative");
    }
    SystemRun run =
        system.running().from(start).maxSteps(maxSteps == null ? defaultSteps : maxSteps);
    SystemRun chosen = program == null ? run : run.program(program);
    return seed == null ? chosen : chosen.seed(seed);
  }

  /** Where and why a program failed. */
  public static String failure(Outcome<?> outcome) {
    return "the program fails after %d step%s%s"
        .formatted(
            outcome.steps(),
            outcome.steps() == 1 ? "" : "s",
            outcome.failures().size() == 1
                ? ": " + outcome.failures().head()
                : outcome.failures().map(reason -> "\n  " + reason).mkString(":", "", ""));
  }
}
