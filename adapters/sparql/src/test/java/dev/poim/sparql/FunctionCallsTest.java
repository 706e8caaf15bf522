package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.rules.Calculus;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Dataset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls that must not run, and calls that cannot. */
class FunctionCallsTest {
  private static Answer run(String query) {
    return Sparql.query(Source.ofText("query", query))
        .run(Dataset.category().empty(), Calculus.DIRECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java:java.lang.Object",
        "http://jena.apache.org/ARQ/function#eval",
        "http://jena.apache.org/ARQ/jsFunction#f",
        "http://www.w3.org/2005/xpath-functions#apply"
      })
  void aQueryLoadsNoClassOrScript(String function) {
    for (String query :
        List.of(
            "ASK { FILTER(%s) }",
            "SELECT (SUM(%s) AS ?n) {}",
            "SELECT * {} ORDER BY (%s)",
            "SELECT ?k {} GROUP BY (%s AS ?k)",
            "ASK { OPTIONAL { FILTER(STR(%s)) } }",
            "ASK { FILTER EXISTS { BIND(%s AS ?x) } }")) {
      assertThatThrownBy(() -> run(query.formatted("<" + function + ">(1)")))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(function, "refused");
    }
    assertThat(run("ASK { ?s <" + function + "> ?o }")).isEqualTo(new Answer.Truth(false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"REPLACE('a', 'a', '\\\\')", "STRLANG('a', 'a b')"})
  void anExpressionThatJenaFailsOnLeavesItsVariableUnbound(String expression) {
    assertThat(run("ASK { BIND(" + expression + " AS ?x) FILTER(!BOUND(?x)) }"))
        .isEqualTo(new Answer.Truth(true));
  }
}
