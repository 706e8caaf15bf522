package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * GrGen.NET on Mono, if {@code GRGEN_HOME} names a folder with its {@code bin} and {@code
 * examples}.
 */
final class GrGen {
  private static final Pattern TIME = Pattern.compile("done after ([0-9.,]+) ms with result: True");
  private static final int RUNS = 3;

  private GrGen() {}

  /**
   * The best time that its shell reports for its own hand-tuned rules, which leaves out their
   * compilation.
   */
  static Option<Double> mutex(Bench bench, int processes) throws IOException, InterruptedException {
    String home = System.getenv("GRGEN_HOME");
    if (home == null || !bench.withPeers()) {
      return Option.none();
    }
    Path folder = Files.createTempDirectory(bench.folder(), "grgen");
    for (String file : List.of("Mutex.gm", "MutexPimped.grg")) {
      Files.copy(Path.of(home, "examples", "Mutex", file), folder.resolve(file));
    }
    Files.writeString(
        folder.resolve("run.grs"),
        """
        new graph "MutexPimped.grg"
        new first:Process
        new second:Process
        new first-:next->second
        new second-:next->first
        exec newRule[%1$d] && mountRule && requestRule[%2$d] && (takeRule && releaseRule && giveRule)[%2$d]
        quit
        """
            .formatted(processes - 2, processes));
    double best = Double.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      String printed =
          Launch.of(
                  new ProcessBuilder(
                          "mono",
                          Path.of(home, "bin", "GrShell.exe").toAbsolutePath().toString(),
                          "-N",
                          "run.grs")
                      .directory(folder.toFile()))
              .printed();
      Matcher time = TIME.matcher(printed);
      checkState(time.find(), "GrGen failed: %s", printed);
      best = Math.min(best, Double.parseDouble(time.group(1).replace(',', '.')));
    }
    return Option.some(best);
  }
}
