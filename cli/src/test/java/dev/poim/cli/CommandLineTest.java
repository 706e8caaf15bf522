package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String ALL = "CONSTRUCT WHERE { ?s ?p ?o }";
  private static final Path PEOPLE = Shared.checkout().resolve("examples/data/people.ttl");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"query", "iso", "entails", "core", "convert"})
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(poim("--help").output()).contains("  " + command + " ");
    assertThat(poim(command, "--help").output()).contains("Examples:\n  poim " + command);
  }

  @Test
  void badUsageIsExitCode2() {
    poim().assertFails(2, "Usage: poim");
    poim("qeury").assertFails(2, "qeury");
    poim("query", "--data", PEOPLE).assertFails(2, "--query");
    poim("query", "-e", ALL, "--calculus", "middle").assertFails(2, "middle");
    poim("query", "-e", ALL, "--results", "csv").assertFails(2, "--results csv", "ttl");
    poim("query", "-e", ALL, "--repeat", "0").assertFails(2, "--repeat");
    poim("query", "-e", ALL, "--timeout", "0").assertFails(2, "--timeout");
    poim("convert", "--data", PEOPLE, "--syntax", "yaml").assertFails(2, "yaml");
    poim("convert", "--data", PEOPLE, "--output", folder.resolve("x.docx"))
        .assertFails(2, "x.docx", "--results");
    poim("convert", "--data", folder.resolve("absent.ttl"))
        .assertFails(2, "absent.ttl: no such file");
    poim("convert", "--data", folder).assertFails(2, "folder");
  }

  @Test
  void aSyntaxErrorGivesFileLineAndCause() throws IOException {
    poim("convert", "--data", file("bad.ttl", "\n<urn:a> <urn:b> ."))
        .assertFails(2, "bad.ttl: line 2", "DOT");
    poim("query", "--query", file("bad.rq", "\n\nSELEKT")).assertFails(2, "bad.rq: line 3");
  }

  @Test
  void theOutputKeepsThePrefixesOfDataAndQueryAndIsTheSameEachTime() {
    Object[] call = {"query", "--data", PEOPLE, "--query", PEOPLE.resolveSibling("cards.rq")};
    assertThat(poim(call).output())
        .contains(":alice foaf:page _:b0", "_:b0 vcard:FN \"Alice\"")
        .isEqualTo(poim(call).output());
  }

  @Test
  void tablesComeInEveryFormat() throws IOException {
    Path data = file("d.ttl", "_:n <urn:p> 'a,\"b\"'@en, -1, '=A1' .");
    Function<String, String> table =
        format ->
            poim(
                    "query",
                    "--data",
                    data,
                    "-e",
                    "SELECT ?s ?o ?none { ?s ?p ?o }",
                    "--results",
                    format)
                .output();
    assertThat(table.apply("csv"))
        .isEqualTo("s,o,none\r\n_:n,\"a,\"\"b\"\"\",\r\n_:n,-1,\r\n_:n,'=A1,\r\n");
    assertThat(table.apply("text")).contains("| _:n | -1           |      |");
    assertThat(table.apply("none")).isEmpty();
    Map.of("tsv", ResultSetLang.RS_TSV, "json", ResultSetLang.RS_JSON, "xml", ResultSetLang.RS_XML)
        .forEach(
            (format, lang) -> {
              var rows =
                  RowSet.adapt(
                      org.apache.jena.riot.ResultSetMgr.read(
                          new ByteArrayInputStream(table.apply(format).getBytes(UTF_8)), lang));
              assertThat(rows.stream().map(row -> row.get("o").getLiteralLexicalForm()))
                  .containsExactly("a,\"b\"", "-1", "=A1");
            });
    assertThat(
            poim(
                    "query",
                    "--data",
                    data,
                    "-e",
                    "SELECT ?o { ?s ?p ?o }",
                    "--results",
                    "csv",
                    "--verbatim")
                .output())
        .contains("\n=A1");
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

  @Test
  void aTimeLimitIsExitCode3AndLeavesTheOutputAlone() throws IOException {
    Path output = file("out.ttl", "before");
    String product =
        IntStream.range(0, 18)
            .mapToObj(i -> "?s%d ?p%d ?o%d".formatted(i, i, i))
            .collect(Collectors.joining(" . "));
    poim(
            "query",
            "--data",
            PEOPLE,
            "-e",
            "CONSTRUCT { %s } { %s }".formatted(product, product),
            "--timeout",
            "0.5",
            "--output",
            output)
        .assertFails(3, "0.5 s", "--timeout");
    assertThat(output).hasContent("before");
  }

  @Test
  void aRefusedOutputLeavesNoTrace() throws IOException {
    Path output = file("out.rdf", "before");
    poim("convert", "--data", file("d.nt", "<urn:x:a> <urn:x:1> <urn:x:a> ."), "--output", output)
        .assertFails(2, "RDF/XML cannot hold");
    assertThat(output).hasContent("before");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.rdf", "d.nt");
  }

  @Test
  void theOutputMayBeCompressedAndMayReplaceItsInput() {
    Path packed = folder.resolve("p.NT.gz");
    poim("convert", "--data", PEOPLE, "--output", packed).output();
    poim("convert", "--data", packed, "--output", packed).output();
    assertThat(poim("iso", PEOPLE, packed).output()).isEqualTo("isomorphic\n_:c -> _:c\n");
  }

  @Test
  void noIsExitCode1WithAReason() throws IOException {
    Path one = file("one.ttl", "<urn:a> <urn:p> <urn:b>, _:x .");
    Path two = file("two.ttl", "_:y <urn:p> <urn:b> .");
    assertThat(poim("entails", one, two).output()).isEqualTo("entailed\n_:y -> <urn:a>\n");
    assertThat(poim("entails", two, one))
        .matches(
            run ->
                run.exit() == 1
                    && run.out().startsWith("not entailed")
                    && run.out().contains("<urn:a>"));
    assertThat(poim("iso", one, two))
        .matches(run -> run.exit() == 1 && run.out().contains("only the first graph has"));
    assertThat(poim("core", one, "--results", "nt").output())
        .isEqualTo("<urn:a> <urn:p> <urn:b> .\n");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(
            new PoimTool()
                .run(
                    new PrintWriter(closed),
                    new PrintWriter(err),
                    "convert",
                    "--data",
                    PEOPLE.toString()))
        .isZero();
    assertThat(err.toString()).isEmpty();
  }
}
