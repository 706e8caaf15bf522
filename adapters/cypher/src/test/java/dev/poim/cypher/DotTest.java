package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertIs;
import static dev.poim.cypher.Graphs.nodeIds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.properties.PropertyGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotTest extends FormatContract {
  private static final String SAMPLE =
      """
      # 1 "made by cpp"
      DiGraph "G" { /* a * comment **/
        early; node [shape=box]; edge [w=1]
        subgraph cluster_a { label="A"; node [n=007]; "Ann \\"L" + "ee\\"" [label="\\\\N"]; Zoë [label=<<b>Z</b>>] }
        early:out:n -> {Zoë -1.5} [label=knows, w=9007199254740993] // two edges
      }""";

  DotTest() {
    super(GraphFormat.DOT, SAMPLE);
  }

  @Test
  void defaultsSubgraphsAndPortsAreKept() {
    PropertyGraph graph = read(SAMPLE.replace("\\\\N", "\\N"));
    assertIs(
        graph,
        """
        CREATE (e), ({shape: 'box', n: '007', label: 'Ann "Lee"', subgraphs: ['cluster_a']}),
          (e)-[:knows {label: 'knows', w: 9007199254740993, tailport: 'out:n'}]->({shape: 'box', n: '007', label: '<b>Z</b>', subgraphs: ['cluster_a']}),
          (e)-[:knows {label: 'knows', w: 9007199254740993, tailport: 'out:n'}]->({shape: 'box'})""");
    assertThat(nodeIds(graph)).containsExactly("early", "Ann \"Lee\"", "Zoë", "-1.5");
    assertThat(warnings)
        .containsExactly("g: line 4: the attributes of the graph and its subgraphs are left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "graph { a -- b; b -- a; a -- b }|3", "strict graph { a -- b; b -- a; a -- a; a -- a }|2",
            "strict digraph { a -> b -> a -> b }|2",
        "digraph { {a b} -> {c d} -> e }|6", "digraph { a, b -> c }|2",
            "digraph { a -> b [key=k]; a -> b [key=k]; a -> b }|2",
        "digraph { subgraph s {a b}; c -> subgraph s {} }|2"
      })
  void edgesAreCountedAsGraphvizDoes(String text, int edges) {
    assertThat(read(text).edges()).hasSize(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "graph { a -> b }|a graph has --",
        "digraph { a -> }|expected a node or a subgraph",
        "digraph { a-b }|a name with - or . needs quotes",
        "graph {} graph {}|a second graph starts here"
      })
  void aFaultNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text)).hasMessageStartingWith("g: line 1: " + message);
  }

  @Test
  void nestingHasALimit() {
    assertThatThrownBy(() -> read("graph " + "{".repeat(100_000)))
        .isInstanceOf(LimitExceededException.class);
  }
}
