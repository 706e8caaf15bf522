package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import dev.poim.rules.Calculus;
import dev.poim.triples.Dataset;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.eclipse.rdf4j.repository.sail.SailRepositoryConnection;

/** One file, loaded into POIM, Jena and RDF4J. */
final class Contest implements AutoCloseable {
  private static final int FIRST_RUNS = 5;
  private static final Pattern REPORT = Pattern.compile("query: ([\\d.]+) ms, (\\d+) results");

  private final Bench bench;
  private final Path file;
  private final Dataset data;
  private final Graph jena;
  private final SailRepositoryConnection rdf4j;

  Contest(Bench bench, Path file) throws IOException {
    Path theirs =
        bench.withPeers() ? file : Files.writeString(bench.folder().resolve("empty.nt"), "");
    this.bench = bench;
    this.file = file;
    this.data = Engines.loadOurs(file);
    this.jena = Engines.loadJena(theirs);
    this.rdf4j = Engines.loadRdf4j(theirs);
  }

  /**
   * Times some named queries. {@code isFresh} adds POIM's best of five runs in a JVM of its own,
   * against the warm peers.
   */
  void table(String title, Map<String, String> queries, boolean isFresh) throws Exception {
    List<String> columns =
        List.of(
            "Query",
            "Results",
            "POIM",
            "Jena",
            "RDF4J",
            "Faster peer / POIM",
            "Fresh JVM",
            "Faster peer / fresh");
    int width = columns.size() - (isFresh ? 0 : 2);
    Bench.table(
        "%s, %,d triples, in ms, best (first)".formatted(title, data.size()),
        columns.subList(0, width).toArray(String[]::new));
    List<Option<Double>> ratios = new ArrayList<>();
    List<Option<Double>> freshRatios = new ArrayList<>();
    for (Map.Entry<String, String> query : Maps.filterKeys(queries, bench::includes).entrySet()) {
      String text = query.getValue();
      System.gc();
      Bench.Timing ours = bench.time(Engines.ours(data, text, Calculus.DIRECT));
      var peers =
          List.of(
              bench.peer("Jena, " + text, ours, Engines.jena(jena, text)),
              bench.peer("RDF4J, " + text, ours, Engines.rdf4j(rdf4j, text)));
      Bench.Timing fresh = isFresh ? inFreshJvm(text) : ours;
      Bench.agree("A fresh JVM, " + text, ours, fresh);
      ratios.add(Bench.ratio(ours, peers));
      freshRatios.add(Bench.ratio(fresh, peers));
      Bench.row(
          Arrays.copyOf(
              new Object[] {
                query.getKey(),
                ours.results(),
                ours,
                peers.get(0),
                peers.get(1),
                Bench.ratio(ours, peers),
                fresh.best(),
                Bench.ratio(fresh, peers)
              },
              width));
    }
    Bench.row(
        Arrays.copyOf(
            new Object[] {
              "Geometric mean",
              "",
              "",
              "",
              "",
              Bench.geometricMean(ratios),
              "",
              Bench.geometricMean(freshRatios)
            },
            width));
  }

  private Bench.Timing inFreshJvm(String text) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.poim.cli.Main",
                "query",
                "--data",
                file.toString(),
                "-e",
                text,
                "--results",
                "none",
                "--repeat",
                String.valueOf(FIRST_RUNS))
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    Matcher report = REPORT.matcher(printed);
    checkState(process.waitFor() == 0 && report.find(), printed);
    double best = Double.parseDouble(report.group(1));
    return new Bench.Timing(best, best, Long.parseLong(report.group(2)));
  }

  @Override
  public void close() {
    Engines.close(rdf4j);
  }
}
