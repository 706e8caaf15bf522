package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SaturateCommandTest extends WithFiles {
  @Test
  void transitivityOnSchemaOrg() {
    String rule =
        "PREFIX s: <http://www.w3.org/2000/01/rdf-schema#> CONSTRUCT { ?a s:subClassOf ?c } { ?a s:subClassOf ?b . ?b s:subClassOf ?c }";
    assertThat(
            poim(
                    "saturate",
                    "--data",
                    Shared.path("data/schemaorg/schemaorg-current-https.ttl"),
                    "-e",
                    rule,
                    "--results",
                    "nt")
                .output()
                .lines()
                .filter(
                    line -> line.contains("> <http://www.w3.org/2000/01/rdf-schema#subClassOf> ")))
        .hasSize(3121);
  }

  @Test
  void rdfsAndOwnRulesRunTogetherAndKeepNamedGraphs() throws IOException {
    Path data =
        file(
            "d.trig",
            "PREFIX : <urn:x:> :p <http://www.w3.org/2000/01/rdf-schema#domain> :C . :a :q 1 . :g { :a :b :c }");
    assertThat(
            poim(
                    "saturate",
                    "--data",
                    data,
                    "--rules",
                    "rdfs",
                    "-e",
                    "INSERT { ?s <urn:x:p> ?o } WHERE { ?s <urn:x:q> ?o }",
                    "--results",
                    "nq")
                .output())
        .contains(
            "<urn:x:a> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <urn:x:C> .",
            "<urn:x:c> <urn:x:g> .");
  }

  @Test
  void aDivergingRuleIsNamed() throws IOException {
    Path rule = file("parent.rq", "CONSTRUCT { ?y <urn:p> [] } { ?x <urn:p> ?y }");
    Path data = file("d.nt", "<urn:a> <urn:p> <urn:b> .");
    poim("saturate", "--data", data, "--query", rule, "--max-rounds", 20)
        .assertFails(3, "parent.rq", "20 rounds", "--max-rounds");
    poim("saturate", "--data", data, "--query", rule, "--max-size", 20)
        .assertFails(3, "parent.rq", "--max-size");
    poim("saturate", "--data", data, "--query", rule).assertFails(3, "10000 rounds");
    poim("saturate", "--data", data, "-e", "CONSTRUCT { ?x <urn:q> ?y } { ?x <urn:p>+ ?y }")
        .assertFails(2, "a property path");
    poim("saturate", "--data", data, "-e", "SELECT * { ?x <urn:p> ?y }").assertFails(2, "no rule");
  }

  @Test
  void cypherRulesSaturate() throws IOException {
    Path out = folder.resolve("out.graphml");
    poim(
            "saturate",
            "--data",
            file("g.cypher", "CREATE ()-[:T]->()-[:T]->()-[:T]->()"),
            "-e",
            "MATCH (a)-[:T]->()-[:T]->(c) CREATE (a)-[:T]->(c)",
            "--output",
            out)
        .output();
    assertThat(
            poim(
                    "query",
                    "--data",
                    out,
                    "-e",
                    "MATCH ()-->() RETURN count(*) * $k AS n",
                    "--param",
                    "k=10",
                    "--results",
                    "csv")
                .output())
        .isEqualTo("n\r\n60\r\n");
  }

  @Test
  void aRuleSeesNamedGraphsOnlyThroughGraph() throws IOException {
    Path data = file("d.trig", "PREFIX : <urn:x:> :g { :a :p :b . :b :p :c } :h { :c :p :d }");
    Run blind =
        poim(
            "saturate",
            "--data",
            data,
            "-e",
            "CONSTRUCT { ?x ?p ?z } { ?x ?p ?y . ?y ?p ?z }",
            "--results",
            "nq");
    assertThat(blind.output().lines()).hasSize(3);
    assertThat(blind.err()).contains("warning", "2 named graphs");
    Run seeing =
        poim(
            "saturate",
            "--data",
            data,
            "-e",
            "INSERT { GRAPH ?g { ?x ?p ?z } } WHERE { GRAPH ?g { ?x ?p ?y . ?y ?p ?z } }",
            "--results",
            "nq");
    assertThat(seeing.output().lines())
        .hasSize(4)
        .contains("<urn:x:a> <urn:x:p> <urn:x:c> <urn:x:g> .");
    assertThat(seeing.err()).isEmpty();
  }
}
