package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Calculus;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.TableFormat;
import dev.poim.testing.Mutations;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CypherTest {
  private static final PropertyGraph TWO =
      CypherScripts.parse("CREATE (a:A {k: 1})-[:T]->(b {k: 2}), (a)-[:T]->({k: 3})");

  private static boolean alike(PropertyGraph first, PropertyGraph second) {
    return PropertyGraphs.SINGLE_VALUED.category().isomorphism(first, second).isRight();
  }

  @Property(seed = "1", tries = 200)
  void anImageIsTheSameUnderEachCalculusAndThroughRows(@ForAll long seed) {
    var random = new RandomCypher(new Random(seed));
    PropertyGraph graph = CypherScripts.parse(random.graph());
    String match = random.match();
    String create = " CREATE (a)-[:N {k: b.k, s: r.s, z: 0}]->(:New), (b)-[:N]->(a)";
    PropertyGraph image = Cypher.query(match + create).construct(graph);
    for (Calculus calculus : Calculus.values()) {
      assertThat(alike(Cypher.query(match + create).construct(graph, calculus), image))
          .as(match)
          .isTrue();
      assertThat(alike(Cypher.query(match + " WITH *" + create).construct(graph, calculus), image))
          .as(match)
          .isTrue();
    }
    PropertyGraph rest =
        Cypher.query(
                match
                    + create
                    + "; MATCH ()-[old:T|U]->() DELETE old; MATCH (n) WHERE NOT (n)--() DELETE n")
            .update(graph)
            .graph();
    assertThat(alike(image, rest)).as(match).isTrue();
  }

  @Property(seed = "2", tries = 200)
  void aBasicSelectIsTheSameUnderEachCalculus(@ForAll long seed) {
    var random = new RandomCypher(new Random(seed));
    PropertyGraph graph = CypherScripts.parse(random.graph());
    CypherQuery query = Cypher.query(random.query());
    for (Calculus calculus : List.of(Calculus.HIGH, Calculus.LOW)) {
      try {
        assertThat(query.select(graph, calculus)).isEqualTo(query.select(graph));
      } catch (InputException notBasic) {
        assertThat(notBasic).hasMessageContaining("only --calculus direct");
      }
    }
  }

  @Property(seed = "3", tries = 3000)
  void aMutatedQueryGivesAResultOrACleanError(@ForAll long seed) {
    var random = new RandomCypher(new Random(seed));
    String text = Mutations.of(seed % 2 == 0 ? random.query() : random.update(), seed);
    Throwable failure = catchThrowable(() -> Cypher.query(text).update(TWO));
    if (failure != null) {
      assertThat(failure).as(text).isInstanceOfAny(InputException.class, ObstructedException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "MERGE (n)~line 1, column 1: MERGE is not supported",
        "CALL db.labels()~CALL is not supported",
        "LOAD CSV FROM 'file:///x' AS r RETURN r~LOAD CSV is not supported",
        "CREATE INDEX FOR (n:A) ON (n.k)~CREATE INDEX is not supported",
        "MATCH p = shortestPath((a)-[*]-(b)) RETURN p~shortestPath is not supported",
        "MATCH (n) RETURN n{.k}~map projection is not supported",
        "RETURN apoc.text.join([], '')~apoc.text.join",
        "MATCH (n RETURN n~syntax error",
        "RETURN $x~--param x=",
        "MATCH (n) RETURN 1 / (n.k - 1)~line 1: division by zero",
        "MATCH (a)-->(b) SET a.k = b.k~conflict: two matches set the property k",
        "MATCH (a)--(b) SET a.x = 1, b.x = 2~conflict",
        "MATCH (a)-->(b) SET a = {k: b.k}~conflict",
        "MATCH (a:A) DELETE a~DETACH DELETE",
        "CREATE ({k: {m: 1}})~a property cannot hold"
      })
  void whatCannotRunIsRefusedByName(String text, String message) {
    assertThatThrownBy(() -> Cypher.query(text).update(TWO)).hasMessageContaining(message);
  }

  @Test
  void inputBeyondALimitIsRefused() {
    for (String text :
        List.of(
            "RETURN " + "[".repeat(100_000),
            "RETURN 1" + " + 1".repeat(50_000),
            "RETURN " + "NOT ".repeat(50_000) + "true",
            "MATCH ()" + "-->()".repeat(5_000) + " RETURN 1",
            "WITH 1 AS x ".repeat(5_000) + "RETURN x",
            "RETURN " + "CASE WHEN true THEN ".repeat(5_000) + "1" + " END".repeat(5_000))) {
      assertThatThrownBy(() -> Cypher.query(text)).isInstanceOf(LimitExceededException.class);
    }
  }

  @Test
  void aLongUndirectedPatternRunsInSeveralJoins() {
    PropertyGraph ring = CypherScripts.parse("CREATE (a)" + "-[:T]->()".repeat(11) + "-[:T]->(a)");
    assertThat(
            Cypher.query("MATCH (a)" + "--()".repeat(11) + "--(a) RETURN count(*)")
                .select(ring)
                .get(0, 0))
        .contains(24L);
  }

  @Test
  void aStringThatLooksLikeAFormulaStaysText() throws IOException {
    var table =
        Cypher.query(
                Source.ofText("q", "RETURN $p AS s, -1.5 AS n, [null] AS l, null AS z"),
                Map.of("p", "=1+1"))
            .select(TWO);
    Map<TableFormat, String> expected =
        Map.of(
            TableFormat.CSV,
            "'=1+1,-1.5,[null],\r\n",
            TableFormat.VERBATIM_CSV,
            "\n=1+1,",
            TableFormat.JSON,
            "[\"=1+1\", -1.5, [null], null]",
            TableFormat.XML,
            "<cell name=\"s\">=1+1</cell>");
    for (var format : expected.entrySet()) {
      StringWriter out = new StringWriter();
      CypherResults.write(table, format.getKey(), out);
      assertThat(out.toString()).contains(format.getValue());
    }
  }
}
