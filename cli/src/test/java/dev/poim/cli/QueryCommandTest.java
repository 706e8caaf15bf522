package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryCommandTest extends WithFiles {
  private static final String ALL = "CONSTRUCT WHERE { ?s ?p ?o }";

  @Test
  void theOutputKeepsThePrefixesOfDataAndQueryAndIsTheSameEachTime() {
    Object[] call = {"query", "--data", PEOPLE, "--query", PEOPLE.resolveSibling("cards.rq")};
    assertThat(poim(call).output())
        .contains(":alice foaf:page _:b0", "_:b0 vcard:FN \"Alice\"")
        .isEqualTo(poim(call).output());
  }

  @Test
  void askPrintsABoolean() {
    assertThat(poim("query", "--data", PEOPLE, "-e", "ASK { ?s ?p 'Bob' }").output())
        .isEqualTo("true\n");
    assertThat(
            poim("query", "--data", PEOPLE, "-e", "ASK { ?s ?p 'Zoe' }", "--results", "json")
                .output())
        .containsIgnoringWhitespaces("\"boolean\" : false");
  }

  @Test
  void timesGoToStandardError() {
    Run run =
        poim("query", "--data", PEOPLE, "-e", ALL, "--time", "--repeat", "3", "--results", "none");
    assertThat(run.output()).isEmpty();
    assertThat(run.err()).matches("load: \\d+\\.\\d ms\nquery: \\d+\\.\\d ms, 6 results\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "2020-01-01~\"2020-01-01\"", "10/2~\"10/2\"", "pi()~\"pi()\"", "+49~\"+49\"",
            "01234~\"01234\"",
        "true or false~\"true or false\"", "-5~-5", "-1.5e3~-1500.0", "[1, -2]~[1, -2]",
            "{a: 'x'}~{a: \"x\"}",
        "date('2020-01-31')~date(\"2020-01-31\")"
      })
  void aParameterIsALiteralOrElseAString(String given, String value) {
    assertThat(
            poim(
                    "query",
                    "-e",
                    "RETURN $v = " + value + " AS same",
                    "--param",
                    "v=" + given,
                    "--results",
                    "csv")
                .output())
        .isEqualTo("same\r\ntrue\r\n");
  }
}
