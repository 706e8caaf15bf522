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
        "MERGE (n {k: null})~line 1: MERGE cannot find or make a property k that is null",
        "MATCH (a) MERGE (a)~already defined",
        "CALL { RETURN 1 AS x } RETURN x~line 1, column 1: CALL is not supported",
        "RETURN datetime()~the function datetime() is not supported",
        "RETURN date('2020-01-01') + duration('P1D')~the function duration() is not supported",
        "RETURN date('2021-02-29')~no date",
        "RETURN date('2021-W53')~no date",
        "RETURN 123 OR true~column 8: expected a boolean, but got an integer, in 123 OR true",
        "MATCH (n:Missing) RETURN type(n)~expected a relationship, but got a node",
        "MATCH (n:Missing) WHERE size(n.k) DELETE n~expected a boolean, but got an integer",
        "RETURN toInteger('9223372036854775808')~integer overflow",
        "RETURN toInteger('1e999999999')~integer overflow",
        "RETURN toInteger(1e19)~integer overflow",
        "RETURN EXISTS { CREATE () }~cannot write",
        "FOREACH (x IN [1] | MATCH (n) SET n.k = x)~only clauses that write",
        "CALL db.labels()~CALL is not supported",
        "LOAD CSV FROM 'file:///x' AS r RETURN r~LOAD CSV is not supported",
        "CREATE INDEX FOR (n:A) ON (n.k)~about indexes, constraints or transactions is not supported",
        "MATCH p = shortestPath((a)-[*]-(b)) RETURN p~shortestPath is not supported",
        "MATCH (n) RETURN n.k IS :: INTEGER~type comparison is not supported",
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
