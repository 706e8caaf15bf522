package dev.poim.cli.internal.options;

import dev.poim.rules.Calculus;
import picocli.CommandLine.Option;

/** Which calculus computes a result. */
public final class CalculusOption {
  @Option(
      names = "--calculus",
      completionCandidates = Completions.Calculi.class,
      paramLabel = "direct|high|low",
      order = 30,
      description = "Which of the paper's definitions computes the result. The default is direct.")
  public Calculus calculus = Calculus.DIRECT;
}
