package dev.poim.cli;

import dev.poim.rules.Calculus;
import picocli.CommandLine.Option;

/** Which calculus computes a result. */
final class CalculusOption {
  @Option(
      names = "--calculus",
      completionCandidates = Candidates.Calculi.class,
      paramLabel = "direct|high|low",
      order = 30,
      description = "Which of the paper's definitions computes the result. The default is direct.")
  Calculus calculus = Calculus.DIRECT;
}
