package dev.poim.benchmarks;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.poim.rules.Calculus;
import dev.poim.triples.Dataset;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
   * Times some named queries. POIM runs each twice: with its result decoded, as the peers give
   * theirs, and left encoded. {@code isFresh} adds the same for the best of five runs in a JVM of
   * its own, against the best of the peers' first five, in this one.
   */
  void table(String title, Map<String, String> queries, boolean isFresh) throws Exception {
    List<String> ways =
        List.of("Decoded", "Encoded", "Fresh JVM, decoded", "Fresh JVM, encoded")
            .subList(0, isFresh ? 4 : 2);
    List<String> columns = Lists.newArrayList("Query", "Results", "Jena", "RDF4J");
    ways.forEach(way -> columns.addAll(List.of(way, "Ratio")));
    Bench.table(
        "%s, %,d triples, in ms, best (first); a ratio is the faster peer / POIM"
            .formatted(title, data.size()),
        columns.toArray(String[]::new));
    ListMultimap<Integer, Option<Double>> ratios = ArrayListMultimap.create();
    for (Map.Entry<String, String> query : Maps.filterKeys(queries, bench::includes).entrySet()) {
      String text = query.getValue();
      System.gc();
      Bench.Timing decoded = bench.time(Engines.oursDecoded(data, text));
      System.gc();
      List<Bench.Timing> ours =
          Lists.newArrayList(decoded, bench.time(Engines.ours(data, text, Calculus.DIRECT)));
      var peers =
          List.of(
              bench.peer("Jena, " + text, decoded, Engines.jena(jena, text)),
              bench.peer("RDF4J, " + text, decoded, Engines.rdf4j(rdf4j, text)));
      if (isFresh) {
        ours.addAll(List.of(FreshQuery.decoded(file, text), FreshQuery.encoded(file, text)));
      }
      List<Object> row =
          Lists.newArrayList(query.getKey(), decoded.results(), peers.get(0), peers.get(1));
      for (int way = 0; way < ways.size(); way++) {
        Bench.Timing timing = ours.get(way);
        boolean isWarm = way < 2;
        Bench.agree(ways.get(way) + ", " + text, decoded, timing);
        Option<Double> ratio =
            Bench.ratio(
                timing,
                isWarm ? peers : Lists.transform(peers, peer -> peer.map(Bench.Timing::atFirst)));
        ratios.put(way, ratio);
        row.addAll(List.of(isWarm ? timing : timing.best(), ratio));
      }
      Bench.row(row.toArray());
    }
    List<Object> means = Lists.newArrayList("Geometric mean", "", "", "");
    for (int way = 0; way < ways.size(); way++) {
      means.addAll(List.of("", Bench.geometricMean(ratios.get(way))));
    }
    Bench.row(means.toArray());
  }

  @Override
  public void close() {
    Engines.close(rdf4j);
  }
}
