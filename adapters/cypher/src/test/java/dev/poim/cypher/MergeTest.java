package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.properties.PropertyGraph;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MergeTest {
  private static PropertyGraph update(String text, PropertyGraph graph) {
    return Cypher.query(text).update(graph).graph();
  }

  @Test
  void aRowSeesTheRowsBeforeIt() {
    Graphs.assertAlike(
        CypherScripts.parse(
            """
            UNWIND ['a', 'b', 'a', 'a'] AS word
            MERGE (w:Word {text: word}) ON CREATE SET w.n = 1 ON MATCH SET w.n = w.n + 1
            SET w.total = coalesce(w.total, 0) + 10"""),
        CypherScripts.parse(
            "CREATE (:Word {text: 'a', n: 3, total: 30}), (:Word {text: 'b', n: 1, total: 10})"));
  }

  @Test
  void aChangedKeyIsFoundOnlyUnderItsNewValue() {
    String merges =
        "MERGE (n {k: 1}) ON MATCH SET n.k = 2; MERGE (n {k: 2.0}) SET n:Found; MERGE (:New {k: 1})";
    PropertyGraph expected = CypherScripts.parse("CREATE (:Found {k: 2}), (:New {k: 1})");
    Graphs.assertAlike(update(merges, CypherScripts.parse("CREATE ({k: 1})")), expected);
    Graphs.assertAlike(CypherScripts.parse("CREATE ({k: 1});" + merges), expected);
  }

  /** With a scan for each row, or a list of the hub's edges, it would take minutes. */
  @Test
  void manyRowsMergeAtAHub() {
    PropertyGraph star =
        CypherScripts.parse(
            """
            MERGE (hub:Hub) WITH hub UNWIND range(1, 30000) AS i
            MERGE (hub)-[:HAS]->(leaf:Leaf {kind: 'leaf', id: i % 20000})""");
    assertThat(star.nodes()).hasSize(20_001);
    assertThat(star.edges()).hasSize(20_000);
  }

  @Property(seed = "1", tries = 60)
  void writesThatWaitGiveWhatAStepForEachGives(@ForAll long seed) {
    var random = new RandomCypher(new Random(seed));
    String graph = random.graph();
    PropertyGraph start = CypherScripts.parse(graph);
    List<String> statements = Stream.generate(random::smallWrite).limit(6).toList();
    PropertyGraph stepwise = start;
    for (String statement : statements) {
      stepwise = update(statement, stepwise);
    }
    CypherQuery script = Cypher.query(String.join(";\n", statements));
    Graphs.assertAlike(script.update(start).graph(), stepwise);
    Graphs.assertAlike(CypherScripts.parse(graph + ";" + String.join(";", statements)), stepwise);
    Graphs.assertAlike(script.steps(start).last().derive().get().result(), stepwise);
  }
}
