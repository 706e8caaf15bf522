package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The slips of a first day, and the questions that it asks. */
class NewcomerTest {
  private static final String TRANSITIVE =
      "CONSTRUCT { ?x <urn:x:p> ?z } { ?x <urn:x:p> ?y . ?y <urn:x:p> ?z }";

  @TempDir Path folder;
  private Path chain;

  @BeforeEach
  void writeTheData() throws IOException {
    chain = file("chain.ttl", "PREFIX : <urn:x:> _:a :p _:b . _:b :p _:c . _:c :p _:d .");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run explain(String option, String fact) {
    return poim("explain", "--data", chain, "-e", TRANSITIVE, option, fact);
  }

  @Test
  void aNameInAFactMeansThatElement() {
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
  void aSlipInTheArgumentsIsNamed() {
    poim("query", "--data", chain, "--ouptut", "x.ttl", "-e", TRANSITIVE)
        .assertFails(2, "--ouptut", "--output");
    poim("query", "--data", chain, "-e", "cards.rq").assertFails(2, "--query cards.rq");
    poim("query", "--data", chain, "--query", "ASK { ?s ?p ?o }").assertFails(2, "use -e");
  }

  @Test
  void aSlipInTheQueryIsNamed() {
    poim("query", "--data", chain, "-e", "CONSTRCT { ?s ?p ?o } { ?s ?p ?o }")
        .assertFails(2, "unexpected 'CONSTRCT'");
    poim("query", "--data", chain, "-e", "ASK { ?s q:p ?o }").assertFails(2, "q:p", "PREFIX");
    assertThat(poim("query", "--data", chain, "-e", "CONSTRUCT { ?s ?p ?oo } { ?s ?p ?o }").err())
        .contains("?oo is bound nowhere");
    assertThat(
            poim(
                    "query",
                    "--data",
                    chain,
                    "-e",
                    "SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?s ORDER BY ?n")
                .err())
        .isEmpty();
  }

  @Test
  void aMissingPlugInIsSuspected() throws IOException {
    poim("convert", "--data", file("a.nfa", "initial(a)")).assertFails(2, "--plugins");
    assertThat(poim("models", "--plugins", folder).err()).contains("adds no model");
  }
}
