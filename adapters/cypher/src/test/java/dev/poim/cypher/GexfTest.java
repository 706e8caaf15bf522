package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertIs;
import static dev.poim.cypher.Graphs.edgeIds;
import static dev.poim.cypher.Graphs.nodeIds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import org.junit.jupiter.api.Test;

class GexfTest extends FormatContract {
  private static final String SAMPLE =
      """
      <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><meta><creator>x</creator></meta><graph>
      <attributes class="node"><attribute id="0" title="n" type="long"><default>3</default></attribute>
      <attribute id="1" title="tags" type="liststring"/><attribute id="2" title="big" type="bigdecimal"/></attributes>
      <attributes class="edge" mode="dynamic"><attribute id="0" title="w" type="double"/></attributes>
      <nodes><node id="0" label="Ann" start="2001"><attvalues><attvalue for="0" value="9007199254740993"/>
      <attvalue for="1" value="[a, 'b, c']"/><attvalue for="2" value="1.10"/></attvalues><viz:size value="2.0"/><viz:position x="1.5" y="2.5"/>
      <nodes><node id="Bo B"><attvalues><attvalue for="1" value="x|y"/></attvalues><spells><spell start="1" end="2"/></spells></node></nodes>
      </node></nodes>
      <edges><edge id="0" source="0" target="Bo B" kind="K" label="l" weight="2.0" type="undirected"/>
      <edge id="1" source="0" target="0"><attvalues><attvalue for="0" value="1" timestamp="2004"/><attvalue for="0" value="2" start="2005"/></attvalues></edge></edges>
      </graph></gexf>""";

  GexfTest() {
    super(GraphFormat.GEXF, SAMPLE);
  }

  @Test
  void attributesHierarchyDrawingAndTimesAreKept() {
    PropertyGraph graph = read(SAMPLE);
    assertIs(
        graph,
        """
        CREATE (a {label: 'Ann', start: 2001, n: 9007199254740993, tags: ['a', 'b, c'], big: '1.10', size: 2.0, x: 1.5, y: 2.5})
          -[:K {label: 'l', weight: 2.0}]->({n: 3, tags: ['x', 'y'], spells: ['1/2'], parent: '0'}),
          (a)-[:edge {w: [1.0, 2.0], `w.times`: ['2004', '2005/']}]->(a)""");
    assertThat(nodeIds(graph)).containsExactlyInAnyOrder("0", "Bo B");
    assertThat(edgeIds(graph)).containsExactly("0", "1");
    assertThat(warnings)
        .containsExactly(
            "g: line 5: big stays text, since a property cannot have the type bigdecimal");
  }

  @Test
  void aFaultNamesItsLine() {
    assertThatThrownBy(() -> read(SAMPLE.replace("target=\"0\"", "target=\"z\"")))
        .hasMessage("g: line 10: the edge names the missing node z");
    assertThatThrownBy(() -> read(SAMPLE.replace("9007199254740993", "x")))
        .hasMessage("g: line 5: n: 'x' is not an integer of 64 bits");
  }
}
