package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertIs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphMlDialectsTest {
  private final List<String> warnings = new ArrayList<>();

  private PropertyGraph read(String content) {
    return GraphMl.read(
        Source.ofText(
            "g", "<graphml xmlns:y='http://www.yworks.com/xml/graphml'>" + content + "</graphml>"),
        warnings::add);
  }

  @Test
  void yEdKeepsLabelsAndGroups() {
    assertIs(
        read(
            """
        <key id="g" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/><graph>
        <node id="n0" yfiles.foldertype="folder"><data key="g"><y:ProxyAutoBoundsNode><y:Realizers active="1">
          <y:GroupNode><y:NodeLabel>Group 1</y:NodeLabel></y:GroupNode><y:GroupNode><y:NodeLabel>Plant</y:NodeLabel></y:GroupNode>
          </y:Realizers></y:ProxyAutoBoundsNode></data>
          <graph><node id="n0::n0"><graph><node id="n0::n0::n0"><data key="g"><y:ShapeNode><y:NodeLabel hasText="false"/>
            <y:NodeLabel>Pump<y:LabelModel><y:SmartNodeLabelModel/></y:LabelModel>
            </y:NodeLabel><y:NodeLabel>P-1</y:NodeLabel></y:ShapeNode></data></node></graph></node>
          <edge source="n0::n0::n0" target="n1"><data key="e"><y:PolyLineEdge><y:EdgeLabel>feeds</y:EdgeLabel></y:PolyLineEdge></data></edge>
          </graph></node>
        <node id="n1"><data key="g"><y:Label><y:Label.Text>Tank</y:Label.Text></y:Label></data></node></graph>"""),
        "CREATE ({label: 'Plant'}), ({parent: 'n0'}), ({label: 'Pump', otherLabels: ['P-1'], parent: 'n0::n0'})-[:feeds {label: 'feeds'}]->({label: 'Tank'})");
    assertThat(warnings)
        .hasSize(2)
        .allMatch(warning -> warning.endsWith("is left out, but for the text of labels"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "><data key='edgelabel'>T</data>|T",
        "label='T'>|T",
        "label='T'><data key='edgelabel'>shown</data>|T {Edge_Label: 'shown'}",
        "><data key='TYPE'>T</data>|T",
        "label='T'><data key='label'>T</data><data key='TYPE'>T</data>|T",
        "label='T'><data key='label'>T</data><data key='label'>own</data>|T {label: 'own'}",
        "><data key='edgelabel'/>|edge"
      })
  void gephiAndApocSpellATypeInManyWays(String edge, String expected) {
    assertIs(
        read(
            "<key id='edgelabel' for='edge' attr.name='Edge Label'/><graph><node id='a'><data key='TYPE'>:A:B</data></node><edge source='a' target='a' "
                + edge
                + "</edge></graph>"),
        "CREATE (a:A:B)-[:" + expected.replace("Edge_Label", "`Edge Label`") + "]->(a)");
  }

  @Test
  void graphToolHasItsOwnTypesAndFloats() {
    assertIs(
        read(
            """
        <key id="a" for="node" attr.name="x" attr.type="float"/><key id="b" for="node" attr.name="pos" attr.type="vector_float"/>
        <key id="c" for="node" attr.name="s" attr.type="short"/>
        <graph><node id="n0"><data key="a">0x1.8p+1</data><data key="b">1.5, 2</data><data key="c">3</data></node></graph>"""),
        "CREATE ({x: 3.0, pos: '1.5, 2', s: 3})");
    assertThat(warnings)
        .containsExactly(
            "g: line 3: pos stays text, since a property cannot have the type vector_float");
  }

  @Test
  void aKeyMayStandInTheGraphAndAfterItsUse() {
    assertIs(
        read(
            "<graph><node id='a'><desc>first</desc><data key='k'>9223372036854775807</data></node><key id='k' for='node' attr.name='n' attr.type='long'/></graph>"),
        "CREATE ({n: 9223372036854775807, description: 'first'})");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<graph>|<graph> is not closed",
        "<z:a/>|the prefix z has no xmlns:z declaration",
        "<graph z:a='1'/>|the prefix z has no xmlns:z declaration",
        "<desc>a & b</desc>|a lone & must be written &amp;",
        "<desc>&nbsp;</desc>|the entity &nbsp; is not declared",
        "<graph id='1' id='2'/>|<graph> has the attribute id twice",
        "<!--|the XML is cut short"
      })
  void faultsOfXmlAreInPlainWords(String content, String message) {
    assertThatThrownBy(() -> read(content)).hasMessage("g: line 1: " + message);
  }

  @Test
  void nestingHasALimit() {
    assertThatThrownBy(() -> read("<graph><node id='a'>".repeat(5000)))
        .isInstanceOf(LimitExceededException.class);
  }
}
