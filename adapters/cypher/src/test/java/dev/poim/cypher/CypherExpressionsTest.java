package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What neither the TCK nor Neo4j can judge. */
class CypherExpressionsTest {
  private static final PropertyGraph HUNDRED =
      CypherScripts.parse("UNWIND range(1, 100) AS i CREATE ()");

  private static Object valueOf(String query, PropertyGraph graph) {
    return Cypher.query(query).select(graph).get(0, 0).getOrNull();
  }

  @Test
  void randomNumbersAreTheSameOnEachRun() {
    String query = "MATCH (n) WITH rand() AS r RETURN collect(r)";
    assertThat(valueOf(query, HUNDRED)).isEqualTo(valueOf(query, HUNDRED));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MATCH (n) WHERE rand() < 0.5 RETURN count(*)",
        "MATCH (n) WITH rand() AS r WHERE r < 0.5 RETURN count(*)",
        "MATCH (n) WITH 1 AS x WHERE rand() < 0.5 RETURN count(*)",
        "RETURN COUNT { (n) WHERE rand() < 0.5 }",
        "MATCH (n) WITH CASE toInteger(rand() * 2) WHEN 0 THEN 0 WHEN 1 THEN 1 ELSE 9 END AS x RETURN sum(x)"
      })
  void eachRowDrawsItsOwnRandomNumber(String query) {
    assertThat((Long) valueOf(query, HUNDRED)).isBetween(30L, 70L);
  }

  @Test
  void eachCreatedNodeDrawsItsOwnRandomNumber() {
    PropertyGraph image = Cypher.query("MATCH () CREATE ({r: rand()})").construct(HUNDRED);
    assertThat(valueOf("MATCH (n) RETURN count(DISTINCT n.r)", image)).isEqualTo(100L);
  }

  @ParameterizedTest
  @ValueSource(longs = {9007199254740993L, Long.MAX_VALUE, Long.MIN_VALUE, Long.MIN_VALUE + 1})
  void anIntegerKeepsAllItsBits(long number) {
    for (String expression :
        List.of(
            "toInteger(N)",
            "toInteger(' N ')",
            "toInteger('N.0')",
            "toInteger('N.9')",
            "toInteger('N0e-1')",
            "toInteger(toString(N))",
            "toIntegerList(['N'])[0]",
            "sum(N)",
            "percentileDisc(N, 0.5)",
            "CASE WHEN true THEN N ELSE 0.5 END",
            "[0.5, N][1]")) {
      String query =
          "RETURN " + expression.replaceAll("(?<![A-Z])N(?![A-Z])", Long.toString(number));
      assertThat(valueOf(query, HUNDRED)).as(query).isEqualTo(number);
    }
  }

  @Test
  void elementIdGivesTheIdsOfFilesAndNeverReusesOne() {
    PropertyGraph graph =
        Graphs.graphMl("<graphml><graph><node id='Ann Lee'/><node id='2'/></graph></graphml>");
    String query =
        "MATCH (n) SET n.k = 1 WITH count(*) AS n CREATE () WITH n MATCH (m) RETURN elementId(m)";
    assertThat(Cypher.query(query).update(graph).table().get().rows())
        .extracting(row -> row.head().get())
        .containsExactlyInAnyOrder("Ann Lee", "2", "#2");
    for (Calculus calculus : Calculus.values()) {
      for (String between : List.of("", "WITH n")) {
        PropertyGraph image =
            Cypher.query("MATCH (n) " + between + " CREATE (n)-[:T]->(n)")
                .construct(graph, calculus);
        assertThat(image.nodes()).containsExactlyInAnyOrderElementsOf(graph.nodes());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RETURN huge = huge",
        "RETURN huge < huge",
        "RETURN -1 IN huge",
        "RETURN tree = tree",
        "RETURN count(DISTINCT tree)",
        "UNWIND [tree, tree] AS t RETURN t ORDER BY t",
        "RETURN tree"
      })
  void workOnAHugeListHeedsTheInterrupt(String clause) {
    CypherQuery query =
        Cypher.query(
            "WITH range(1, 2000000000) AS huge, reduce(t = [], i IN [%s] | [t, t]) AS tree %s"
                .formatted("0, ".repeat(60) + "0", clause));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> query.select(HUNDRED)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
