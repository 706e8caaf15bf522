package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.triples.Literal;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "o.owl | <?xml version='1.0'?><!-- c --><Ontology xmlns='http://www.w3.org/2002/07/owl#'><Declaration><Class IRI='#a'/></Declaration></Ontology> | OWL/XML",
        "o.owl | Prefix(:=<urn:x:>) Ontology(<urn:o>) | OWL functional syntax",
        "o.owl | Prefix: : <urn:x:> Ontology: <urn:o> | OWL Manchester syntax",
        "o.owl | format-version: 1.2 | the OBO format",
        "r.ttl | @prefix : <urn:x:> . { ?x a :A } => { ?x a :B } . | N3",
        "r.n3 | @prefix : <urn:x:> . :a :says { :b :c :d } . | N3",
        "d.xml | <TriX xmlns='http://www.w3.org/2004/03/trix/trix-1/'><graph/></TriX> | TriX",
        "d.rdf | <!doctype html><html></html> | HTML",
        "d.json | {\"head\": {\"vars\": []}} | a table of SPARQL results",
        "d.json | {\"urn:s\": {\"urn:p\": [{\"type\": \"uri\", \"value\": \"urn:o\"}]}} | RDF/JSON",
        "d.ttl | SELECT * { ?s ?p ?o } | SPARQL"
      })
  void aFormatThatIsNotReadIsNamed(String name, String text, String format) {
    assertThatThrownBy(() -> Rdf.reader().read(Source.ofText(name, text)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name + ": this is " + format);
  }

  @Test
  void anOntologyElementAtTheRootOfRdfXmlIsRead() {
    String xml =
        "<Ontology xmlns='http://www.w3.org/2002/07/owl#' xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' r:about='urn:o'/>";
    assertThat(Rdf.reader().read(Source.ofText("o.owl", xml)).graph().size()).isOne();
  }

  @Test
  void aContextIsReadFromTheFileThatItIsMappedTo() {
    Source page =
        Source.ofText(
            "p.jsonld",
            "{\"@context\": \"http://example.org\", \"@id\": \"urn:a\", \"name\": \"Ann\"}");
    assertThatThrownBy(() -> Rdf.reader().read(page))
        .hasMessageContaining("--context http://example.org=FILE");
    RdfReader reader =
        Rdf.reader()
            .withContext(
                "https://example.org/", Source.ofText("c.json", "{\"@context\": \"urn:more\"}"));
    assertThatThrownBy(() -> reader.read(page)).hasMessageContaining("--context urn:more=FILE");
    assertThatThrownBy(
            () -> reader.withContext("urn:more", Source.ofText("m.json", "[]")).read(page))
        .hasMessageStartingWith("m.json: this is no JSON-LD context");
    assertThat(
            reader
                .withContext(
                    "urn:more", Source.ofText("m.json", "{\"@context\": {\"@vocab\": \"urn:x:\"}}"))
                .read(page)
                .graph())
        .isEqualTo(Rdf.parse("<urn:a> <urn:x:name> 'Ann' ."));
  }

  @Test
  void whatJsonLdDropsIsWarnedOfOnce() {
    List<String> warnings = new ArrayList<>();
    String json =
        "{'@context': {'m': {'@id': 'urn:m', '@container': '@language'}}, 'm': {'a_b': 'x'}, 'urn:p': {'@value': 'y', '@language': 'zh-classical'}}";
    assertThat(
            Rdf.reader()
                .withWarnings(warnings::add)
                .read(Source.ofText("d.jsonld", json.replace('\'', '"')))
                .graph()
                .size())
        .isZero();
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("zh-classical"),
            second -> assertThat(second).contains("a_b"));
  }

  @Test
  void noDamageToAFileShowsAJavaException() throws IOException {
    Random random = new Random(1);
    var graph = Rdf.parse("<urn:x:a> <urn:x:p> 1, 'x'@en, [ <urn:x:q> <http://example.org/b> ] .");
    List<String> texts =
        new ArrayList<>(
            List.of(
                "{'@context': {'@base': 'urn:b', '@version': 1.1, 'l': {'@id': 'urn:l', '@container': '@list', '@type': '@id'}}, '@type': 'urn:t', 'l': ['a'], '@reverse': {'urn:r': {'@id': 'b'}}}"
                    .replace('\'', '"')));
    for (RdfFormat format : RdfFormat.values()) {
      StringWriter text = new StringWriter();
      Rdf.write(RdfDocument.of(graph, Map.of("x", "urn:x:")), format, text);
      texts.add(text.toString());
    }
    List<String> pieces =
        List.of(
            "",
            "%",
            "\\u12",
            "&x;",
            "1",
            "null",
            "[]",
            "{}",
            "true",
            "\"\"",
            "\"@id\"",
            "<",
            " ",
            ":",
            "@",
            "\"http://[\"");
    List<String> messages = new ArrayList<>();
    for (int round = 0; round < 1_500; round++) {
      String text = texts.get(round % texts.size());
      var tokens = Pattern.compile("\"[^\"]*\"|\\w+|\\S").matcher(text).results().toList();
      var token = tokens.get(random.nextInt(tokens.size()));
      try {
        Rdf.reader()
            .withWarnings(messages::add)
            .read(
                Source.ofText(
                    "d",
                    text.substring(0, token.start())
                        + pieces.get(random.nextInt(pieces.size()))
                        + text.substring(token.end())));
      } catch (InputException refused) {
        messages.add(refused.getMessage());
      }
    }
    assertThat(messages)
        .hasSizeGreaterThan(500)
        .filteredOn(
            message ->
                message.matches(
                    "(?s).*(Exception|Error\\[|java\\.|jakarta\\.|code=|(?<!prefix|directive): null$).*"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "d.ttl | <urn:a> <urn:p> \"\"\" | \"\"\" .",
        "d.rdf | <a xmlns='urn:x:'><p> | </p></a>"
      })
  void aValueOfManyLinesIsWithinTheLimitOnTerms(String name, String start, String end) {
    String text = start + ("a".repeat(1023) + "\n").repeat(Text.LONGEST_TERM / 1024 + 1) + end;
    assertThatThrownBy(() -> Rdf.reader().read(Source.ofText(name, text)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("a term is longer");
  }
}
