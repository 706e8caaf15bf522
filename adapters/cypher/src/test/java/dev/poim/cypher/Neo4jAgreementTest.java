package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.CaseFormat;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.testing.Shared;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Embedded Neo4j is the oracle. */
@Tag("heavy")
class Neo4jAgreementTest {
  /** Neo4j takes far longer to plan a query than to run it, so each query meets several graphs. */
  private static final int GRAPHS = 4;

  private static final int TRIES = Integer.getInteger("poim.tries", 40);

  private static DatabaseManagementService service;
  private static GraphDatabaseService neo4j;

  @BeforeAll
  static void start(@TempDir Path folder) {
    service =
        new DatabaseManagementServiceBuilder(folder)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, 64L << 20)
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .build();
    neo4j = service.database("neo4j");
  }

  @AfterAll
  static void stop() {
    service.shutdown();
  }

  private static List<List<Object>> rows(Transaction transaction, String query) {
    var result = transaction.execute(query);
    return result.stream()
        .map(row -> result.columns().stream().map(column -> plain(row.get(column))).toList())
        .toList();
  }

  private static Object plain(Object value) {
    if (value instanceof Integer small) {
      return small.longValue();
    }
    return value != null && value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList()
        : value;
  }

  private static List<List<Object>> rows(PropertyGraph graph, String query) {
    return Lists.transform(
        Cypher.query(query).select(graph).rows(), row -> row.map(Option::getOrNull).toJavaList());
  }

  private static PropertyGraph dump(Transaction transaction) {
    var graph = PropertyGraphs.SINGLE_VALUED.builder();
    for (var node : transaction.getAllNodes()) {
      graph.node(
          node.getElementId(),
          Streams.stream(node.getLabels()).map(label -> label.name()).toArray(String[]::new));
      node.getAllProperties().forEach((key, value) -> graph.property(key, plain(value)));
    }
    for (var edge : transaction.getAllRelationships()) {
      graph.edge(
          edge.getStartNode().getElementId(),
          edge.getType().name(),
          edge.getEndNode().getElementId());
      edge.getAllProperties().forEach((key, value) -> graph.property(key, plain(value)));
    }
    return graph.build();
  }

  private static void load(PropertyGraph graph, Transaction transaction) {
    var nodes =
        Maps.toMap(
            graph.nodes(),
            node ->
                transaction.createNode(
                    graph.labels(node).stream()
                        .map(label -> Label.label(((Symbol) label).name()))
                        .toArray(Label[]::new)));
    nodes.forEach((node, copy) -> copyProperties(graph, node, copy));
    for (PropertyGraph.Edge edge : graph.edges()) {
      copyProperties(
          graph,
          edge.id(),
          nodes
              .get(edge.source())
              .createRelationshipTo(
                  nodes.get(edge.target()),
                  RelationshipType.withName(((Symbol) edge.type()).name())));
    }
  }

  private static void copyProperties(
      PropertyGraph graph, Element owner, org.neo4j.graphdb.Entity copy) {
    for (PropertyGraph.Property property : graph.properties(owner)) {
      Object value = property.value().as(Object.class);
      copy.setProperty(
          ((Symbol) property.key()).name(),
          value instanceof List<?> list ? list.toArray(new Long[0]) : value);
    }
  }

  /** Compares on some random graphs. Neo4j's copy of each is rolled back. */
  private static void onGraphs(RandomCypher random, BiConsumer<PropertyGraph, Transaction> check) {
    for (int i = 0; i < GRAPHS; i++) {
      PropertyGraph graph = CypherScripts.parse(random.graph());
      try (Transaction transaction = neo4j.beginTx()) {
        load(graph, transaction);
        check.accept(graph, transaction);
      }
    }
  }

  private static void assertIsomorphic(
      PropertyGraph actual, PropertyGraph expected, String context) {
    assertThat(
            PropertyGraphs.SINGLE_VALUED
                .category()
                .isomorphism(actual, expected)
                .swap()
                .toJavaOptional())
        .as(context)
        .isEmpty();
  }

  @Test
  void randomScriptsMakeTheSameGraph() {
    for (int seed = 0; seed < TRIES / 10; seed++) {
      String script = new RandomCypher(new Random(seed)).graph();
      try (Transaction transaction = neo4j.beginTx()) {
        transaction.execute(script).close();
        assertIsomorphic(CypherScripts.parse(script), dump(transaction), script);
      }
    }
  }

  @Test
  void randomQueriesAgree() {
    for (int seed = 0; seed < 3 * TRIES / 2; seed++) {
      var random = new RandomCypher(new Random(31L * seed * seed));
      String query = random.query();
      onGraphs(
          random,
          (graph, transaction) ->
              assertThat(rows(graph, query))
                  .as(query + " on " + graph)
                  .containsExactlyInAnyOrderElementsOf(rows(transaction, query)));
    }
  }

  @Test
  void randomUpdatesAgree() {
    for (int seed = 0; seed < 3 * TRIES / 4; seed++) {
      var random = new RandomCypher(new Random(37L * seed * seed));
      String update = random.update();
      for (int i = 0; i < GRAPHS; i++) {
        assertUpdateAgrees(CypherScripts.parse(random.graph()), update);
      }
    }
  }

  /** Neo4j finds a dangling edge only when it commits. */
  private static void assertUpdateAgrees(PropertyGraph graph, String update) {
    try (Transaction transaction = neo4j.beginTx()) {
      load(graph, transaction);
      transaction.commit();
    }
    Throwable refused = catchThrowable(() -> neo4j.executeTransactionally(update));
    try (Transaction transaction = neo4j.beginTx()) {
      if (refused == null) {
        assertIsomorphic(
            Cypher.query(update).update(graph).graph(), dump(transaction), update + " on " + graph);
      } else {
        assertThat(refused).hasMessageContaining("still has relationships");
        assertThatThrownBy(() -> Cypher.query(update).update(graph))
            .as(update + " on " + graph)
            .hasMessageContaining("dangling");
      }
    } finally {
      neo4j.executeTransactionally("MATCH (n) DETACH DELETE n");
    }
  }

  @Test
  void randomScriptsWithMergeAgree() {
    for (int seed = 0; seed < TRIES / 5; seed++) {
      var random = new RandomCypher(new Random(41L * seed * seed));
      List<String> statements = Stream.generate(random::smallWrite).limit(4).toList();
      String script = String.join(";\n", statements);
      onGraphs(
          random,
          (graph, transaction) -> {
            statements.forEach(statement -> transaction.execute(statement).close());
            assertIsomorphic(
                Cypher.query(script).update(graph).graph(),
                dump(transaction),
                script + " on " + graph);
          });
    }
  }

  @Test
  void expressionsAgree() {
    for (String expression :
        List.of(
            "-7 / 2",
            "-7 % 3",
            "2 ^ 3 ^ 2",
            "-2 ^ 2",
            "1 < 2 <= 2",
            "'a' + 1 + 2.5",
            "[1] + 2 + [3]",
            "[1, null] = [1, 2]",
            "[1, null] = [2, null]",
            "[1, 2] < [1, 'a']",
            "null IN []",
            "0.0 / 0.0 >= 1",
            "1 < 'a'",
            "1 = 1.0",
            "round(-2.5)",
            "round(2.345, 2)",
            "toInteger('3.9')",
            "toInteger('x')",
            "toFloat('1e3')",
            "toBoolean(' TRUE')",
            "toString(1.0e10)",
            "substring('a😀bc', 1, 2)",
            "size('😀')",
            "right('abc', 5)",
            "split('a,,b', ',')",
            "trim(' a ')",
            "range(10, 1, -4)",
            "[1, 2, 3][-1]",
            "[1, 2, 3][..-1]",
            "[1, 2][5]",
            "{a: {b: 1}}.a['b']",
            "0x1F + 0o17 + 1_000",
            "'\\u00e9\\t' =~ '.\\\\s'",
            "reduce(s = 0, x IN [1, 2] | s * 10 + x)",
            "[x IN range(1, 5) WHERE x > 2 | -x]",
            "single(x IN [1, null] WHERE x = 1)",
            "none(x IN [] WHERE true)",
            "CASE 2 WHEN 1, 2 THEN 'a' END",
            "date('2020-02-29').month",
            "date({year: 2020, month: 2}) < date('2020-03-01')",
            "abs(-3) + sign(-0.5)",
            "[COUNT { RETURN 1 AS x UNION RETURN 1 AS x }, COLLECT { UNWIND [2, null, 1] AS x RETURN x ORDER BY x }]",
            "[date('2015W302'), date('2015-202'), date('201507'), date('2015-Q3-21'), date('+12015-07-21')]",
            "[toInteger('+9007199254740993'), toInteger('1d'), toIntegerOrNull([]), toFloatList(['1', true]), atan2(1, 2)]",
            "-9223372036854775808",
            "head([]) IS NULL",
            "true XOR null",
            "NOT NOT false",
            "stDev(null)",
            "stDevP(null)",
            "stDev(1)",
            "1 AS x, 2 AS y UNION RETURN 3 AS y, 4 AS x")) {
      try (Transaction transaction = neo4j.beginTx()) {
        String query = "RETURN " + expression;

        assertThat(rows(CypherScripts.parse(""), query))
            .as(query)
            .isEqualTo(rows(transaction, query));
      }
    }
  }

  @Test
  void neo4jReadsOurScriptsAsWeDo() throws IOException {
    String text = "a'\"`\\u0060 \\ \n}) DETACH DELETE n //";
    var graph =
        PropertyGraphs.SINGLE_VALUED
            .builder()
            .node("a", text)
            .property(text, text)
            .property("d", LocalDate.of(2020, 1, 2))
            .edge("a", text, "a")
            .property("x", List.of(1.5, Double.NaN))
            .build();
    StringWriter script = new StringWriter();
    CypherScripts.write(graph, script);
    try (Transaction transaction = neo4j.beginTx()) {
      transaction.execute(script.toString()).close();
      assertIsomorphic(dump(transaction), graph, script.toString());
    }
  }

  @Test
  void lsqbGivesItsKnownCountsAndNeo4js() throws IOException {
    PropertyGraph example = lsqb("sfexample");
    PropertyGraph larger = lsqb("sf0.003");
    try (Transaction transaction = neo4j.beginTx()) {
      load(larger, transaction);
      transaction.commit();
    }
    try (Transaction transaction = neo4j.beginTx()) {
      for (int number = 1; number <= 9; number++) {
        String query = Files.readString(Shared.path("data/lsqb/queries/q" + number + ".cypher"));
        assertThat(rows(example, query))
            .as(query)
            .containsExactly(List.of(List.of(8L, 3L, 6L, 8L, 3L, 8L, 11L, 2L, 4L).get(number - 1)));
        assertThat(rows(larger, query)).as(query).isEqualTo(rows(transaction, query));
      }
    } finally {
      neo4j.executeTransactionally("MATCH (n) DETACH DELETE n");
    }
  }

  private static PropertyGraph lsqb(String folder) throws IOException {
    CsvImport tables = CsvImport.create(warning -> {});
    try (Stream<Path> files = Files.list(Shared.path("data/lsqb/" + folder))) {
      for (Path file : files.sorted().toList()) {
        List<String> parts =
            Splitter.on('_').splitToList(file.getFileName().toString().replace(".csv", ""));
        if (parts.size() == 1) {
          tables.nodes(
              parts.get(0).matches("Post|Comment") ? List.of(parts.get(0), "Message") : parts,
              List.of(Source.of(file)));
        } else {
          tables.relationships(
              Option.some(CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_UNDERSCORE, parts.get(1))),
              List.of(Source.of(file)));
        }
      }
    }
    return tables.build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SET n.a = n.b, n.b = n.a",
        "SET n.a = n.a + 1, n.a = n.a + 1",
        "SET n.a = n.b SET n.b = n.a",
        "SET n.a = n.b, n:L, n.b = n.a",
        "SET n.c = 5, n.d = n.c",
        "MATCH (m) WHERE n < m OR m < n CREATE (n)-[:T]->(m)"
      })
  void theItemsOfAWriteSeeWhatTheySeeInNeo4j(String clause) {
    String script = "CREATE ({a: 1, b: 2}), ({a: 3, b: 4})";
    try (Transaction transaction = neo4j.beginTx()) {
      transaction.execute(script).close();
      transaction.execute("MATCH (n) " + clause).close();
      assertIsomorphic(
          Cypher.query("MATCH (n) " + clause).update(CypherScripts.parse(script)).graph(),
          dump(transaction),
          clause);
    }
  }
}
