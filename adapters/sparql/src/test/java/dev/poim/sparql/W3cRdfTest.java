package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.SimpleEntailment;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class W3cRdfTest {
  @TestFactory
  Stream<DynamicTest> simpleEntailment() throws IOException {
    var tests =
        Manifest.entries("w3c/rdf/rdf11/rdf-mt", "PositiveEntailmentTest", "NegativeEntailmentTest")
            .stream()
            .filter(
                test ->
                    test.all(Manifest.MF + "entailmentRegime").single().toString().equals("simple"))
            // The others ask whether a literal is well typed, which is datatype entailment.
            .filter(test -> test.list(Manifest.MF + "recognizedDatatypes").isEmpty())
            .toList();
    assertThat(tests).hasSize(5);
    return tests.stream()
        .map(
            test ->
                dynamicTest(
                    test.name(),
                    () -> {
                      var witness =
                          SimpleEntailment.witness(
                              Rdf.read(test.part(Manifest.MF + "action").file()),
                              Rdf.read(test.part(Manifest.MF + "result").file()));
                      assertThat(witness.isDefined()).isEqualTo(test.is("PositiveEntailmentTest"));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> rdfsEntailment() throws IOException {
    var tests =
        Manifest.entries("w3c/rdf/rdf11/rdf-mt", "PositiveEntailmentTest", "NegativeEntailmentTest")
            .stream()
            .filter(
                test ->
                    test.all(Manifest.MF + "entailmentRegime").single().toString().equals("RDFS")
                        && test.list(Manifest.MF + "recognizedDatatypes").isEmpty()
                        && test.all(Manifest.MF + "result").single().isResource())
            .toList();
    assertThat(tests).hasSize(15);
    return tests.stream()
        .map(
            test ->
                dynamicTest(
                    test.name(),
                    () ->
                        assertThat(
                                Rdfs.entails(
                                    Rdf.read(test.part(Manifest.MF + "action").file()),
                                    Rdf.read(test.part(Manifest.MF + "result").file())))
                            .isEqualTo(test.is("PositiveEntailmentTest"))));
  }

  @TestFactory
  Stream<DynamicTest> nTriplesSyntax() throws IOException {
    var tests =
        Manifest.entries(
            "w3c/rdf/rdf11/rdf-n-triples",
            "TestNTriplesPositiveSyntax",
            "TestNTriplesNegativeSyntax");
    assertThat(tests).hasSize(70);
    return tests.stream()
        .map(
            test ->
                dynamicTest(
                    test.name(),
                    () -> {
                      Path file = test.part(Manifest.MF + "action").file();
                      RdfReader reader = Rdf.reader().withFormat(RdfFormat.N_TRIPLES);
                      if (test.is("TestNTriplesNegativeSyntax")) {
                        assertThatThrownBy(() -> reader.read(Source.of(file)))
                            .isInstanceOf(InputException.class)
                            .hasMessageContaining(": line ");
                      } else {
                        var jena =
                            TripleGraph.of(
                                RDFParser.source(file)
                                    .toGraph()
                                    .find()
                                    .mapWith(Nodes::toTriple)
                                    .toList());
                        assertThat(
                                TripleGraphs.data()
                                    .isomorphism(reader.read(Source.of(file)).graph(), jena)
                                    .isRight())
                            .isTrue();
                      }
                    }));
  }
}
