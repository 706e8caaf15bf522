package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.testing.Mutations;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryErrorsTest {
  private static final PropertyGraph TWO =
      CypherScripts.parse("CREATE (a:A {k: 1})-[:T]->(b {k: 2}), (a)-[:T]->({k: 3})");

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
}
