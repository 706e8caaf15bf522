package dev.poim.cli.internal.options;

import dev.poim.rules.rewriting.Semantics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Under which semantics a rule deletes. */
public final class SemanticsOption {
  @Option(
      names = "--semantics",
      completionCandidates = Completions.AllSemantics.class,
      paramLabel = "dpo|spo|sqpo|mpoc_po",
      order = 31,
      description = "How a rule in the plain syntax deletes. The default is dpo.")
  private @Nullable Semantics semantics;

  public io.vavr.control.Option<Semantics> get() {
    return io.vavr.control.Option.of(semantics);
  }
}
