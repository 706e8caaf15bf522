package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that a lenient reader would misread, or drop without a word. */
class SilentLossTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run convert(String name, String text) throws IOException {
    return poim("convert", "--data", file(name, text));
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

  @Test
  void jsonLdLosesNothingInSilence() throws IOException {
    convert("two.jsonld", "{\"@id\":\"urn:a\",\"urn:p\":1}\n{\"@id\":\"urn:b\",\"urn:p\":2}")
        .assertFails(2, "line 2", "not one JSON value");
    convert("cut.jsonld", "{\"@id\":\n\"urn:a\" 1}").assertFails(2, "line 2", "not one JSON value");
    assertThat(
            convert("tag.jsonld", "{\"urn:p\":{\"@value\":\"x\",\"@language\":\"en_US\"}}").err())
        .contains("'en_US' is no language tag");
    Run partly = convert("term.jsonld", "{\"@id\":\"urn:a\",\"urn:p\":1,\"name\":\"x\"}");
    assertThat(partly.output()).contains("<urn:p> 1");
    assertThat(partly.err()).contains("name", "drops");
  }

  @Test
  void aNamedCodePageLeavesUtf8FilesAlone() throws IOException {
    Path legacy =
        Files.writeString(folder.resolve("old.ttl"), "<urn:a> <urn:p> \"\u00e9\" .", ISO_8859_1);
    Path modern = file("new.ttl", "#\n".repeat(50_000) + "<urn:b> <urn:p> \"\u00e9\" .");
    Path query = file("q.rq", "SELECT ?s { ?s ?p \"\u00e9\" }");
    assertThat(
            poim("query", "--data", legacy, modern, "--query", query, "--encoding", "windows-1252")
                .output())
        .contains("urn:a", "urn:b");
  }

  @Test
  void csvIsNotGuessedCellByCell() throws IOException {
    convert("a.csv", "id:ID;x:float\n1;1.234\n2;2,5\n")
        .assertFails(2, "line 3", "'1.234' is ambiguous");
    convert("b.csv", "id:ID;x:float\n1;2,5\n2;1.234\n")
        .assertFails(2, "line 3", "'1.234' is ambiguous");
    convert("c.csv", "id:ID,x:int[]\n1,\"1,234\"\n")
        .assertFails(2, "line 2", "separate items with ;");
    convert("d.csv", ":START_ID,:END_ID,:TYPE,:LABEL\n1,2,A,B\n").assertFails(2, "one type");
    assertThat(convert("e.csv", "~id,a:String[]\n1,x\\;y;z\n").output())
        .contains("[\"x;y\", \"z\"]");
    Run twice = convert("f.csv", "id:ID,a\n1,x\nid:ID,a\n2,y\n");
    assertThat(twice.output().lines()).hasSize(2);
    assertThat(twice.err()).contains("line 3", "repeats the header");
  }

  @Test
  void aQueryIsNoGraph() throws IOException {
    convert("q.cypher", "MATCH (n) RETURN n").assertFails(2, "creates nothing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<urn:a> <urn:p> <http://e/a%b> .",
        "<urn:a> <http://www.w3.org/2000/xmlns/a> 1 ."
      })
  void rdfXmlIsWrittenOnlyIfItCanBeRead(String turtle) throws IOException {
    poim("convert", "--data", file("a.ttl", turtle), "--results", "rdfxml")
        .assertFails(2, "RDF/XML cannot hold");
  }

  @ParameterizedTest
  @ValueSource(strings = {"REPLACE('a', 'a', '\\\\')", "STRLANG('a', 'a b')"})
  void anExpressionThatJenaFailsOnIsBadInput(String expression) {
    poim("query", "-e", "SELECT (" + expression + " AS ?x) {}")
        .assertFails(2, "cannot be evaluated");
  }
}
