package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Literal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What RDF 1.2 adds is kept or refused. */
class Rdf12Test {
  private static RdfDocument xml(String rootAttributes, String properties) {
    return Rdf.reader()
        .read(
            Source.ofText(
                "d.rdf",
                """
                <r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:i='http://www.w3.org/2005/11/its' xmlns:x='urn:x:' %s>
                <r:Description r:about='urn:x:a'>%s</r:Description></r:RDF>"""
                    .formatted(rootAttributes, properties)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<x:p r:annotation='urn:x:r' r:resource='urn:x:b'/>|rdf:annotation",
        "<x:p r:annotationNodeID='r'>text</x:p>|rdf:annotationNodeID",
        "<x:p r:parseType='Literal' r:annotation='urn:x:r'><b/></x:p>|rdf:annotation",
        "<x:p r:parseType='Triple'><x:T r:about='urn:x:b'/></x:p>|rdf:parseType=\"Triple\"",
        "<x:p xml:lang='he' i:dir='rtl'>text</x:p>|its:dir",
        "<x:p r:parseType='Literal'><b/></x:p><x:p r:parseType='Resource'><x:q i:dir='ltr'/></x:p>|its:dir",
        "<x:p><x:T r:version='1.2'/></x:p>|rdf:version",
        "<x:p><x:T i:version='2.0'/></x:p>|its:version"
      })
  void aFeatureOfRdfXmlIsRefusedByNameWithItsLine(String property, String name) {
    for (int before : new int[] {0, 389, 5_000}) {
      for (String root : new String[] {"", "r:version='1.2'"}) {
        assertThatThrownBy(() -> xml(root, "<x:p>some text</x:p>\n".repeat(before) + property))
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith("d.rdf: line " + (before + 2) + ", column ")
            .hasMessageEndingWith(name + " is RDF/XML 1.2, which is not supported");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"r:version='1.2'", "r:version='1.2-basic'", "i:dir='rtl'"})
  void soIsOneOfTheWholeDocument(String root) {
    assertThatThrownBy(() -> xml(root, "<x:p>text</x:p>"))
        .hasMessageContainingAll("line 1", "RDF/XML 1.2");
  }

  @Test
  void theSameWordsElsewhereAreData() {
    String properties =
        "<x:p r:parseType='Literal'><b><c i:dir='rtl'/></b><d r:annotation='a'/></x:p>"
            + "<!-- i:dir='rtl' --><x:q x:annotation='a'/><x:r>r:version='1.2'</x:r>";
    assertThat(xml("r:version='1.1'", properties).graph().size()).isEqualTo(4);
  }

  @Test
  void aLongDocumentIsPassedOnWhole() {
    String text = "é𝄞".repeat(30_000);
    assertThat(xml("", "<x:p>" + text + "</x:p><x:q x:r='" + text + "!'/>").graph().elements())
        .contains(Literal.of(text), Literal.of(text + "!"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttl", "trig", "nt", "nq"})
  void aBaseDirectionIsKept(String extension) {
    Source source = Source.ofText("d." + extension, "<urn:a> <urn:p> \"x\"@he--rtl .");
    assertThat(Rdf.reader().read(source).graph().elements())
        .contains(Literal.tagged("x", "he--rtl"));
  }

  @Test
  void theVersionOfNTriplesIsNamed() {
    assertThatThrownBy(() -> Rdf.reader().read(Source.ofText("d.nt", "VERSION \"1.2\"\n")))
        .hasMessageContainingAll("line 1", "RDF 1.2");
  }
}
