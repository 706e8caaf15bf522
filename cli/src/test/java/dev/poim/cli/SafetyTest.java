package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing reaches the network, a class, or a file that was not named. */
class SafetyTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aServerOfOurOwnSeesNoRequest() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      String url = "http://localhost:" + server.getLocalPort() + "/x";
      for (String query :
          List.of(
              "SELECT * { SERVICE <%s> { ?s ?p ?o } }",
              "ASK { FILTER NOT EXISTS { SERVICE SILENT <%s> {} } }",
              "SELECT * {} ORDER BY (EXISTS { SERVICE <%s> {} })",
              "SELECT (COUNT(EXISTS { SERVICE <%s> {} }) AS ?n) {}",
              "SELECT * FROM <%s> {}",
              "ASK FROM NAMED <%s> {}")) {
        poim("query", "-e", query.formatted(url)).assertFails(2, "refused");
      }
      for (String update :
          List.of(
              "LOAD <%s>",
              "LOAD SILENT <%s> INTO GRAPH <urn:g>",
              "INSERT { ?s ?p ?o } WHERE { SERVICE <%s> { ?s ?p ?o } }")) {
        poim("update", "-e", update.formatted(url)).assertFails(2, "refused");
      }
      poim("query", "-e", "ASK FROM <" + url.replace("http", "file") + "> {}")
          .assertFails(2, "refused");
      Map.of(
              "a.jsonld",
              "{\"@context\": \"%s\"}",
              "b.jsonld",
              "{\"@context\": {\"@import\": \"%s\"}}",
              "c.rdf",
              "<!DOCTYPE r SYSTEM \"%s\"><r/>",
              "d.graphml",
              "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"%s\">]><graphml>&e;</graphml>")
          .forEach(
              (name, text) ->
                  poim(
                          "convert",
                          "--data",
                          assertDoesNotThrow(() -> file(name, text.formatted(url))))
                      .assertFails(2, "refused"));
      server.setSoTimeout(50);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java:java.lang.Object",
        "http://jena.apache.org/ARQ/function#eval",
        "http://jena.apache.org/ARQ/jsFunction#f",
        "http://www.w3.org/2005/xpath-functions#apply"
      })
  void aQueryLoadsNoClassOrScript(String function) {
    for (String query :
        List.of(
            "ASK { FILTER(%s) }",
            "SELECT (SUM(%s) AS ?n) {}",
            "SELECT * {} ORDER BY (%s)",
            "SELECT ?k {} GROUP BY (%s AS ?k)",
            "ASK { OPTIONAL { FILTER(STR(%s)) } }",
            "ASK { FILTER EXISTS { BIND(%s AS ?x) } }")) {
      poim("query", "-e", query.formatted("<" + function + ">(1)"))
          .assertFails(2, function, "refused");
    }
    assertThat(poim("query", "-e", "ASK { ?s <" + function + "> ?o }").output())
        .isEqualTo("false\n");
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
  void aTimeLimitStopsEachKindOfWork() throws IOException {
    Path data =
        file(
            "d.ttl",
            IntStream.range(0, 300)
                .mapToObj(i -> "<urn:%d> <urn:p> %d .".formatted(i, i))
                .collect(joining("\n")));
    poim(
            "query",
            "--data",
            data,
            "-e",
            "SELECT (SUM(?a + ?b + ?c + ?d) AS ?n) { [] ?p ?a . [] ?p ?b . [] ?p ?c . [] ?p ?d }",
            "--timeout",
            0.5)
        .assertFails(3, "--timeout");
    poim(
            "query",
            "-e",
            "UNWIND range(1, 999999999) AS a UNWIND range(1, 999999) AS b RETURN sum(a)",
            "--timeout",
            0.5)
        .assertFails(3, "--timeout");
    poim(
            "saturate",
            "--data",
            data,
            "-e",
            "CONSTRUCT { [] <urn:p> ?x } { ?x <urn:p> ?y }",
            "--timeout",
            0.5)
        .assertFails(3, "--timeout");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("poim") && thread.isAlive());
  }
}
