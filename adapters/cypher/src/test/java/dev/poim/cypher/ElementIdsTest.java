package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertAlike;
import static dev.poim.cypher.Graphs.edgeIds;
import static dev.poim.cypher.Graphs.graphMl;
import static dev.poim.cypher.Graphs.nodeIds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ElementIdsTest {
  private static final List<String> IDS =
      List.of(
          "Ann Lee",
          "Zoë😀",
          "0",
          "n0",
          "n1",
          "nn0",
          "",
          " a\t\n",
          "\"})\\ // id: \"x\"",
          "<&'`>",
          "http://x/#a",
          "a\u001Fb",
          "\u0001");

  private static List<PropertyGraph> conversionsOf(PropertyGraph graph) throws IOException {
    StringWriter xml = new StringWriter();
    GraphMl.write(graph, xml);
    StringWriter script = new StringWriter();
    CypherScripts.write(graph, script);
    return List.of(
        graphMl(xml.toString()),
        CypherScripts.parse(script.toString()),
        RdfTranslation.toPropertyGraph(RdfTranslation.toRdf(graph)));
  }

  /** Each element's id, by a number that it has as a property. */
  private static List<String> idsByNumber(PropertyGraph graph) {
    return Stream.concat(graph.nodes().stream(), graph.edges().stream().map(PropertyGraph.Edge::id))
        .map(element -> graph.values(element, "k") + " " + ElementIds.of(element))
        .sorted()
        .toList();
  }

  @Property(seed = "6", tries = 200)
  void everyConversionKeepsIdsAndMakesUpNone(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    var builder = PropertyGraphs.SINGLE_VALUED.builder();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      String id = IDS.get(random.nextInt(IDS.size()));
      Element element =
          random.nextInt(4) == 0
              ? builder.fresh()
              : elements.contains(ElementIds.element(id))
                  ? ElementIds.element(id, "" + i)
                  : ElementIds.element(id);
      elements.add(element);
      if (i < 4) {
        builder.node(element);
      } else {
        builder.edge(
            element,
            elements.get(random.nextInt(4)),
            new Symbol("T}"),
            elements.get(random.nextInt(4)));
      }
      if (random.nextInt(4) > 0) {
        builder.property("k", i).property("s", IDS.get(random.nextInt(11)));
      }
    }
    PropertyGraph graph = builder.build();
    for (PropertyGraph converted : conversionsOf(graph)) {
      assertAlike(converted, graph);
      assertThat(idsByNumber(converted)).isEqualTo(idsByNumber(graph));
    }
  }

  @Test
  void otherToolsFindTheIdsWhereTheyExpectThem() throws IOException {
    StringWriter xml = new StringWriter();
    GraphMl.write(
        graphMl(
            "<graphml><graph><edge id='0' source='Ann Lee' target='0'/><node id='Ann Lee'/><node id='0'/></graph></graphml>"),
        xml);
    assertThat(xml.toString())
        .contains(
            "<node id=\"Ann Lee\">",
            "<node id=\"0\">",
            "<edge id=\"0\" source=\"Ann Lee\" target=\"0\">");
  }

  @Test
  void tablesGiveIdsToNodesAndEdges() {
    PropertyGraph graph =
        Graphs.csv("~id\nhttp://x/a\n1\nP:1\n", ":ID(P)\n1\n", "~id,~from,~to,~label\n1,1,P:1,T\n");
    assertThat(nodeIds(graph)).containsExactly("http://x/a", "1", "P:1", "P:1");
    assertThat(edgeIds(graph)).containsExactly("1");
  }
}
