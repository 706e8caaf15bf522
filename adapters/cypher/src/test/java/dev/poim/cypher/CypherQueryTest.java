package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Calculus;
import dev.poim.structures.io.InputException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CypherQueryTest {
  private static boolean alike(PropertyGraph first, PropertyGraph second) {
    return PropertyGraphs.SINGLE_VALUED.category().isomorphism(first, second).isRight();
  }

  @Property(seed = "1", tries = 120)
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
  void aLongChainRepeatsNoEdge() {
    PropertyGraph ring = CypherScripts.parse("CREATE (a)" + "-[:T]->()".repeat(199) + "-[:T]->(a)");
    for (int length : List.of(200, 201)) {
      String chain = "MATCH (a)" + "-->()".repeat(length);
      assertThat(Cypher.query(chain + " RETURN count(*)").select(ring).get(0, 0))
          .contains(length == 200 ? 200L : 0L);
      assertThat(
              Cypher.query(chain + " CREATE (a)-[:N]->(a)")
                  .construct(CypherScripts.parse("CREATE (a)-[:T]->(a)"))
                  .edges())
          .isEmpty();
    }
  }
}
