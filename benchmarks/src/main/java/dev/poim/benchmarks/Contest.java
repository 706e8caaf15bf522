package dev.poim.benchmarks;

import com.google.common.collect.Lists;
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
import org.apache.jena.graph.Graph;
import org.eclipse.rdf4j.repository.sail.SailRepositoryConnection;

/** One file, loaded into POIM, Jena and RDF4J. */
final class Contest implements AutoCloseable {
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
   * against the best of the peers' first five, in this one.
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
      Option<Double> freshRatio =
          Bench.ratio(fresh, Lists.transform(peers, peer -> peer.map(Bench.Timing::atFirst)));
      freshRatios.add(freshRatio);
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
                freshRatio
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
    Launch ran =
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
            String.valueOf(Bench.FIRST_RUNS));
    double best = ran.number("query:");
    return new Bench.Timing(best, best, best, (long) ran.number("ms,"));
  }

  @Override
  public void close() {
    Engines.close(rdf4j);
  }
}
