package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No query and no file, in any language or format, reaches the network. */
class NoNetworkTest extends WithFiles {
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
              "LOAD <%s> INTO GRAPH <urn:g>",
              "INSERT { ?s ?p ?o } WHERE { SERVICE <%s> { ?s ?p ?o } }")) {
        poim("update", "-e", update.formatted(url)).assertFails(2, "refused");
      }
      Run silent = poim("update", "-e", "LOAD SILENT <" + url + "> INTO GRAPH <urn:g>");
      assertThat(silent.output()).isEmpty();
      assertThat(silent.err()).contains("refused");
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
}
