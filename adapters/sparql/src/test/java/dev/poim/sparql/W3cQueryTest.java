package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.poim.rules.Calculus;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.Source;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.RDFInput;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class W3cQueryTest {
  private static boolean isBasic(Manifest test) {
    var query =
        QueryFactory.read(
            test.part(Manifest.MF + "action").part(Manifest.QT + "query").node().getURI());
    Op op = Algebra.compile(query);
    return !query.hasDatasetDescription()
        && (op instanceof OpProject project ? project.getSubOp() : op) instanceof OpBGP;
  }

  @TestFactory
  Stream<DynamicTest> basicPatterns() throws IOException {
    var tests =
        Manifest.entries("w3c/sparql", "QueryEvaluationTest").stream()
            .filter(W3cQueryTest::isBasic)
            .toList();
    assertThat(tests).hasSize(56);
    return tests.stream()
        .flatMap(
            test ->
                Stream.of(Calculus.values())
                    .map(
                        calculus ->
                            dynamicTest(
                                test.name() + " " + calculus, () -> check(test, calculus))));
  }

  @SuppressWarnings("deprecation")
  private static void check(Manifest test, Calculus calculus) {
    Manifest action = test.part(Manifest.MF + "action");
    var data =
        RdfDocument.merge(
                action
                    .parts(Manifest.QT + "data")
                    .map(file -> Rdf.reader().read(Source.of(file.file()))))
            .dataset();
    Answer answer =
        Sparql.query(Source.of(action.part(Manifest.QT + "query").file())).run(data, calculus);
    Path expected = test.part(Manifest.MF + "result").file();
    if (answer instanceof Answer.Graph graph) {
      assertIsomorphic(graph.graph(), Rdf.read(expected));
    } else if (answer instanceof Answer.Truth truth) {
      assertThat(truth.holds())
          .isEqualTo(ResultSetFactory.result(expected.toString()).getBooleanResult());
    } else {
      RowSet rows =
          RowSet.adapt(
              expected.toString().endsWith(".ttl")
                  ? RDFInput.fromRDF(RDFParser.source(expected).toModel())
                  : ResultSetFactory.load(expected.toString()));
      var table =
          Multirelation.<Term>builder(Vector.ofAll(rows.getResultVars()).map(Var::getVarName));
      rows.forEachRemaining(
          row ->
              table.addRow(
                  Vector.ofAll(rows.getResultVars())
                      .map(variable -> Option.of(row.get(variable)).map(Nodes::toTerm))));
      assertIsomorphic(
          RelationalGraph.of(((Answer.Table) answer).table()), RelationalGraph.of(table.build()));
    }
  }

  private static void assertIsomorphic(TripleGraph<Term> actual, TripleGraph<Term> expected) {
    assertThat(TripleGraphs.data().isomorphism(actual, expected).swap().toJavaOptional()).isEmpty();
  }
}
