package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Literal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the readers keep, and how they name a fault. */
class RdfReaderTest {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "d.ttl | <urn:a> <urn:b> 1 .\\n<urn:a> un:known 2 . | d.ttl: line 2, column 9: Undefined prefix: un",
        "d.ttl | <urn:a> <urn:b> 1 .\\n<urn:a> <urn:b> 2 | d.ttl: line 2",
        "d.ttl | <urn:a> <urn:b>\\n<<( <urn:a> <urn:b> 1 )>> . | triple terms",
        "d.nt | <urn:a> <urn:b> <c> . | d.nt: line 1",
        "d.rdf | <?xml version='1.0'?>\\n<a xmlns='urn:x'>\\n</b> | d.rdf: line 3",
        "d.jsonld | {\"@id\": \\n} | d.jsonld: line 2",
        "d.rq | SELECT *\\n{ ?s ?p } | d.rq: line 2, column 9: syntax error: unexpected '}'",
        "d.rq | SELECT *\\n{ ?s un:known ?o } | d.rq: line 2, column 6: Unresolved prefixed name: un:known",
        "d.rq | SELECT * { ?s ?p ?o | unexpected end of text"
      })
  void aFaultIsNamedWithItsPlace(String name, String text, String message) {
    Source source = Source.ofText(name, text.replace("\\n", "\n"));
    assertThatThrownBy(
            () ->
                assertThat(name.endsWith(".rq") ? Sparql.query(source) : Rdf.reader().read(source))
                    .isNull())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDoubtfulLiteralIsKeptWithAWarning() {
    List<String> warnings = new ArrayList<>();
    var document =
        Rdf.reader()
            .withWarnings(warnings::add)
            .read(Source.ofText("d.ttl", "<urn:x:a> <urn:x:b> 'x'^^<" + XSD + "integer> ."));
    assertThat(document.graph().hasElement(Literal.typed("x", XSD + "integer"))).isTrue();
    assertThat(warnings).singleElement().asString().startsWith("d.ttl: line 1");
  }

  @Test
  void anonymousBlanksDifferFromAllLabelledOnes() {
    assertThat(Rdf.parse("[] <urn:p> _:0, _:b0, _:0000, [] .").elements()).hasSize(6);
  }
}
