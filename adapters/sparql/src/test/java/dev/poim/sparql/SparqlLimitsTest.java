package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.Calculus;
import dev.poim.structures.io.InputException;
import dev.poim.triples.Dataset;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits and refusals of SPARQL hold as stated. */
class SparqlLimitsTest {
  @Test
  void aComparisonWithoutSpacesIsNoIriAndNestsNothing() {
    String update = "DELETE { ?s ?p ?o } WHERE { ?s ?p ?o FILTER(?o<5)};".repeat(250);
    assertThat(Sparql.update(update).apply(Rdf.parse("[] a 4, 5 .")).size()).isOne();
    assertThatThrownBy(() -> Sparql.query("ASK { FILTER(1<" + "(".repeat(250) + " 2"))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 200");
    assertThat(
            Sparql.query("ASK { " + "FILTER(<urn:(((> != 1) ".repeat(100) + "}").ask(Rdf.parse("")))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * { ?s ?p ?o OPTIONAL { ?o ?p ?z } } ORDER BY ?s",
        "SELECT (SUM(?o) AS ?n) { ?s a+ ?o }",
        "ASK { VALUES ?x { 1 } }"
      })
  void anInterruptIsACancellation(String text) {
    SparqlQuery query = Sparql.query(text);
    var data = Rdf.parse("[] a 1 .");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> query.run(Dataset.of(data), Calculus.DIRECT))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> Sparql.query(text)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT (%s AS ?n) {}",
        "SELECT ?k {} GROUP BY ?k HAVING (%s > 1)",
        "ASK { FILTER EXISTS { SELECT (%s AS ?n) {} } }"
      })
  void anExtensionAggregateIsRefused(String query) {
    assertThatThrownBy(
            () ->
                Sparql.query(
                    query.formatted("<http://jena.apache.org/ARQ/function/aggregate#stdev>(1)")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("#stdev> is refused");
  }

  @Test
  void aSilentLoadOfAnythingRemoteIsPassedOverWithAWarning() {
    SparqlUpdate update =
        Sparql.update("LOAD SILENT <nowhere:nothing> ; INSERT DATA { <urn:a> a 1 }");
    assertThat(update.apply(Rdf.parse("")).size()).isOne();
    assertThat(update.warnings()).singleElement().asString().contains("<nowhere:nothing>");
  }
}
