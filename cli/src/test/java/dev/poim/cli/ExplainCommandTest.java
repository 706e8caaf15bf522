package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCommandTest extends WithFiles {
  private static final String TRANSITIVE =
      "CONSTRUCT { ?x <urn:x:p> ?z } { ?x <urn:x:p> ?y . ?y <urn:x:p> ?z }";

  private Run explain(String option, String fact) throws IOException {
    Path chain = file("chain.ttl", "PREFIX : <urn:x:> _:a :p _:b . _:b :p _:c . _:c :p _:d .");
    return poim("explain", "--data", chain, "-e", TRANSITIVE, option, fact);
  }

  @Test
  void aSystemShowsItsRulesAndARun() throws IOException {
    Path petri = DATA.resolveSibling("systems/petri.poim");
    assertThat(Run.poim("explain", petri, "--max-steps", 1).output())
        .containsSubsequence(
            "limit of 1 step", "Rule fire", "Step 1 of 1: fire", "+ Token(token1, ");
    Path rules = file("r.poim", "model m { sort N } rule grow { create { N(x) } }");
    assertThat(Run.poim("explain", rules).output()).contains("+ N(x)").doesNotContain("Step");
    Run.poim("explain", petri, "-e", "ASK {}").assertFails(2, "its own rules");
  }

  @Test
  void aNameInAFactMeansThatElement() throws IOException {
    assertThat(explain("--result", "_:b :p _:d").output())
        .contains("?x → _:b")
        .doesNotContain("?x → _:a");
    assertThat(explain("--fact", "_:a :p _:d").output()).contains("Why _:a :p _:d");
    assertThat(explain("--fact", "_:d :p _:a").output()).contains("no such fact");
    assertThat(explain("--result", "_:a :p _:b").output()).contains("no such fact");
    assertThat(explain("--result", "_:b :p _:dd").output())
        .contains("No element is named _:dd, so it stands for any: here _:d.");
    explain("--fact", "_:a q:p _:d").assertFails(2, "--fact: line 1, column 5");
  }

  @Test
  void aProofAboutNodesSaysWhoTheyAre() throws IOException {
    Path data =
        file("g.cypher", "CREATE (:P {n: 'Ann'})-[:A]->(:F {t: 'Up'})<-[:A]-(:P {n: 'Bo'})");
    assertThat(
            poim(
                    "explain",
                    "--data",
                    data,
                    "-e",
                    "MATCH (a)-[:A]->()<-[:A]-(b) CREATE (a)-[:WITH]->(b)",
                    "--fact",
                    "(:P {n: 'Bo'})-[:WITH]->()")
                .output())
        .contains("has :F, :t \"Up\"", "has :P, :n \"Bo\"")
        .doesNotContain("label(");
  }

  @Test
  void explainDrawsTheMatchesOfOneResult() {
    assertThat(
            poim(
                    "explain",
                    "--data",
                    DATA.resolve("people.ttl"),
                    "--query",
                    DATA.resolve("cards.rq"),
                    "--result",
                    "[] vcard:FN 'Bob'")
                .output())
        .startsWith("1 match")
        .contains("?x → :bob")
        .doesNotContain("Alice");
    assertThat(
            poim(
                    "explain",
                    "--data",
                    DATA.resolve("people.ttl"),
                    "--query",
                    DATA.resolve("cards.rq"),
                    "--result",
                    "[] vcard:FN 'Zed'")
                .output())
        .contains("no such fact");
    assertThat(
            poim(
                    "explain",
                    "--data",
                    DATA.resolve("films.cypher"),
                    "-e",
                    "MATCH (a)-->(m)<--(b) CREATE (a)-[:WITH]->(b)",
                    "--result",
                    "({name: 'Cy'})-[:WITH]->()")
                .output())
        .startsWith("1 match")
        .contains("\"Bo\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MATCH (a)-->(m) RETURN a.name",
        "MATCH (m:Movie) DELETE m",
        "MATCH (m:Movie) DETACH DELETE m",
        "MATCH (m) SET m.k = 1",
        "MATCH (m:None) DELETE m"
      })
  void explainTakesEveryKindOfCypher(String query) {
    Path page = folder.resolve("x.html");
    poim("explain", "--data", DATA.resolve("films.cypher"), "-e", query, "--output", page).output();
    assertThat(page).content().contains("<svg");
  }

  @Test
  void anyQueryHasAPlanWithEstimatedAndRealRows() throws IOException {
    Path data = file("d.ttl", "PREFIX : <urn:x:> :a :p :b . :b :p :c . :c :q 1, 2 .");
    String query =
        "PREFIX : <urn:x:> SELECT ?x (COUNT(?v) AS ?n) { ?x :p+ ?y OPTIONAL { ?y :q ?v } } GROUP BY ?x ORDER BY ?n LIMIT 1";
    assertThat(poim("explain", "--data", data, "-e", query).output())
        .startsWith("Plan\n")
        .containsPattern("Estimated +Rows +Step")
        .containsPattern("\\d +3  reach \\?y from \\?x")
        .containsPattern("\\d +5  left join")
        .containsPattern("\\d +2  group by \\?x")
        .contains("top 1 by ?n", ":q");
    assertThat(poim("explain", "--data", data, "-e", TRANSITIVE).output())
        .containsSubsequence("1 match", "Plan\n", " 1  match ");
    assertThat(
            poim(
                    "explain",
                    "--data",
                    data,
                    "-e",
                    "INSERT { ?x a ?y } WHERE { ?x <urn:x:p>+ ?y } ; CLEAR ALL")
                .output())
        .containsSubsequence("Operation 1", " 3  result", "Operation 2");
    poim("explain", "--data", data, "-e", query, "--output", folder.resolve("x.html"))
        .assertFails(2, "not a plain rule");
  }

  @Test
  void anyCypherQueryHasAPlan() {
    String query =
        "MATCH (a:Person) OPTIONAL MATCH (a)-->(f) RETURN a.name, count(f) AS n ORDER BY n LIMIT 1";
    assertThat(poim("explain", "--data", DATA.resolve("films.cypher"), "-e", query).output())
        .startsWith("Plan\n")
        .containsSubsequence(
            "Estimated", "match label(a, :Person)", "left join", "group by", "1  top 1 by n");
  }
}
