package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the planner may leave out or do in another way, and that the rows stay the same. */
class QueryPlanTest {
  private static final PropertyGraph GRAPH =
      CypherScripts.parse(
          """
          CREATE (a:P {k: 1})-[:T]->(b:P {k: 1.0})-[:T]->(c:P {k: 2})-[:T]->(a), (b)-[:T]->(a),
                 (a)-[:L]->(a), (a)-[:L]->(:Q {k: 'x'})""");

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "MATCH (a:P)-[:T]->(b:P) RETURN count(*)~4~count the matches of Edge~label(",
        "MATCH (a:P)-[:L]->(b:P) RETURN count(*)~1~label(b, :P)~label(a",
        "MATCH (a)-[:T]-(b)-[:T]-(c)-[:T]-(a) RETURN count(*)~12~either way~<>",
        "MATCH (a)-[r:L]->(b)-[s:L]->(c) RETURN count(*)~1~r <> s~filter",
        "MATCH (a), (b) WHERE a.k = b.k RETURN count(*)~6~find the values that equal~product",
        "MATCH (a)-[:T*]->(b) RETURN count(DISTINCT b)~3~reach~walk",
        "MATCH (a {k: 2})-[:T*]->(b) RETURN count(b)~4~walk from a to b~reach",
        "MATCH (a) OPTIONAL MATCH (a)-[:L]->(b) RETURN count(b)~2~left join~walk",
        "MATCH (a)-[:T]->() WHERE a.k * 2 > 3 RETURN count(*)~1~bind test to (a.k * 2) > 3~where",
        "MATCH (a:P) RETURN a.k ORDER BY a.k DESC LIMIT 1~2~top 1 by a.k DESC~order by"
      })
  void aPlanHasOneStepAndLacksAnother(String text, long result, String has, String lacks) {
    CypherQuery query = Cypher.query(text);
    assertThat(query.select(GRAPH).get(0, 0)).contains(result);
    assertThat(query.plan(GRAPH)).contains("Estimated", has).doesNotContain(lacks);
  }

  @Test
  void thePlanOfAnUpdateHasItsWritesAndTheRealRows() {
    assertThat(Cypher.query("MATCH (a:P)\nSET a.j = 1\nDELETE a").plan(GRAPH))
        .containsPattern("3 +3  match label\\(a, :P\\)")
        .contains("3  set or remove at line 2", "3  delete at line 3", "obstructed: dangling");
  }

  /** The high-level calculus has no statistics, no views and no left-out predicate. */
  @Property(seed = "1", tries = 150)
  void whatTheGraphImpliesChangesNoCount(@ForAll long seed) {
    var random = new RandomCypher(new Random(seed));
    PropertyGraph graph = CypherScripts.parse(random.graph());
    Supplier<String> edge = () -> random.among("-[:T]-", "-[:T]->", "<-[:T]-", "-[:T|U]-");
    Supplier<String> label = () -> random.among("", "", ":A", ":B");
    String text =
        "MATCH (a%s)%s(b%s)%s(c)%s%s RETURN count(*)"
            .formatted(
                label.get(),
                edge.get(),
                label.get(),
                edge.get(),
                random.among("", edge.get() + "(a)"),
                random.among("", " WHERE a <> c", " WHERE a <> b"));
    CypherQuery query = Cypher.query(text);
    assertThat(query.select(graph)).as(text).isEqualTo(query.select(graph, Calculus.HIGH));
  }
}
