package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MigrateCommandTest extends WithFiles {
  private static final String PREFIXES =
      "@prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . ";

  @Test
  void rdfBecomesAPropertyGraphWithATrace() throws IOException {
    Path system =
        file(
            "s.poim",
            """
        model rdf model propertyGraphs
        mapping people from rdf to propertyGraphs { rule named { match { triple(s, :`urn:x:name`, n) } create { nodeProperty(@person(s), :name, n) } } }
        """);
    Path data = file("d.ttl", PREFIXES + ":a :name 'Ann' .");

    assertThat(poim("migrate", system, "--data", data, "--calculus", "low").output())
        .contains("CREATE", "Ann");
    assertThat(poim("migrate", system, "--data", data, "--trace", "--results", "csv").output())
        .contains("fact,rule,match", ",named,", "urn:x:a");
  }

  @Test
  void aQueryRunsOnTheResultOfAnother() throws IOException {
    assertThat(
            poim(
                    "query",
                    "--data",
                    file("d.ttl", PREFIXES + ":a :p :b . :b :p :c ."),
                    "--query",
                    file("a.rq", "CONSTRUCT { ?x <urn:x:q> ?z } { ?x ?p ?y . ?y ?p ?z }"),
                    "--then",
                    file("b.rq", "SELECT ?o { ?s ?p ?o }"),
                    "--results",
                    "csv")
                .output()
                .lines())
        .containsExactly("o", "urn:x:c");
  }

  @Test
  void anInconsistencyNamesItsRule() throws IOException {
    var run =
        poim(
            "saturate",
            "--data",
            file(
                "d.ttl", PREFIXES + ":a a :B ; owl:sameAs :b . :b a :C . :B owl:disjointWith :C ."),
            "--rules",
            "owl-rl");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("cax-dw");
    assertThat(run.out()).contains(":a owl:sameAs :b   in the data");
  }

  @Test
  void explainProvesAFactUnderAnyOfItsNames() throws IOException {
    Path data = file("d.ttl", PREFIXES + ":p a owl:FunctionalProperty . :x :p :a, :b . :a a :C .");

    assertThat(poim("explain", "--data", data, "--rules", "owl-rl", "--fact", ":b a :C").output())
        .contains("by prp-fp", ":a rdf:type :C   in the data");
    assertThat(poim("saturate", "--data", data, "--rules", "owl-rl", "--results", "nt").output())
        .contains("<urn:x:b> <http://www.w3.org/2002/07/owl#sameAs> <urn:x:a>");
  }

  @Test
  void stratifiedRulesDoNotDependOnTheirOrder() throws IOException {
    assertThat(
            poim(
                    "saturate",
                    "--data",
                    file("d.ttl", PREFIXES + ":a :p :b ."),
                    "--stratified",
                    "--results",
                    "nt",
                    "-e",
                    "CONSTRUCT { ?x a <urn:x:Alone> } { ?x <urn:x:p> ?y FILTER NOT EXISTS { ?x <urn:x:q> ?y } }",
                    "-e",
                    "CONSTRUCT { ?x <urn:x:q> ?y } { ?x <urn:x:p> ?y }")
                .output())
        .contains("urn:x:q")
        .doesNotContain("Alone");
  }
}
