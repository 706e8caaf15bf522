package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which reader gets a file, and with which options. */
class LoaderTest extends WithFiles {
  @ParameterizedTest
  @ValueSource(strings = {"graphml", "cypher", "facts", "trig", "rdf", "jsonld"})
  void theContentTellsTheFormatWhenTheNameDoesNot(String format) throws IOException {
    Path proper = folder.resolve("g." + format);
    poim("convert", "--data", DATA.resolve("films.cypher"), "--output", proper).output();
    for (String name : List.of("é #1.TXT", "g.ttl", "g.xml", "g")) {
      Path odd =
          folder.resolve(
              System.getProperty("sun.jnu.encoding").equals("UTF-8")
                  ? name
                  : name.replace('é', 'e'));
      try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(odd))) {
        packed.write(
            Files.readString(proper).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
      }
      assertThat(poim("iso", proper, odd).output()).startsWith("isomorphic");
    }
  }

  @Test
  void tablesComeByFlagOrByHeader() throws IOException {
    Path nodes = file("n.csv", "id:ID|n:int\na|1\nb|2\n");
    Path edges = file("e.txt", ":START_ID,:END_ID,:TYPE\na,b,T\n");
    String query = "MATCH (a)-[r]->(b) RETURN labels(a) AS l, type(r) AS t, b.n AS n";
    assertThat(poim("query", "--data", edges, nodes, "-e", query, "--results", "csv").output())
        .endsWith("[],T,2\r\n");
    assertThat(
            poim(
                    "query",
                    "--nodes",
                    "A=" + nodes,
                    "--relationships",
                    "U=" + file("h.csv", ":START_ID,:END_ID") + "," + file("rows.csv", "a,b"),
                    "-e",
                    query,
                    "--results",
                    "tsv")
                .output())
        .endsWith("[\"A\"]\t\"U\"\t2\n");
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
  void fromAndLoadTakeLocalFiles() throws IOException {
    Path data = file("the data.ttl", "<urn:a> <urn:p> 1 .");
    assertThat(
            poim("query", "--query", file("q.rq", "ASK FROM <the%20data.ttl> { ?s ?p 1 }"))
                .output())
        .isEqualTo("true\n");
    assertThat(
            poim("update", "--query", file("u.ru", "LOAD <the%20data.ttl> INTO GRAPH <urn:g>"))
                .output())
        .contains("<urn:g> {");
    assertThat(
            poim(
                    "query",
                    "--namedgraph",
                    data,
                    "--query",
                    file("g.rq", "ASK { GRAPH <the%20data.ttl> { ?s ?p 1 } }"))
                .output())
        .isEqualTo("true\n");
  }

  @Test
  void realInputIsWellWithinTheLimits() throws IOException {
    String quirks = "'' , \"\" , '''a''b[''' , \"\\\"[\" , <urn:[#'> , # [ '\n".repeat(6_000);
    Path deep =
        file(
            "deep.ttl",
            "<urn:a> <urn:p> "
                + quirks
                + "[ <urn:p> ".repeat(4_000)
                + "1"
                + "]".repeat(4_000)
                + " .");
    assertThat(
            poim(
                    "query",
                    "--data",
                    deep,
                    "-e",
                    "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
                    "--results",
                    "csv")
                .output())
        .contains("4005");
    String chain =
        IntStream.range(0, 3_000)
            .mapToObj(i -> "?x%d <urn:p> ?x%d . ".formatted(i, i + 1))
            .collect(joining());
    assertThat(poim("query", "--data", deep, "-e", "ASK {" + chain + "}").output())
        .isEqualTo("true\n");
  }

  @Test
  void aQueryIsNoGraph() throws IOException {
    poim("convert", "--data", file("q.cypher", "MATCH (n) RETURN n"))
        .assertFails(2, "creates nothing");
  }

  @Test
  void aNameInTwoFilesIsWarnedOf() throws IOException {
    Path system = file("s.poim", "model m { sort N  relation p(N, int) }");
    Path first = file("1.facts", "p(a, 1) p(b, 1)");
    assertThat(
            poim("run", system, "--data", first, "--data", file("2.facts", "p(a, 2) p(b, 2)"))
                .err())
        .contains("1.facts and ", "2.facts both have the name a (and 1 more)");
    assertThat(poim("run", system, "--data", first, "--data", file("3.facts", "p(c, 1)")).err())
        .doesNotContain("warning");

    Path drawn = file("g.dot", "digraph { a -> b [id=e] }");
    assertThat(poim("convert", "--data", drawn, file("e.csv", "from,to\nb,c")).err())
        .contains("both have the name b,");
    assertThat(poim("convert", "--data", drawn, file("h.dot", "digraph { c -> d [id=e] }")).err())
        .isEmpty();
  }
}
