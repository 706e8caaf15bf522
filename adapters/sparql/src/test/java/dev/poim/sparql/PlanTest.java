package dev.poim.sparql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The order of the steps, where the wrong one is quadratic. */
class PlanTest {
  private static final int SIZE = 300;

  private final TripleGraph<Term> data =
      Rdf.parse(
          IntStream.range(0, SIZE)
              .mapToObj(
                  i ->
                      "<urn:x:n%d> <urn:x:in> <urn:x:g%d>; <urn:x:next> <urn:x:n%d>, <urn:x:n%d> ."
                          .formatted(i, i / 10, (i + 1) % SIZE, (7 * i + 2) % SIZE))
              .collect(joining("\n")));

  private SparqlQuery query(String pattern) {
    return Sparql.query("SELECT * { " + pattern + " }", Map.of("", "urn:x:"));
  }

  @Test
  void aPathStartsFromTheFewNodesThatAPatternGives() {
    SparqlQuery query = query("?x :in :g3 ; (:next|^:next)* ?y");
    assertThat(query.select(data).size()).isEqualTo(10 * SIZE);
    assertThat(query.plan(Dataset.of(data))).containsSubsequence(":g3", "reach ?y from ?x");
  }

  @Test
  void sameTermJoinsTwoPatterns() {
    SparqlQuery query = query("?x :in ?g . ?y :in ?h FILTER(sameTerm(?g, ?h))");
    assertThat(query.select(data).size()).isEqualTo(10 * SIZE);
    assertThat(query.plan(Dataset.of(data))).contains("for each ?h").doesNotContain("filter");
  }
}
