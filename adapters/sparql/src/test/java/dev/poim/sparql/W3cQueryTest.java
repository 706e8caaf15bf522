package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.poim.rules.Calculus;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraphs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.RDFInput;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class W3cQueryTest {
  private static final String UT = "http://www.w3.org/2009/sparql/tests/test-update#";

  private static Path queryOf(Manifest test) {
    return test.part(Manifest.MF + "action").part(Manifest.QT + "query").file();
  }

  private static boolean isBasic(Manifest test) {
    var query = QueryFactory.read(queryOf(test).toUri().toString());
    Op op = Algebra.compile(query);
    return !query.hasDatasetDescription()
        && (op instanceof OpProject project ? project.getSubOp() : op) instanceof OpBGP;
  }

  @ParameterizedTest
  @EnumSource(Calculus.class)
  void queries(Calculus calculus) throws IOException {
    var tests = Manifest.entries("w3c/sparql", "QueryEvaluationTest");
    assertThat(tests).hasSize(466).filteredOn(W3cQueryTest::isBasic).hasSize(56);
    Map<String, String> failed = new TreeMap<>();
    int unserved = 0;
    for (Manifest test : tests) {
      try {
        check(test, calculus);
      } catch (AssertionError | RuntimeException failure) {
        if (!isBasic(test)
            && String.valueOf(failure.getMessage()).endsWith("use --calculus direct")) {
          unserved++;
        } else {
          failed.put(test.name(), failure.toString());
        }
      }
    }
    assertThat(failed).isEmpty();
    assertThat(unserved).isEqualTo(calculus == Calculus.DIRECT ? 0 : 41);
  }

  private static RdfDocument named(Term name, Path file) {
    return new RdfDocument(
        Dataset.category().empty().plus(name, Rdf.read(file).triples()), Map.of());
  }

  @SuppressWarnings("deprecation")
  private static void check(Manifest test, Calculus calculus) {
    Manifest action = test.part(Manifest.MF + "action");
    var data =
        RdfDocument.merge(
                action
                    .parts(Manifest.QT + "data")
                    .map(file -> Rdf.reader().read(Source.of(file.file())))
                    .appendAll(
                        action
                            .parts(Manifest.QT + "graphData")
                            .map(file -> named(new Iri(file.node().getURI()), file.file()))))
            .dataset();
    Answer answer = Sparql.query(Source.of(queryOf(test))).run(data, calculus);
    Path file = test.part(Manifest.MF + "result").file();
    if (answer instanceof Answer.Graph graph) {
      assertThat(
              TripleGraphs.data()
                  .isomorphism(graph.graph(), Rdf.read(file))
                  .swap()
                  .toJavaOptional())
          .isEmpty();
    } else if (answer instanceof Answer.Truth truth) {
      assertThat(truth.holds())
          .isEqualTo(
              file.toString().endsWith(".ttl")
                  ? Rdf.read(file).triples().stream()
                      .anyMatch(triple -> triple.object().toString().startsWith("\"true\""))
                  : ResultSetFactory.result(file.toString()).getBooleanResult());
    } else {
      var query = QueryFactory.read(queryOf(test).toUri().toString());
      var expected =
          RowSet.adapt(
              file.toString().matches(".*\\.(ttl|rdf)")
                  ? RDFInput.fromRDF(RDFParser.source(file).toModel())
                  : ResultSetFactory.load(file.toString()));
      var actual = Nodes.rowSet(((Answer.Table) answer).table());
      assertThat(
              query.isReduced()
                  ? ResultsCompare.equalsByValue(distinct(expected), distinct(actual))
                  : query.hasOrderBy()
                      ? ResultsCompare.equalsByValueAndOrder(expected, actual)
                      : isBasic(test)
                          ? ResultsCompare.equalsByTerm(expected, actual)
                          : ResultsCompare.equalsByValue(expected, actual))
          .as("%s", answer)
          .isTrue();
    }
  }

  private static RowSet distinct(RowSet rows) {
    return RowSetStream.create(rows.getResultVars(), rows.stream().distinct().iterator());
  }

  private static Dataset store(Manifest state) {
    return RdfDocument.merge(
            state
                .parts(UT + "data")
                .map(file -> Rdf.reader().read(Source.of(file.file())))
                .appendAll(
                    state
                        .parts(UT + "graphData")
                        .map(
                            graph ->
                                named(
                                    new Iri(
                                        graph
                                            .all("http://www.w3.org/2000/01/rdf-schema#label")
                                            .single()
                                            .toString()),
                                    graph.part(UT + "graph").file()))))
        .dataset();
  }

  private static Dataset withoutEmptyGraphs(Dataset dataset) {
    return Dataset.of(
        Dataset.builder()
            .addAll(dataset.facts(Dataset.TRIPLE))
            .addAll(dataset.facts(Dataset.QUAD))
            .build());
  }

  @TestFactory
  Stream<DynamicTest> updates() throws IOException {
    var tests = Manifest.entries("w3c/sparql", "UpdateEvaluationTest");
    assertThat(tests).hasSize(34);
    return tests.stream()
        .map(
            test ->
                dynamicTest(
                    test.name(),
                    () -> {
                      Manifest action = test.part(Manifest.MF + "action");
                      for (Calculus calculus : Calculus.values()) {
                        Dataset after =
                            Sparql.update(Source.of(action.part(UT + "request").file()))
                                .run(store(action), calculus)
                                .dataset();
                        assertThat(
                                Dataset.category()
                                    .isomorphism(
                                        withoutEmptyGraphs(after),
                                        withoutEmptyGraphs(
                                            store(test.part(Manifest.MF + "result"))))
                                    .swap()
                                    .toJavaOptional())
                            .isEmpty();
                      }
                    }));
  }

  @Test
  void badSyntaxIsRefused() throws IOException {
    assertThat(Manifest.entries("w3c/sparql", "NegativeSyntaxTest11"))
        .hasSize(17)
        .allSatisfy(
            test -> {
              Source source = Source.of(test.part(Manifest.MF + "action").file());
              assertThatThrownBy(
                      () ->
                          assertThat(
                                  source.extension().equals("ru")
                                      ? Sparql.update(source)
                                      : Sparql.query(source))
                              .isNull())
                  .isInstanceOf(InputException.class);
            });
  }
}
