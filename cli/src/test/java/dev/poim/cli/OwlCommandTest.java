package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwlCommandTest extends WithFiles {
  private Run owl(String command, String trig, String... more) throws IOException {
    String prefixes =
        "@prefix : <urn:x:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . ";
    Object[] start = {command, "--rules", "owl-rl", "--data", file("d.trig", prefixes + trig)};
    return poim(ObjectArrays.concat(start, more, Object.class));
  }

  @Test
  void twoNumbersUnderAFunctionalPropertyAreRefuted() throws IOException {
    Run run = owl("saturate", ":p a owl:FunctionalProperty . :a :p 30, 31 . :box :width 30 .");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("dt-diff");
    assertThat(run.out())
        .contains("by prp-fp", ":a :p \"31\"^^xsd:integer   in the data")
        .doesNotContain(":box");
  }

  @Test
  void valuesThatCannotBeComparedStayApartWithAWarning() throws IOException {
    Run run =
        owl(
            "saturate",
            ":p a owl:FunctionalProperty . :a :p 'x'^^:t, 'y'^^:t . :box :q 'y'^^:t .",
            "--results",
            "nt");

    assertThat(run.output().lines().filter(line -> line.startsWith("<urn:x:box> <urn:x:q>")))
        .containsExactly("<urn:x:box> <urn:x:q> \"y\"^^<urn:x:t> .");
    assertThat(run.err()).contains("warning", "may be inconsistent", "\"x\"^^<urn:x:t>");
  }

  @Test
  void mergedOutputKeepsEachSpelling() throws IOException {
    Run run =
        owl(
            "saturate",
            ":p a owl:FunctionalProperty . :a :p 1, 01 .",
            "--merged",
            "--results",
            "nt");

    assertThat(run.output()).contains("<urn:x:p> \"1\"", "<urn:x:p> \"01\"");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void explainFindsAFactUnderAnotherSpelling() throws IOException {
    assertThat(owl("explain", ":a :p '2'^^xsd:int .", "--fact", ":a :p 2.0").output())
        .contains("by dt-eq", "in the data");
  }

  @Test
  void aFurtherRuleMatchesItsLiteralsByValue() throws IOException {
    assertThat(
            owl(
                    "saturate",
                    ":a :p '2'^^xsd:int ; :q 03 . :b :p 2.0 . :c :p 3 .",
                    "--results",
                    "nt",
                    "-e",
                    "CONSTRUCT { ?x <urn:x:is> <urn:x:found> } { ?x <urn:x:p> 2 FILTER NOT EXISTS { ?x <urn:x:q> 3 } }")
                .output()
                .lines()
                .filter(line -> line.contains("> <urn:x:is> <urn:x:found>")))
        .containsExactly("<urn:x:b> <urn:x:is> <urn:x:found> .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?v a <urn:x:Small>",
        "?v ?is <urn:x:Small>",
        "?v a ?t FILTER STRENDS(STR(?t), '#short')"
      })
  void aFurtherRuleSeesTheDatatypesOfALiteral(String pattern) throws IOException {
    assertThat(
            owl(
                    "saturate",
                    ":a :p 1 . :b :p 1000000 . :Small owl:sameAs xsd:byte .",
                    "--results",
                    "nt",
                    "-e",
                    "CONSTRUCT { ?x <urn:x:is> <urn:x:found> } { ?x <urn:x:p> ?v . "
                        + pattern
                        + " }")
                .output())
        .contains("<urn:x:a> <urn:x:is>")
        .doesNotContain("<urn:x:b> <urn:x:is>");
  }

  @Test
  void aFurtherRuleSeesOnlyTheGraphsOfTheData() throws IOException {
    assertThat(
            owl(
                    "saturate",
                    ":a :p 1 . :g { :b :p 2 }",
                    "--results",
                    "nq",
                    "-e",
                    "CONSTRUCT { ?g <urn:x:is> <urn:x:Graph> } { GRAPH ?g { ?s ?p ?o } }",
                    "-e",
                    "CONSTRUCT { ?s <urn:x:is> <urn:x:Leak> } { ?s <urn:x:p> ?o FILTER EXISTS { GRAPH ?g { ?o ?y ?z } } }")
                .output())
        .contains("<urn:x:g> <urn:x:is> <urn:x:Graph>")
        .doesNotContain("urn:poim", "Leak");
  }
}
