package dev.poim.cli;

import static dev.poim.cli.AwkwardGraphs.OFFICE;
import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.poim.cypher.CypherScripts;
import dev.poim.cypher.GraphMl;
import dev.poim.cypher.RdfTranslation;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.sparql.Rdf;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.PlainSyntax;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import dev.poim.testing.Shared;
import dev.poim.triples.TripleGraphs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a release stored opens, whole, in every later one. Each folder's release wrote its files,
 * but for {@code resources.ttl}, the rules and the systems that it only read. None of them may ever
 * be written again. Release 0.1.0 is the commit d6df4a7, and 0.2.0 is ca6d9da.
 */
class ReleasedFilesTest {
  static final Path STORED = Shared.checkout().resolve("cli/src/test/resources/releases/0.1.0");
  private static final Path SECOND = STORED.resolveSibling("0.2.0");
  private static final StructureCategory<Element, PropertyGraph> PROPERTIES =
      PropertyGraphs.SINGLE_VALUED.category();

  private static <A, S extends Structure<A>> void assertIsomorphic(
      StructureCategory<A, S> category, S actual, S expected) {
    assertThat(category.isomorphism(actual, expected).swap().toJavaOptional()).isEmpty();
  }

  private static Structure<Element> office(String name) {
    return OFFICE.syntax().graph(STORED.resolve(name));
  }

  @Test
  void factsKeepTheirNamesAndValues() {
    Structure<Element> read = office("office.facts");
    assertIsomorphic(OFFICE.category(), read, AwkwardGraphs.office());
    assertThat(read.facts("knows"))
        .containsExactlyInAnyOrderElementsOf(AwkwardGraphs.office().facts("knows"));
  }

  @Test
  void anUpdateRuleGivesWhatItGave() {
    var rule = SpanRule.of(OFFICE.syntax().update(STORED.resolve("conditions.rule")));
    var step =
        Rewriter.in(OFFICE.category(), Semantics.DPO).parallelStep(rule, AwkwardGraphs.office());
    assertIsomorphic(OFFICE.category(), step.get().result(), office("conditions.result.facts"));
  }

  @Test
  void aQueryRuleGivesWhatItGave() {
    var rule = Rule.of(OFFICE.syntax().query(STORED.resolve("query.rule")));
    assertIsomorphic(
        OFFICE.category(),
        Poim.in(OFFICE.category()).run(rule, AwkwardGraphs.office()),
        office("query.result.facts"));
  }

  /** The language's first format. */
  @Test
  void aSystemWithEveryConstructGivesWhatItGave() {
    RewritingSystem system = RewritingSystem.read(SECOND.resolve("language.poim"));
    assertThat(system.warnings()).isEmpty();
    assertThat(system.graphNames()).containsExactly("office", "empty");
    assertThat(system.rule("hire").priority()).isEqualTo(2);
    Graph expected = system.readGraph(Source.of(SECOND.resolve("language.result.facts")));
    assertIsomorphic(
        system.models().get(1).category(), system.run().structure(), expected.structure());
  }

  @Test
  void aChaseAndAFunctorGiveWhatTheyGave() {
    RewritingSystem system = RewritingSystem.read(SECOND.resolve("chase.poim"));
    assertThat(system.saturate(system.start()))
        .isEqualTo(system.readGraph(Source.of(SECOND.resolve("chase.result.facts"))));
    assertThat(
            poim("migrate", SECOND.resolve("chase.poim"), "--sigma", "asRoads", "--start", "bare")
                .output())
        .isEqualTo(contentOf(SECOND.resolve("chase.sigma.facts").toFile()));
  }

  @Test
  void aConvertedGrammarHasTheStatesThatItHad() {
    assertThat(SECOND.resolve("converted.counts.txt"))
        .hasContent(poim("explore", SECOND.resolve("converted.poim")).output());
  }

  /** Cypher has them in comments, and RDF under {@code urn:poim:id}. */
  @ParameterizedTest
  @ValueSource(strings = {"facts", "graphml", "cypher", "ttl", "nt"})
  void theSecondFormatKeepsEveryId(String format) {
    Run run =
        poim("convert", "--data", SECOND.resolve("properties." + format), "--results", "graphml");
    assertThat(run.err()).isEmpty();
    assertThat(GraphMl.read(Source.ofText("copy", run.output()), warning -> {}))
        .isEqualTo(PlainSyntax.of(PROPERTIES).graph(STORED.resolve("properties.facts")));
  }

  @Test
  void graphMlKeepsItsLiteralsAndIds() {
    PropertyGraph read = GraphMl.read(STORED.resolve("properties.graphml"));
    assertIsomorphic(PROPERTIES, read, AwkwardGraphs.properties());
    assertThat(read.nodes()).contains(Local.named("ann"), Local.named("n0"));
  }

  @Test
  void aScriptKeepsItsValues() {
    assertIsomorphic(
        PROPERTIES,
        CypherScripts.read(STORED.resolve("properties.cypher")),
        AwkwardGraphs.properties());
  }

  @ParameterizedTest
  @ValueSource(strings = {"properties.ttl", "properties.nt"})
  void theUrnEncodingIsDecoded(String name) {
    assertIsomorphic(
        PROPERTIES,
        RdfTranslation.toPropertyGraph(Rdf.read(STORED.resolve(name))),
        AwkwardGraphs.properties());
  }

  @ParameterizedTest
  @ValueSource(strings = {"facts", "graphml", "cypher", "ttl", "nt"})
  void theCommandOpensAPropertyGraphWithoutAWord(String format) {
    Run run =
        poim("convert", "--data", STORED.resolve("properties." + format), "--results", "graphml");
    assertThat(run.err()).isEmpty();
    assertIsomorphic(
        PROPERTIES,
        GraphMl.read(Source.ofText("copy", run.output()), warning -> {}),
        AwkwardGraphs.properties());
  }

  @Test
  void aPropertyGraphInFactsKeepsItsNames() {
    PropertyGraph read = PlainSyntax.of(PROPERTIES).graph(STORED.resolve("properties.facts"));
    assertIsomorphic(PROPERTIES, read, AwkwardGraphs.properties());
    assertThat(read.nodes())
        .containsExactlyInAnyOrderElementsOf(AwkwardGraphs.properties().nodes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1.0/resources.graphml",
        "0.1.0/resources.cypher",
        "0.2.0/resources.graphml",
        "0.2.0/resources.cypher"
      })
  void rdfThatWasStoredAsAPropertyGraphComesBack(String name) {
    Run run = poim("convert", "--data", STORED.resolveSibling(name), "--results", "ttl");
    assertThat(run.err()).isEmpty();
    assertIsomorphic(
        TripleGraphs.queries(), Rdf.parse(run.output()), Rdf.read(STORED.resolve("resources.ttl")));
  }
}
