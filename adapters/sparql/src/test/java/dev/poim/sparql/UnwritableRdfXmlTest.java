package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.Source;
import dev.poim.structures.io.UnwritableException;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnwritableRdfXmlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<urn:a> <urn:p> <http://e/a%b> .",
        "<urn:a> <http://www.w3.org/2000/xmlns/a> 1 ."
      })
  void rdfXmlIsWrittenOnlyIfItCanBeRead(String turtle) {
    RdfDocument document = Rdf.reader().read(Source.ofText("a.ttl", turtle));
    StringWriter out = new StringWriter();
    assertThatThrownBy(() -> Rdf.write(document, RdfFormat.named("rdfxml").get(), out))
        .isInstanceOf(UnwritableException.class)
        .hasMessageContaining("RDF/XML cannot hold");
    assertThat(out.toString()).isEmpty();
  }
}
