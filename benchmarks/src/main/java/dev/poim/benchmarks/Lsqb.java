package dev.poim.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.poim.cypher.Cypher;
import dev.poim.cypher.CypherQuery;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** LSQB's nine queries against embedded Neo4j. */
final class Lsqb {
  private static final int BATCH = 100_000;

  private Lsqb() {}

  static void run(Bench bench) throws Exception {
    for (Path queries : Bench.shared("data/lsqb/queries")) {
      PropertyGraph graph = Forum.of(bench.size());
      DatabaseManagementService service =
          new DatabaseManagementServiceBuilder(bench.folder().resolve("neo4j"))
              .setConfig(GraphDatabaseSettings.udc_enabled, false)
              .setConfig(GraphDatabaseSettings.pagecache_memory, 1L << 30)
              .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
              .build();
      try {
        GraphDatabaseService neo4j = service.database("neo4j");
        if (bench.withPeers()) {
          load(graph, neo4j);
        }
        compare(bench, queries, graph, neo4j);
      } finally {
        service.shutdown();
      }
    }
  }

  private static void compare(
      Bench bench, Path queries, PropertyGraph graph, GraphDatabaseService neo4j) throws Exception {
    Bench.table(
        "LSQB on " + graph.edges().size() + " edges, in ms, best (first)",
        "Query",
        "Count",
        "POIM",
        "Neo4j",
        "Neo4j / POIM");
    List<Option<Double>> ratios = new ArrayList<>();
    for (int number = 1; number <= 9; number++) {
      String text = Files.readString(queries.resolve("q" + number + ".cypher"));
      CypherQuery query = Cypher.query(text);
      Bench.Timing ours = bench.time(() -> (Long) query.select(graph).get(0, 0).get());
      // Like our parsing, Neo4j's planning is left out of the timing.
      neo4j.executeTransactionally("EXPLAIN " + text);
      var theirs =
          bench.peer(
              text,
              ours,
              () ->
                  neo4j.executeTransactionally(
                      text, Map.of(), result -> (Long) requireNonNull(result.next().get("count"))));
      ratios.add(Bench.ratio(ours, List.of(theirs)));
      Bench.row(number, ours.results(), ours, theirs, ratios.get(ratios.size() - 1));
    }
    Bench.row("Geometric mean", "", "", "", Bench.geometricMean(ratios));
  }

  private static void load(PropertyGraph graph, GraphDatabaseService neo4j) {
    Map<Element, String> ids = new HashMap<>();
    inBatches(
        neo4j,
        graph.nodes(),
        (transaction, node) ->
            ids.put(
                node,
                transaction
                    .createNode(
                        graph.labels(node).stream()
                            .map(label -> Label.label(((Symbol) label).name()))
                            .toArray(Label[]::new))
                    .getElementId()));
    inBatches(
        neo4j,
        graph.edges(),
        (transaction, edge) ->
            transaction
                .getNodeByElementId(ids.get(edge.source()))
                .createRelationshipTo(
                    transaction.getNodeByElementId(ids.get(edge.target())),
                    RelationshipType.withName(((Symbol) edge.type()).name())));
    neo4j.executeTransactionally("CALL db.prepareForReplanning()");
  }

  private static <T> void inBatches(
      GraphDatabaseService neo4j, List<T> items, BiConsumer<Transaction, T> write) {
    for (List<T> batch : Lists.partition(items, BATCH)) {
      try (Transaction transaction = neo4j.beginTx()) {
        batch.forEach(item -> write.accept(transaction, item));
        transaction.commit();
      }
    }
  }
}
