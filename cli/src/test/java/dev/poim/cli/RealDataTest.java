package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.testing.Shared;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealDataTest {
  @ParameterizedTest
  @ValueSource(strings = {"direct", "high", "low"})
  void schemaOrgHas1015GrandparentPairs(String calculus) {
    String query =
        "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> CONSTRUCT { ?a <urn:grandparent> ?c } { ?a rdfs:subClassOf ?b . ?b rdfs:subClassOf ?c }";
    Path data = Shared.path("data/schemaorg/schemaorg-current-https.ttl");
    assertThat(
            poim("query", "--data", data, "-e", query, "--calculus", calculus, "--results", "nt")
                .output()
                .lines()
                .count())
        .isEqualTo(1_015);
  }

  @ParameterizedTest
  @CsvSource({"direct, ttl", "high, nt", "low, jsonld", "direct, rdf"})
  void theIdentityQueryCopiesTheRelationOntology(
      String calculus, String extension, @TempDir Path folder) {
    Path data = Shared.path("data/obo-ro/ro.owl");
    Path copy = folder.resolve("copy." + extension);
    assertThat(
            poim(
                    "query",
                    "--data",
                    data,
                    "-e",
                    "CONSTRUCT WHERE { ?s ?p ?o }",
                    "--calculus",
                    calculus,
                    "--output",
                    copy,
                    "--time")
                .err())
        .contains("11640 results");
    assertThat(poim("iso", data, copy).output()).startsWith("isomorphic\n_:");
  }

  @Test
  void theRelationOntologyAndItsCoreEntailEachOther(@TempDir Path folder) {
    Path data = Shared.path("data/obo-ro/ro.owl");
    Path core = folder.resolve("core.nt");
    assertThat(poim("core", data, "--output", core).output()).isEmpty();
    assertThat(poim("entails", core, data).output()).startsWith("entailed");
    assertThat(poim("entails", data, core).output()).startsWith("entailed");
  }
}
