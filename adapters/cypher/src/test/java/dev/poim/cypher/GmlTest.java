package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertIs;
import static dev.poim.cypher.Graphs.edgeIds;
import static dev.poim.cypher.Graphs.nodeIds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.properties.PropertyGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmlTest extends FormatContract {
  private static final String SAMPLE =
      """
      Creator "a tool" # a comment
      graph [ directed 1 name "two"
        edge [ source 5000000000 target "b c" id 0 label "knows" value -1.5E2 ]
        node [ id 5000000000 label "Zo&#235; &amp; &Auml;&yuml; &x;" n 9007199254740993 t 1 t 2 graphics [ x 1.0 fill "#FF0000" ] ]
        node [ id "b c" l "_networkx_list_start" l "x" far -INF big 9223372036854775808 ]
      ]""";

  GmlTest() {
    super(GraphFormat.GML, SAMPLE);
  }

  @Test
  void keysBecomeProperties() {
    PropertyGraph graph = read(SAMPLE);
    assertIs(
        graph,
        """
        CREATE ({label: 'Zoë & Äÿ &x;', n: 9007199254740993, t: [1, 2], `graphics.x`: 1.0, `graphics.fill`: '#FF0000'})
          -[:knows {label: 'knows', value: -150.0}]->({l: ['x'], far: -Infinity, big: '9223372036854775808'})""");
    assertThat(nodeIds(graph)).containsExactly("5000000000", "b c");
    assertThat(edgeIds(graph)).containsExactly("0");
    assertThat(warnings)
        .containsExactly(
            "g: line 2: data about the whole graph is left out",
            "g: line 5: big stays text where it is a number beyond 64 bits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "graph [ edge [ source 1 target 1 ] ]|the edge names the missing node 1",
        "graph [ node [ id 1 ] node [ id 1 ] ]|two nodes have the id 1",
        "graph [ edge [ source 1 ] ]|expected one target, but found 0",
        "graph [ node [ id ] ]|id has no value",
        "graph [ ] graph [ ]|a second graph starts here"
      })
  void aFaultNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text)).hasMessageStartingWith("g: line 1: " + message);
  }

  @Test
  void nestingHasALimit() {
    assertThatThrownBy(() -> read("graph [ " + "a [ ".repeat(100_000)))
        .isInstanceOf(LimitExceededException.class);
  }
}
