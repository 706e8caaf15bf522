package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertAlike;
import static dev.poim.cypher.Graphs.assertResultOrCleanError;
import static dev.poim.cypher.Graphs.graphMl;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.testing.Mutations;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphMlTest {
  private static final String APOC =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="w" for="all" attr.name="w" attr.type="int"><default>7</default></key>
      <key id="tags" for="node" attr.name="tags" attr.type="string" attr.list="long"/>
      <graph edgedefault="directed">
      <edge source="a" target="b" label="T"><data key="label">T</data><data key="w">1</data></edge>
      <node id="a" labels=":A:B"><data key="labels">:A:B</data><data key="tags">["1","2"]</data></node>
      <node id="b"/>
      </graph></graphml>""";

  @Test
  void apocLabelsListsAndKeyDefaults() {
    assertAlike(
        graphMl(APOC),
        CypherScripts.parse("CREATE (:A:B {w: 7, tags: [1, 2]})-[:T {w: 1}]->({w: 7})"));
    assertThatThrownBy(() -> graphMl(APOC.replace("<node id=\"b\"/>", "")))
        .hasMessage("g.graphml: line 5: the edge names the missing node b");
    assertThatThrownBy(() -> graphMl(APOC.replace("<node id=\"b\"/>", "<hyperedge/>")))
        .hasMessageContaining("<hyperedge> is not supported");
  }

  @Property(seed = "3", tries = 1000)
  void mutatedFilesGiveAResultOrACleanError(@ForAll long seed) {
    assertResultOrCleanError(() -> graphMl(Mutations.of(APOC, seed)));
  }
}
