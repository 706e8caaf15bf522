package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.UnwritableException;
import dev.poim.testing.Mutations;
import dev.poim.testing.Shared;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final String NODES =
      "id:ID(P),name,born:date,score:float,tags:string[],:LABEL\n1,\"Ann, \"\"A\"\"\",2020-01-31,1.5,a;b,P;Q\n2,,,,,\n";
  private static final String EDGES = ":START_ID(P),:END_ID(P),:TYPE,n:int\n1,2,T,1234\n";
  private static final String GRAPH =
      "CREATE (:P:Q {id: '1', name: 'Ann, \"A\"', born: date('2020-01-31'), score: 1.5, tags: ['a', 'b']})-[:T {n: 1234}]->({id: '2'})";
  private static final String APOC =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="w" for="all" attr.name="w" attr.type="int"><default>7</default></key>
      <key id="tags" for="node" attr.name="tags" attr.type="string" attr.list="long"/>
      <graph edgedefault="directed">
      <edge source="a" target="b" label="T"><data key="label">T</data><data key="w">1</data></edge>
      <node id="a" labels=":A:B"><data key="labels">:A:B</data><data key="tags">["1","2"]</data></node>
      <node id="b"/>
      </graph></graphml>""";

  private static void assertAlike(PropertyGraph actual, PropertyGraph expected) {
    assertThat(
            PropertyGraphs.SINGLE_VALUED
                .category()
                .isomorphism(actual, expected)
                .swap()
                .toJavaOptional())
        .isEmpty();
  }

  private static PropertyGraph csv(String... tables) {
    CsvImport all = CsvImport.create(warning -> {});
    for (int i = 0; i < tables.length; i++) {
      all.table(Source.ofText("t" + i + ".csv", tables[i]));
    }
    return all.build();
  }

  private static PropertyGraph graphMl(String text) {
    return GraphMl.read(Source.ofText("g.graphml", text), warning -> {});
  }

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

  @Property(seed = "2")
  void rdfSurvivesARoundTripAndKeepsItsLinks(@ForAll long seed) {
    Random random = new Random(seed);
    String xsd = "http://www.w3.org/2001/XMLSchema#";
    Seq<Term> terms =
        Vector.of(
            new Iri("urn:a"),
            Literals.TYPE,
            new Iri("urn:poim:Node"),
            Blank.labelled("x"),
            Blank.labelled("y"),
            Literal.of("s"),
            Literal.of("t"),
            Literal.tagged("s", "en"),
            Literal.typed("1", xsd + "integer"),
            Literal.typed("01", xsd + "integer"),
            Literal.typed("0.0", xsd + "double"),
            Literal.typed("-0.0", xsd + "double"),
            Literal.typed("2020-01-01", xsd + "date"));
    var rdf =
        TripleGraph.of(
            Vector.fill(
                random.nextInt(12),
                () ->
                    Triple.of(
                        terms.get(random.nextInt(5)),
                        terms.get(random.nextInt(2)),
                        terms.get(random.nextInt(terms.size())))));
    PropertyGraph graph = RdfTranslation.toPropertyGraph(rdf);
    assertThat(TripleGraphs.data().isomorphism(RdfTranslation.toRdf(graph), rdf).isRight())
        .as("%s", rdf)
        .isTrue();
    assertThat(Cypher.query("MATCH ()-[:`urn:a`]->(o:!Literal) RETURN o").select(graph).size())
        .isEqualTo(
            rdf.filter(
                    triple ->
                        triple.predicate().equals(terms.head())
                            && !(triple.object() instanceof Literal))
                .size());
    PropertyGraph twice = RdfAsProperties.encode(PropertiesAsRdf.encode(graph));
    assertAlike(RdfTranslation.toPropertyGraph(RdfTranslation.toRdf(twice)), twice);
  }

  @Test
  void aRepeatedPropertyKeepsAllItsValues() {
    var rdf =
        TripleGraph.of(
            Triple.of(new Iri("urn:a"), new Iri("urn:p"), Literal.of("y")),
            Triple.of(new Iri("urn:a"), new Iri("urn:p"), Literal.of("x")));
    assertAlike(
        RdfTranslation.toPropertyGraph(rdf),
        CypherScripts.parse("CREATE ({iri: 'urn:a', `urn:p`: ['x', 'y']})"));
    var sets =
        PropertyGraphs.SET_VALUED.builder().node("a").property("k", 1).property("k", 2).build();
    assertThat(
            PropertyGraphs.SET_VALUED
                .category()
                .isomorphism(RdfTranslation.toPropertyGraph(RdfTranslation.toRdf(sets)), sets)
                .isRight())
        .isTrue();
    assertThatThrownBy(() -> CypherScripts.write(sets, new StringWriter()))
        .isInstanceOf(UnwritableException.class);
  }

  @Test
  void apocLabelsListsAndKeyDefaults() {
    assertAlike(
        graphMl(APOC),
        CypherScripts.parse("CREATE (:A:B {w: 7, tags: [1, 2]})-[:T {w: 1}]->({w: 7})"));
    assertThatThrownBy(() -> graphMl(APOC.replace("<node id=\"b\"/>", "")))
        .hasMessage("g.graphml: line 5: the edge names the missing node b");
    assertThatThrownBy(() -> graphMl(APOC.replace("<node id=\"b\"/>", "<hyperedge/>")))
        .hasMessageContaining("<hyperedge> is not supported");
  }

  @Test
  void tablesAsPeopleSaveThem() {
    PropertyGraph expected = CypherScripts.parse(GRAPH);
    assertAlike(csv(EDGES, NODES), expected);
    assertAlike(
        csv(
            "People, 2020\r\n\r\nid:id(P);name;born:DATE;score:Float;tags:string[];:label;\r\n;;;;;;\r\n1;\"Ann, \"\"A\"\"\";31.01.2020;1,5;\"a;b\";\"P;Q\";\r\n2;;;;;\r\n",
            EDGES.replace(',', '\t').replace("1234", "1,234")),
        expected);
    assertAlike(
        csv(
            "sep=,\n" + NODES.replace("2020-01-31", "1/31/2020 0:00"),
            EDGES.replace(',', '|').replace("1234", " 1 234 ")),
        expected);
    assertAlike(
        csv(
            "~id,~label,age:Int(single)\nv,A;B,3\n",
            "~ID,~From,~To,~Label,ok:Bool\ne,v,v,T,TRUE\n"),
        CypherScripts.parse("CREATE (v:A:B {age: 3})-[:T {ok: true}]->(v)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "2020-01-31~01/02/2020~line 2: born:date: '01/02/2020' is ambiguous",
        "1.5~\"1,500\"~is ambiguous",
        "2,,,,,~3,,,,,~t1.csv: line 2: the edge names the missing node P:2",
        "2,,,,,~1,,,,,~line 3: two nodes have the id",
        "2,,,,,~2,,~line 3: the row has 3 cells",
        "2,,,,,~2,\"open~line 3",
        "born:date~born:point~line 1: the type point is not supported"
      })
  void aFaultInATableNamesItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> csv(NODES.replace(good, bad), EDGES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "3", tries = 2000)
  void mutatedFilesGiveAResultOrACleanError(@ForAll long seed) {
    Throwable failure =
        catchThrowable(
            () ->
                assertThat(
                        seed % 2 == 0
                            ? csv(Mutations.of(NODES, seed), EDGES)
                            : graphMl(Mutations.of(APOC, seed)))
                    .isNotNull());
    if (failure != null) {
      assertThat(failure).isInstanceOf(InputException.class);
    }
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
