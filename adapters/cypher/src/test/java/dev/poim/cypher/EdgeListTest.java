package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertIs;
import static dev.poim.cypher.Graphs.assertResultOrCleanError;
import static dev.poim.cypher.Graphs.edgeIds;
import static dev.poim.cypher.Graphs.nodeIds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.testing.Mutations;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static final String PATH =
      "CREATE ({id: 'Ann'})-[:edge]->({id: 'Bo'})-[:edge]->({id: 'Cy'})";
  private static final String NUMBERED =
      "CREATE ({id: 1})-[:edge {weight: 0.5}]->({id: 2})-[:edge {weight: 7}]->({id: 30})";

  private final List<String> warnings = new ArrayList<>();
  private final CsvImport tables = CsvImport.create(warnings::add);

  private static Source source(String text) {
    return Source.ofText("t", text.replace('/', '\n'));
  }

  private PropertyGraph read(String... texts) {
    Stream.of(texts).forEach(text -> tables.table(source(text)));
    return tables.build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source,Target",
        "from;to",
        "SRC\tdst",
        "source_id|target_id",
        "node1,node2",
        "Node A,Node B",
        "start,end",
        "\"from\" \"to\"",
        "FromNodeId\tToNodeId",
        "# source, target",
        "#from\tto",
        "u,v",
        "parent,child",
        "source , target"
      })
  void theUsualHeadersNameTheEnds(String header) {
    String separator =
        header.replaceAll("[^,;|\t]", "").isEmpty() ? " " : header.replaceAll("[^,;|\t]", "");
    assertIs(read(header + "/Ann,Bo/Bo,Cy/".replace(",", separator)), PATH);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 0.5/2 30 7",
        "1\t2\t0.5/2\t30\t7/",
        "1,2,0.5/2,30,7",
        "1;2;0,5/2;30;7",
        "% asym/% 2 3 3/  1  2\t0.5 # first//2 30 7\r/",
        "1 2 {'weight': 0.5}/2 30 {'weight': 7, 'no': None}",
        "1,2,{'weight': np.float64(0.5)}/2,30,{'weight': 7}",
        "# Nodes: 3 Edges: 2/# source target weight/1 2 0.5/2 30 7",
        "weight,to,from/0.5,2,1/7,30,2"
      })
  void numbersNeedNoHeader(String text) {
    assertIs(read(text), NUMBERED);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFirstLineOfNamesIsAnEdgeIfItsNamesComeAgain() {
    assertIs(read("Ann,Bo/Bo,Cy"), PATH);
    assertThat(warnings)
        .containsExactly(
            "t: line 1: this line is no header, so the columns are taken as source, target");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a b/c d", "u v/w x", "n1 n2/n3 n4", "a b/from to", "\"Ann Lee\" Bo/Cy \"x y\""})
  void noEdgeOfAListIsTakenForAHeader(String text) {
    assertThat(CsvImport.isEdgeList(text.replace('/', '\n'))).isTrue();
    PropertyGraph graph = tables.edgeList(source(text)).build();
    assertThat(List.of(graph.nodes().size(), graph.edges().size())).containsExactly(4, 2);
  }

  @Test
  void aTableOfTwoWordsALineIsTakenForEdgesWithAWarning() {
    assertThat(read("a b/c d").edges()).hasSize(2);
    assertThat(warnings).singleElement().asString().contains("this line is no header");
  }

  @Test
  void wordsAboveNumbersAreAHeader() {
    assertIs(tables.edgeList(source("user item weight/1 2 0.5/2 30 7")).build(), NUMBERED);
  }

  @Test
  void gephisTablesJoinInEitherOrder() {
    PropertyGraph graph =
        read(
            "Source,Target,Type,Id,Label,Weight/0,1,Directed,0,knows,1.0/1,7,Undirected,1,,2.0",
            "Id,Label,age/0,Ann,30/1,Bo,/2,Cy,41");
    assertIs(
        graph,
        """
        CREATE (a {Id: 0, id: 0, Label: 'Ann', age: 30}), (b {Id: 1, id: 1, Label: 'Bo'}), ({Id: 2, id: 2, Label: 'Cy', age: 41}),
          (a)-[:knows {Type: 'Directed', Id: 0, Label: 'knows', Weight: 1.0}]->(b),
          (b)-[:edge {Type: 'Undirected', Id: 1, Weight: 2.0}]->({id: 7})""");
    assertThat(nodeIds(graph)).containsExactly("0", "1", "2", "7");
    assertThat(edgeIds(graph)).containsExactly("0", "1");
    assertThat(warnings)
        .containsExactly("t: line 3: no node table has 7, so the edges make that node");
  }

  @Test
  void theColumnThatTheEdgesNameIsTheKey() {
    tables.relationships(
        Option.some("T"), List.of(source("from,to,type/Ann,Bo,x"), source("Bo,Ann,y")));
    tables.nodes(List.of("P"), List.of(source("id,name/1,Ann/2,Bo")));
    assertIs(
        tables.build(),
        "CREATE (a:P {id: 1, name: 'Ann'})-[:T {type: 'x'}]->(:P {id: 2, name: 'Bo'})-[:T {type: 'y'}]->(a)");
  }

  @Test
  void markedAndPlainTablesMix() {
    assertIs(
        read(
            "n:ID,zip/a,1", "person,age/b,2", "source,target/a,b", ":START_ID,:END_ID,:TYPE/b,a,T"),
        "CREATE (a {n: 'a', zip: '1'})-[:edge]->({person: 'b', id: 'b', age: 2})-[:T]->(a)");
  }

  @Test
  void namesAreNumbersOnlyIfAllAre() {
    assertIs(read("from,to/7,007"), "CREATE ({id: '7'})-[:edge]->({id: '007'})");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1|-2|[1, -2]",
        "9223372036854775807|-9223372036854775808|[9223372036854775807, -9223372036854775808]",
        "9007199254740993|0.5|[9007199254740993, 0.5]",
        "2.50|1e-05|[2.5, 1.0E-5]",
        "1.000000000000000056e-01|.5|[0.1, 0.5]",
        "1|007|['1', '007']",
        "1|+1|['1', '+1']",
        "1|-0|['1', '-0']",
        "1|9223372036854775808|['1', '9223372036854775808']",
        "1|0.12345678901234567891|['1', '0.12345678901234567891']",
        "1.1|1.10|['1.1', '1.10']",
        "1|12E3|['1', '12E3']",
        "1|1e999|['1', '1e999']",
        "1|NA|['1', 'NA']"
      })
  void aColumnBecomesNumbersUnlessThatChangesAValue(String first, String second, String values) {
    PropertyGraph graph = read("from,to,x/a,b," + first + "/b,c," + second);
    assertThat(
            graph.edges().stream()
                .map(edge -> graph.value(edge.id(), "x", Object.class).get())
                .toList())
        .isEqualTo(Cypher.literal(values));
  }

  @Test
  void besideSemicolonsAMarkThatMayGroupThousandsIsNotGuessed() {
    assertIs(
        read("from;to;a;b;c/x;x;1.200;1,200;1.25"),
        "CREATE (x {id: 'x'})-[:edge {a: '1.200', b: '1,200', c: 1.25}]->(x)");
    assertThat(warnings).hasSize(2);
  }

  @Test
  void aFewTextsAmongNumbersAreNamed() {
    read("from,to,w/a,b,1/b,c,2/c,d,NA");
    assertThat(warnings)
        .containsExactly("t: w stays text, since 'NA' would not be the same as a number");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 2/2 3 4|line 2: the row has 3 cells, and the first row 2",
        "from,to/a,|line 2: to is empty",
        "name,city/Ann,Paris|line 1: the header has no :ID",
        "1 2 {}/2 3 {'a'}|line 2: expected an attribute",
        "1 2/\"a b|line 2: "
      })
  void aFaultNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anEdgeCannotChooseBetweenTwoNodes() {
    assertThatThrownBy(() -> read("id,x/a,1/a,2", "from,to/a,a"))
        .hasMessage("t: line 3: two nodes have the id a");
  }

  @Test
  void aHashtagIsNeverSkippedInSilence() {
    assertThat(read("from,to/#a,#b", "1 2/#c #d").edges()).hasSize(2);
    assertThat(warnings)
        .containsExactly("t: line 2: a line that starts with # or % is skipped as a comment");
  }

  @Property(seed = "4", tries = 500)
  void mutatedListsGiveAResultOrACleanError(@ForAll long seed) {
    String text =
        List.of(
                "# u v\n1 2 {'a': [1, 'x\\n'], 'b': 2}\n\"a b\" 3 {}\n",
                "Title\n\nId,Source,Target,w\n1,a,\"b\",1.5\n2,b,c,2\n")
            .get((int) (seed & 1));
    assertResultOrCleanError(
        () ->
            CsvImport.create(warning -> {})
                .edgeList(Source.ofText("t", Mutations.of(text, seed)))
                .build());
  }
}
