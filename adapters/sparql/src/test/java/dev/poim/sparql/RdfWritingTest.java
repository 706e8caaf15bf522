package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.TableFormat;
import dev.poim.structures.io.UnwritableException;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is written reads back, and what cannot be written is refused. */
class RdfWritingTest {
  private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final Map<String, String> PREFIXES =
      ImmutableMap.of(
          "",
          "http://example.org/",
          "ex",
          "http://example.org/a#",
          "urn",
          "http://urn.example/",
          "xsd",
          XSD);

  private static String write(Dataset dataset, RdfFormat format) throws IOException {
    StringWriter text = new StringWriter();
    Rdf.write(new RdfDocument(dataset, PREFIXES), format, text);
    return text.toString();
  }

  private static RdfDocument read(String name, String text) {
    return Rdf.reader().read(Source.ofText(name, text));
  }

  @Provide
  Arbitrary<List<Triple<Term>>> triples() {
    Arbitrary<String> text =
        Arbitraries.oneOf(
            Arbitraries.strings()
                .withChars("a \"'\\\n\r\t<>&#@%{}\u00e9\u65e5\u0085\u2028")
                .ofMaxLength(6),
            Arbitraries.of(
                "1",
                "01",
                "+1",
                "1.",
                "-",
                "+",
                "",
                ".",
                "-.",
                "e",
                "1e",
                "1e+",
                ".e1",
                "+.e1",
                "-e1",
                "1.e1",
                " 1",
                "1 ",
                "\u0661",
                "1.0",
                ".5",
                "1e0",
                "1.0E0",
                "-INF",
                "true",
                "TRUE",
                "<b>x</b>",
                "{\"a\": 1}",
                "]]>",
                "\ud83d\ude00"));
    Arbitrary<Term> iris =
        Arbitraries.of(
                "http://example.org/p",
                "http://example.org/a#b",
                "http://example.org/a#c.",
                "urn:x:y",
                "http://example.org/\u00e9",
                "http://example.org/a%20b/c",
                RDF + "type",
                RDF + "first",
                RDF + "rest",
                RDF + "nil",
                RDF + "_1")
            .map(Iri::new);
    Arbitrary<Term> nodes =
        Arbitraries.oneOf(
            iris,
            Arbitraries.of("b0", "b1", "odd label", "1", "A0").map(Blank::labelled),
            Arbitraries.integers().between(0, 2).map(n -> Term.attributes().numbered(0, n)));
    Arbitrary<Term> literals =
        Arbitraries.oneOf(
            Combinators.combine(
                    text,
                    Arbitraries.of(
                        XSD + "string",
                        XSD + "integer",
                        XSD + "decimal",
                        XSD + "double",
                        XSD + "boolean",
                        RDF + "XMLLiteral",
                        RDF + "JSON",
                        "urn:type"))
                .as(Literal::typed),
            Combinators.combine(
                    text,
                    Arbitraries.of(
                        "en",
                        "en-GB",
                        "zh-Hant",
                        "zh-classical",
                        "a",
                        "x-y",
                        "en-a",
                        "i-klingon",
                        "de-1901-1901",
                        "abcdefghi"))
                .as(Literal::tagged));
    return Combinators.combine(nodes, iris, Arbitraries.oneOf(nodes, literals))
        .as(Triple::of)
        .list()
        .ofMaxSize(8);
  }

  @Property(seed = "1", tries = 1_200)
  void whatIsWrittenReadsBackTheSameWithNoNameToGoBy(
      @ForAll("triples") List<Triple<Term>> triples, @ForAll RdfFormat format) throws IOException {
    Dataset dataset = Dataset.of(TripleGraph.of(triples));
    if (format.holdsDatasets() && triples.size() > 2) {
      dataset = dataset.plus(triples.get(0).subject(), triples.subList(1, 3));
    }
    List<String> losses = new ArrayList<>();
    Rdf.write(new RdfDocument(dataset, PREFIXES), format, Writer.nullWriter(), losses::add);
    assumeNoLoss(dataset, format, losses);
    String text = write(dataset, format);
    assertThat(
            Dataset.category()
                .isomorphism(read("unnamed", text).dataset(), dataset)
                .swap()
                .toJavaOptional())
        .as(text)
        .isEmpty();
    assertThat(write(dataset, format)).isEqualTo(text);
  }

  /** A warning is true: the strings are lost, and without a listener the graph is refused. */
  private static void assumeNoLoss(Dataset dataset, RdfFormat format, List<String> losses)
      throws IOException {
    if (!losses.isEmpty()) {
      StringWriter text = new StringWriter();
      Rdf.write(new RdfDocument(dataset, PREFIXES), format, text, loss -> {});
      assertThat(read("unnamed", text.toString()).dataset().size()).isLessThan(dataset.size());
      assertThatThrownBy(() -> write(dataset, format)).isInstanceOf(UnwritableException.class);
    }
    Assume.that(losses.isEmpty());
  }

  @Property(seed = "2", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void aCellOfTsvReadsBackAsItsTerm(@ForAll("triples") List<Triple<Term>> triples)
      throws IOException {
    for (Triple<Term> triple : triples) {
      StringWriter text = new StringWriter();
      SparqlResults.write(
          Multirelation.<Term>builder(Vector.of("o")).addRow().set(0, triple.object()).build(),
          TableFormat.TSV,
          Map.of(),
          text);
      Term back =
          Rdf.parse("[] <urn:p> " + text.toString().substring("?o\n".length()) + " .")
              .triples()
              .get(0)
              .object();
      assertThat(back)
          .isInstanceOf(triple.object().getClass())
          .matches(
              term -> term instanceof Blank || term.equals(triple.object()),
              triple.object().toString());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TURTLE", "TRIG", "RDF_XML", "JSON_LD"})
  void prefixesAreKept(RdfFormat format) throws IOException {
    String text = write(Dataset.of(Rdf.parse("<urn:s> <http://example.org/a#p> 1 .")), format);
    assertThat(text).contains("ex:p");
    assertThat(read("wrong.nt", text).prefixes()).containsEntry("ex", "http://example.org/a#");
  }

  @Test
  void whatAFormatCannotHoldIsRefused() {
    Term p = new Iri("urn:x:p");
    assertThatThrownBy(
            () ->
                write(
                    Dataset.of(TripleGraph.of(Triple.of(Literal.of("s"), p, p))), RdfFormat.TURTLE))
        .hasMessageContaining("ill-formed triple");
    assertThatThrownBy(
            () ->
                write(
                    Dataset.of(TripleGraph.of(Triple.of(p, p, Literal.of("\1")))),
                    RdfFormat.RDF_XML))
        .hasMessageContaining("U+0001");
    assertThatThrownBy(
            () ->
                write(
                    Dataset.of(TripleGraph.of(Triple.of(p, new Iri("urn:x:1"), p))),
                    RdfFormat.RDF_XML))
        .isInstanceOf(UnwritableException.class);
    assertThatThrownBy(
            () ->
                write(
                    Dataset.of(TripleGraph.of()).plus(p, List.of(Triple.of(p, p, p))),
                    RdfFormat.N_TRIPLES))
        .hasMessageContaining("the named graph <urn:x:p>");
  }
}
