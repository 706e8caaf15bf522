package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest extends WithFiles {
  @ParameterizedTest
  @CsvSource({
    "people.ttl, graphml, nt",
    "people.ttl, cypher, rdf",
    "films.cypher, ttl, graphml",
    "films.cypher, facts, cypher"
  })
  void convertingThereAndBackLosesNothing(String name, String there, String back) {
    poim("convert", "--data", DATA.resolve(name), "--output", folder.resolve("a." + there))
        .output();
    poim("convert", "--data", folder.resolve("a." + there), "--output", folder.resolve("b." + back))
        .output();
    assertThat(poim("iso", DATA.resolve(name), folder.resolve("b." + back)).output())
        .startsWith("isomorphic");
  }

  @Test
  void aJsonLdContextComesFromTheFileThatItIsMappedTo() throws IOException {
    Path page =
        file(
            "p.jsonld",
            "{\"@context\": \"urn:context?v=1\", \"@id\": \"urn:a\", \"name\": \"Ann\"}");
    Path context = file("v=1.jsonld", "{\"@context\": {\"@vocab\": \"urn:x:\"}}");
    poim("convert", "--data", page).assertFails(2, "--context urn:context?v=1=FILE");
    poim("convert", "--data", page, "--context", "alone").assertFails(2, "IRI=FILE");
    assertThat(
            poim(
                    "convert",
                    "--data",
                    page,
                    "--context",
                    "urn:context?v=1=" + context,
                    "--results",
                    "nt")
                .output())
        .isEqualTo("<urn:a> <urn:x:name> \"Ann\" .\n");
  }

  @Test
  void aLanguageTagThatJsonLdDropsIsWrittenWithAWarning() throws IOException {
    Run run =
        poim(
            "convert",
            "--data",
            file("d.ttl", "<urn:a> <urn:p> 'x'@zh-classical ."),
            "--results",
            "jsonld");
    assertThat(run.output()).contains("zh-classical");
    assertThat(run.err()).contains("warning", "zh-classical");
  }
}
