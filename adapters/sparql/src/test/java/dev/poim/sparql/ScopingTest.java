package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** AS takes a variable that is not in scope, wherever it stands. */
class ScopingTest {
  private static final List<String> PLACES =
      List.of(
          "%s",
          "ASK { OPTIONAL { {} UNION { GRAPH ?g { %s } } } }",
          "ASK { MINUS { %s } }",
          "ASK { FILTER(true && NOT EXISTS { FILTER EXISTS { %s } }) }",
          "ASK { BIND(EXISTS { %s } AS ?e) }",
          "SELECT (EXISTS { %s } AS ?e) {}",
          "SELECT ?e {} GROUP BY (EXISTS { %s } AS ?e)",
          "SELECT (COUNT(*) AS ?n) {} HAVING EXISTS { %s }",
          "SELECT * {} ORDER BY EXISTS { %s }");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT (1 AS ?z) {} GROUP BY (2 AS ?z)",
        "SELECT (1 AS ?z) {} GROUP BY ?z",
        "SELECT (1 AS ?z) {} VALUES ?z { 2 }",
        "SELECT (1 AS ?z) { ?z ?p ?o }",
        "SELECT * { ?z ?p ?o BIND(1 AS ?z) }"
      })
  void aVariableInScopeIsRefused(String select) {
    for (String place : PLACES) {
      assertThatThrownBy(() -> Sparql.query(place.formatted(select)), place)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("?z", "already");
    }
    assertThatThrownBy(
            () -> Sparql.update("INSERT { <urn:a> <urn:p> ?z } WHERE { " + select + " }"))
        .hasMessageContainingAll("?z", "already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LCASE(?o)", "?o", "STRLEN(?o)", "1 / 0"})
  void aKeyThatReusesAVariableGroupsAsANewOneDoes(String key) {
    var data = Rdf.parse("<urn:a> <urn:p> 'a', 'A', 'b', 'Cc' . <urn:b> <urn:p> 'a' .");
    String query =
        "SELECT (%2$s AS ?key) (COUNT(*) AS ?n) (MIN(?o) AS ?least) { ?s ?p ?o } GROUP BY (%1$s AS %2$s) ORDER BY %2$s";
    assertThat(Sparql.query(query.formatted(key, "?o")).select(data).rows())
        .isNotEmpty()
        .isEqualTo(Sparql.query(query.formatted(key, "?k")).select(data).rows());
  }

  @Test
  void thePatternInAnAggregateIsCheckedToo() {
    assertThatThrownBy(
            () -> Sparql.query("SELECT (COUNT(EXISTS { ?z ?p ?o BIND(1 AS ?z) }) AS ?n) {}"))
        .hasMessageContainingAll("?z", "already");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT ?z (?z AS ?y) {} GROUP BY (2 AS ?z)",
        "SELECT ?z { ?z ?p ?o } GROUP BY (?z)",
        "SELECT ?z { ?z ?p ?o } GROUP BY (?z AS ?z)",
        "SELECT ?z { ?z ?p ?o } GROUP BY (LCASE(?z) AS ?z)",
        "SELECT ?z { { SELECT (1 AS ?z) {} } } GROUP BY (2 AS ?z)",
        "SELECT ?z {} GROUP BY (2 AS ?z) VALUES ?z { 2 }",
        "SELECT ?z { MINUS { ?z ?p ?o } FILTER(?z) } GROUP BY (2 AS ?z)",
        "SELECT ?z { { SELECT ?p { ?z ?p ?o } } } GROUP BY (2 AS ?z)"
      })
  void anyOtherIsTaken(String select) {
    for (String place : PLACES) {
      assertThatCode(() -> Sparql.query(place.formatted(select)))
          .as(place)
          .doesNotThrowAnyException();
    }
  }
}
