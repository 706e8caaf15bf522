package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import java.util.List;
import java.util.function.Supplier;

/** What the tests of files share. */
final class Graphs {
  private Graphs() {}

  static void assertAlike(PropertyGraph actual, PropertyGraph expected) {
    assertThat(
            PropertyGraphs.SINGLE_VALUED
                .category()
                .isomorphism(actual, expected)
                .swap()
                .toJavaOptional())
        .isEmpty();
  }

  static void assertIs(PropertyGraph actual, String script) {
    assertAlike(actual, CypherScripts.parse(script));
  }

  static List<String> nodeIds(PropertyGraph graph) {
    return graph.nodes().stream().flatMap(node -> ElementIds.of(node).toJavaStream()).toList();
  }

  static List<String> edgeIds(PropertyGraph graph) {
    return graph.edges().stream().flatMap(edge -> ElementIds.of(edge.id()).toJavaStream()).toList();
  }

  static PropertyGraph csv(String... tables) {
    CsvImport all = CsvImport.create(warning -> {});
    for (int i = 0; i < tables.length; i++) {
      all.table(Source.ofText("t" + i + ".csv", tables[i]));
    }
    return all.build();
  }

  static PropertyGraph graphMl(String text) {
    return GraphMl.read(Source.ofText("g.graphml", text), warning -> {});
  }

  static void assertResultOrCleanError(Supplier<PropertyGraph> reading) {
    Throwable failure = catchThrowable(() -> assertThat(reading.get()).isNotNull());
    if (failure != null) {
      assertThat(failure).isInstanceOf(InputException.class);
    }
  }
}
