package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertIs;
import static dev.poim.cypher.Graphs.nodeIds;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edge lists as NetworkX writes them, with no quotes around a name. */
class TupleNamesTest {
  private static final List<String> ITEMS =
      List.of(
          "0",
          "-1.5",
          "None",
          "'a b'",
          "\"it's\"",
          "')'",
          "'(,'",
          "'\\'\"'",
          "'#;|{'",
          "np.int64(3)");

  private final List<String> warnings = new ArrayList<>();

  private PropertyGraph read(String text) {
    return CsvImport.create(warnings::add).table(Source.ofText("t", text)).build();
  }

  private static String tuple(Random random, int depth) {
    int size = random.nextInt(4);
    return Stream.generate(
            () ->
                depth > 0 && random.nextInt(3) == 0
                    ? tuple(random, depth - 1)
                    : ITEMS.get(random.nextInt(ITEMS.size())))
        .limit(size)
        .collect(joining(", ", "(", size == 1 ? ",)" : ")"));
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", ",", ";"})
  void aTupleIsOneName(String separator) {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      List<String> names = Stream.generate(() -> tuple(random, 2)).distinct().limit(3).toList();
      String data = List.of("", "2.5", "{'weight': 2.5, 'at': (1, 2)}").get(round % 3);
      String end = (data.isEmpty() ? "" : separator + data) + "\n";
      String text =
          names.get(0)
              + separator
              + names.get(1)
              + end
              + names.get(1)
              + separator
              + names.get(2)
              + end;
      PropertyGraph graph = read(text);

      assertThat(nodeIds(graph)).as(text).containsExactlyInAnyOrderElementsOf(names);
      assertThat(graph.edges())
          .as(text)
          .extracting(edge -> graph.value(edge.id(), "weight", Double.class).getOrElse(0.0))
          .containsExactly(data.isEmpty() ? 0.0 : 2.5, data.isEmpty() ? 0.0 : 2.5);
      assertThat(warnings).as(text).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a (0, 1)\n(0, 1) frozenset({1, 2})",
        "source,target\na,(0, 1)\n(0, 1),frozenset({1, 2})",
        "source,target\na,\"(0, 1)\"\n\"(0, 1)\",\"frozenset({1, 2})\""
      })
  void tuplesMixWithOtherNames(String text) {
    assertIs(
        read(text),
        "CREATE ({id: 'a'})-[:edge]->({id: '(0, 1)'})-[:edge]->({id: 'frozenset({1, 2})'})");
  }

  @Test
  void theCommasOfAttributesSeparateNoNames() {
    assertIs(
        read("a b {'w': 1, 'c': 'red'}\n"),
        "CREATE ({id: 'a'})-[:edge {w: 1, c: 'red'}]->({id: 'b'})");
  }

  @Test
  void otherBracketsArePartsOfNames() {
    assertThat(nodeIds(read(":( :)\n( )\n(a b)\n:) f(x)")))
        .containsExactlyInAnyOrder(":(", ":)", "(", ")", "(a", "b)", "f(x)");
  }

  @Test
  void bracketsInACellOfSeveralLinesAreText() {
    assertIs(
        read("from,to,note\na,b,\"see\nx, (1, 2), y\""),
        "CREATE ({id: 'a'})-[:edge {note: 'see\\nx, (1, 2), y'}]->({id: 'b'})");
  }

  @Test
  void aListOfTuplesIsKnownButFactsAreNone() {
    assertThat(CsvImport.isEdgeList("(0, 0) (0, 1) {}\n")).isTrue();
    assertThat(CsvImport.isEdgeList("e(a, b) e(b, c)\n")).isFalse();
  }

  @Test
  void aTupleThatIsCutShortIsRefused() {
    assertThatThrownBy(() -> read("(0, 0) (0, 1)\n(0, 1) (1,")).hasMessageContaining("line 2");
  }
}
