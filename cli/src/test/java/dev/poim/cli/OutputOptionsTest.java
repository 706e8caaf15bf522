package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputOptionsTest extends WithFiles {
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

  @Test
  @EnabledOnOs(OS.LINUX)
  void standardOutputByNameIsTheCallersWriterInTheDefaultFormat() {
    for (String name : List.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1")) {
      assertThat(poim("convert", "--data", PEOPLE, "--output", name).output())
          .isEqualTo(poim("convert", "--data", PEOPLE).output());
      assertThat(
              poim(
                      "explain",
                      "--data",
                      PEOPLE,
                      "--query",
                      DATA.resolve("cards.rq"),
                      "--output",
                      name)
                  .output())
          .contains("?x → :bob");
    }
  }
}
