package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertIs;
import static dev.poim.cypher.Graphs.nodeIds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLayoutTest {
  private final List<String> warnings = new ArrayList<>();

  private PropertyGraph nodes(String text) {
    return CsvImport.create(warnings::add)
        .nodes(List.of(), List.of(Source.ofText("n", text)))
        .build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bo,status: label printed",
        "Bo,x:ID",
        ":ID,:LABEL",
        "~id,~label",
        "Bo,id",
        "from,to",
        "Bo,a;b;c:ID",
        "Bo,\"two\nx:ID,y,z\nlines\""
      })
  void aRowIsNeverTakenForTheHeader(String row) {
    for (String text :
        List.of(
            "name,note\nAnn,fine\n" + row + "\nCy,ok\n",
            "name,note\n" + row + "\nAnn,fine\nCy,ok\n")) {
      PropertyGraph graph = nodes(text);
      assertThat(graph.nodes()).hasSize(3).allMatch(node -> graph.values(node, "note").size() == 1);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void norInATableOfOneColumn() {
    assertIs(nodes("note\nfine\nx:ID\n"), "CREATE ({note: 'fine'}), ({note: 'x:ID'})");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "People\n",
        "People, 2020\n",
        "People,\n",
        "Exported,today\n\n",
        "# a note\n",
        "a,b,c\nd,e,f\n"
      })
  void aTitleIsSkippedWithAWarning(String title) {
    assertIs(nodes(title + "id:ID,name\n1,Ann\n"), "CREATE ({id: '1', name: 'Ann'})");
    assertThat(warnings).contains("n: line 1: skipped this line above the header");
  }

  @Test
  void soIsARowThatGroupsTheColumns() {
    assertIs(
        nodes("Who,,Where\n~id,name,city\n1,Ann,Oslo\n"), "CREATE ({name: 'Ann', city: 'Oslo'})");
  }

  @Test
  void spacesAfterTheSeparatorsAreDroppedIfTheHeaderHasThem() {
    assertIs(
        nodes("id:ID, name, n:int, :LABEL\n1, \"Lee, Ann\", 3, P\n2, Bo, , \n"),
        "CREATE (:P {id: '1', name: 'Lee, Ann', n: 3}), ({id: '2', name: 'Bo'})");
    assertThat(warnings).isEmpty();
  }

  @Test
  void otherwiseTheyAreKeptWithAWarning() {
    assertIs(
        nodes("id:ID,name\n1, Ann\n2, Bo\n"),
        "CREATE ({id: '1', name: ' Ann'}), ({id: '2', name: ' Bo'})");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("n: line 2: the spaces after the separators are kept");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"say \\\"hi\\\"\"", "\"5\\\"\"", "\"a\\\", b\"", "\"\\\"\""})
  void aQuoteEscapedWithABackslashIsRefusedWithThatCause(String cell) {
    assertThatThrownBy(() -> nodes("id:ID,x\n1,\"C:\\\"\n2," + cell + "\n3,\"z\"\n"))
        .hasMessageStartingWith("n: line 3: a quote is escaped with a backslash");
  }

  @Test
  void otherFaultsOfQuotingAreInPlainWords() {
    assertThatThrownBy(() -> nodes("id:ID,x\n1,\"C:\\\"\n2,\"open\n"))
        .hasMessage("n: line 3: a quote is not closed");
    assertThatThrownBy(() -> nodes("id:ID,x\n1,\"a\"b\n"))
        .hasMessageStartingWith("n: line 2: there is text after a closing quote");
  }

  @Test
  void aTypeThatWeLackStaysText() {
    assertIs(
        nodes(
            "id:ID{label:P},at:datetime,p:point{crs:WGS-84},ds:duration[]\n1,2020-03-04T10:11Z,\"{x: 1}\",P1D;P2D\n"),
        "CREATE (:P {id: '1', at: '2020-03-04T10:11Z', p: '{x: 1}', ds: ['P1D', 'P2D']})");
    assertThat(warnings)
        .hasSize(3)
        .contains("n: line 1: at stays text, since a property cannot have the type datetime");
  }

  @Test
  void aPlainNodeTableKeepsEveryRowAndColumn() {
    PropertyGraph graph = nodes(",id,dc:title,from,to\n0,a,x,1,2\n1,a,y,3,4\n");
    assertIs(
        graph,
        "CREATE ({column1: 0, id: 'a', `dc:title`: 'x', from: 1, to: 2}), ({column1: 1, id: 'a', `dc:title`: 'y', from: 3, to: 4})");
    assertThat(nodeIds(graph)).containsExactly("a", "a");
  }

  @Test
  void apocHasNodesAndEdgesInOneTable() {
    assertIs(
        Graphs.csv("_id,_labels,name,_start,_end,_type,w\n0,:A:B,Ann,,,,\n1,,Bo,,,,\n,,,0,1,T,x\n"),
        "CREATE (:A:B {name: 'Ann'})-[:T {w: 'x'}]->({name: 'Bo'})");
  }

  @Test
  void partsOfAPlainTableAgreeOnItsTypes() {
    var parts = CsvImport.inParts(Source.ofText("n", "a,b\n1,1\n2,007\n").open(), List.of("P"), 1);
    assertIs(parts.next().graph(), "CREATE (:P {a: 1, b: '1'})");
    assertIs(parts.next().graph(), "CREATE (:P {a: 2, b: '007'})");
    assertThat(parts.hasNext()).isFalse();
    assertThatThrownBy(
            () -> CsvImport.inParts(Source.ofText("e", "from,to\na,b\n").open(), List.of(), 1))
        .hasMessageContaining("an edge list cannot be read in parts");
  }
}
