package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertAlike;
import static dev.poim.cypher.Graphs.graphMl;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.UnwritableException;
import dev.poim.testing.Shared;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
  private static void assertSurvivesEveryFormat(PropertyGraph graph) throws IOException {
    StringWriter script = new StringWriter();
    CypherScripts.write(graph, script);
    assertAlike(CypherScripts.parse(script.toString()), graph);
    assertAlike(RdfTranslation.toPropertyGraph(RdfTranslation.toRdf(graph)), graph);
    StringWriter xml = new StringWriter();
    try {
      GraphMl.write(graph, xml);
      assertAlike(graphMl(xml.toString()), graph);
    } catch (UnwritableException refused) {
      assertThat(refused).hasMessageContaining("U+");
      assertThat(xml.toString()).isEmpty();
    }
  }

  @Test
  void realGraphsLoadAndSurviveARoundTrip() throws IOException {
    PropertyGraph dead = GraphMl.read(Shared.path("data/grateful-dead/grateful-dead.xml"));
    PropertyGraph movies = CypherScripts.read(Shared.path("data/movies/movies.cypher"));
    assertThat(
            List.of(
                dead.nodes().size(),
                dead.edges().size(),
                movies.nodes().size(),
                movies.edges().size()))
        .containsExactly(808, 8049, 171, 253);
    assertSurvivesEveryFormat(dead);
    assertSurvivesEveryFormat(movies);
  }

  @Property(seed = "1")
  void writingThenReadingChangesNothing(@ForAll long seed) throws IOException {
    var random = new RandomCypher(new Random(seed));
    Supplier<String> text =
        () ->
            random.among(
                "a",
                "label",
                "labels",
                "labelV",
                "labelE",
                "",
                " x ",
                ":A",
                "a::b",
                "<&\">'",
                "`\\u0060",
                "\r\n\t",
                "é😀",
                "iri",
                "urn:x",
                "true",
                seed % 8 == 0 ? "\u0001" : "1");
    Supplier<Object> value =
        () ->
            Vector.<Object>of(
                    text.get(),
                    seed,
                    1.0,
                    -0.0,
                    Double.NaN,
                    Double.NEGATIVE_INFINITY,
                    Long.MIN_VALUE,
                    true,
                    LocalDate.ofEpochDay(seed % 9_000_000),
                    List.of(),
                    List.of(text.get(), 1L))
                .get(random.random().nextInt(11));
    var graph = PropertyGraphs.SINGLE_VALUED.builder().node("alone");
    for (int i = 0; i < 3; i++) {
      graph
          .node(i + text.get(), text.get(), text.get())
          .property(text.get(), value.get())
          .edge(text.get(), text.get(), "a")
          .property(text.get(), value.get())
          .edge("a", "T", "a");
    }
    assertSurvivesEveryFormat(graph.build());
  }

  @Test
  void filesAreWrittenWholeOrNotAtAll(@TempDir Path target) throws IOException {
    var graph = CypherScripts.parse("CREATE (:A {n: 1})-[:T]->()");
    Path file = target.resolve("g.graphml");
    GraphMl.write(graph, file);
    assertThatThrownBy(() -> GraphMl.write(CypherScripts.parse("CREATE ({s: '\\u0001'})"), file))
        .hasMessageContaining("U+0001");
    CypherScripts.write(GraphMl.read(file), target.resolve("g.cypher.gz"));
    var back = CypherScripts.read(target.resolve("g.cypher.gz"));
    assertThat(back.nodes().stream().map(node -> back.value(node, "n", Long.class)))
        .containsExactly(Option.some(1L), Option.none());
  }
}
