package dev.poim.benchmarks;

import dev.poim.grammars.Grammar;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemAnalysis;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The whole of {@code poim analyse} on AGG's grammars: reading, all critical pairs, and confluence.
 */
final class Analyses {
  private Analyses() {}

  static void run(Bench bench) throws Exception {
    Bench.table(
        "Analysing AGG's grammars, in ms, best (first)",
        "Grammar",
        "Rules",
        "Critical pairs",
        "Locally confluent",
        "Time");
    // A run at a small size only shows that the suite works.
    for (String name :
        bench.size() < 10_000 ? List.of("pacman2") : List.of("elevator", "mutex", "pacman2")) {
      for (Path file :
          Bench.shared("data/agg/" + name + ".ggx").filter(any -> bench.includes(name))) {
        Object[] found = new Object[2];
        Bench.Timing timing =
            bench.time(
                () -> {
                  RewritingSystem system = Grammar.read(file).system();
                  SystemAnalysis analysis = SystemAnalysis.of(system);
                  found[0] = system.rules().size();
                  found[1] = analysis.confluence().answer().name().toLowerCase(Locale.ROOT);
                  return analysis.genericPairs().size();
                });
        Bench.row(name, found[0], timing.results(), found[1], timing);
      }
    }
  }
}
