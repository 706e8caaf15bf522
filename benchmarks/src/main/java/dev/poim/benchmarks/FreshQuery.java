package dev.poim.benchmarks;

import dev.poim.sparql.Rdf;
import dev.poim.structures.io.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** The best of the first runs of a query, in a JVM of its own. */
public final class FreshQuery {
  private FreshQuery() {}

  /** By the command, which only counts the result. */
  static Bench.Timing encoded(Path file, String text) throws IOException, InterruptedException {
    return timing(
        Launch.poim(
            List.of(),
            "query",
            "--data",
            file.toString(),
            "-e",
            text,
            "--results",
            "none",
            "--repeat",
            String.valueOf(Bench.FIRST_RUNS)));
  }

  /** By {@link #main}, since the command builds no terms within its timing. */
  static Bench.Timing decoded(Path file, String text) throws IOException, InterruptedException {
    return timing(
        Launch.of(
            new ProcessBuilder(
                Launch.ofClass(FreshQuery.class, List.of())
                    .append(file.toString())
                    .append(text)
                    .asJava())));
  }

  private static Bench.Timing timing(Launch ran) {
    double best = ran.number("query:");
    return new Bench.Timing(best, best, best, (long) ran.number("ms,"));
  }

  /** Takes a file and a query, and reports as the command does. */
  public static void main(String[] args) throws Exception {
    Callable<Number> query =
        Engines.oursDecoded(Rdf.reader().read(Source.of(Path.of(args[0]))).dataset(), args[1]);
    long best = Long.MAX_VALUE;
    long results = 0;
    for (int run = 0; run < Bench.FIRST_RUNS; run++) {
      long start = System.nanoTime();
      results = query.call().longValue();
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.printf(Locale.ROOT, "query: %.3f ms, %d results%n", best / 1e6, results);
  }
}
