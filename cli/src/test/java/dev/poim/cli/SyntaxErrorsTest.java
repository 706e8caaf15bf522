package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** A mistake in a file or a query is exit code 2, with its place and cause. */
class SyntaxErrorsTest extends WithFiles {
  @Test
  void aSyntaxErrorGivesFileLineAndCause() throws IOException {
    poim("convert", "--data", file("bad.ttl", "\n<urn:a> <urn:b> ."))
        .assertFails(2, "bad.ttl: line 2", "DOT");
    poim("query", "--query", file("bad.rq", "\n\nSELEKT")).assertFails(2, "bad.rq: line 3");
  }

  @Test
  void aSlipInTheQueryIsNamed() {
    poim("query", "--data", PEOPLE, "-e", "CONSTRCT { ?s ?p ?o } { ?s ?p ?o }")
        .assertFails(2, "unexpected 'CONSTRCT'");
    poim("query", "--data", PEOPLE, "-e", "ASK { ?s q:p ?o }").assertFails(2, "q:p", "PREFIX");
    assertThat(poim("query", "--data", PEOPLE, "-e", "CONSTRUCT { ?s ?p ?oo } { ?s ?p ?o }").err())
        .contains("?oo is bound nowhere");
    assertThat(
            poim(
                    "query",
                    "--data",
                    PEOPLE,
                    "-e",
                    "SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?s ORDER BY ?n")
                .err())
        .isEmpty();
  }
}
