package dev.poim.triples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import org.junit.jupiter.api.Test;

class RdfModelTest {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  @Test
  void everyKindOfTermComesBackAsItWas() {
    Seq<Term> iris =
        Vector.of(
                "http://example.org/a",
                XSD + "int",
                "rdf:type",
                "plain",
                "urn:poim:name:x",
                "urn:poim:name:a:b",
                "<a>",
                "")
            .map(Iri::new);
    Seq<Term> literals =
        Vector.of(
                "1",
                "01",
                "+1",
                "1.0",
                "1.0E0",
                "INF",
                "Infinity",
                "NaN",
                "true",
                "TRUE",
                "2020-02-29",
                "2021-02-29",
                "")
            .crossProduct(Vector.of("string", "integer", "double", "boolean", "date", "decimal"))
            .<Term>map(pair -> Literal.typed(pair._1, XSD + pair._2))
            .toVector();
    Seq<Term> terms =
        iris.appendAll(literals)
            .appendAll(
                Vector.of(
                    Literal.tagged("chat", "fr"),
                    Literal.tagged("x", "ar--rtl"),
                    Blank.labelled("b"),
                    Term.attributes().numbered(0, 3)));
    Seq<Triple<Term>> triples =
        terms.map(term -> Triple.of(Blank.labelled("s"), iris.head(), term));
    Dataset dataset =
        Dataset.of(TripleGraph.of(triples)).plus(iris.head(), triples).plus(iris.get(1), List.of());

    assertThat(RdfModel.toRdf(RdfModel.fromRdf(dataset))).isEqualTo(dataset);
  }

  @Test
  void commonTermsAreSpeltAsRulesWriteThem() {
    Dataset dataset =
        Dataset.of(
            TripleGraph.of(
                Triple.of(
                    Blank.labelled("s"),
                    new Iri("http://www.w3.org/2000/01/rdf-schema#label"),
                    Literal.typed("7", XSD + "integer"))));

    assertThat(RdfModel.fromRdf(dataset).elements())
        .containsExactlyInAnyOrder(Local.named("s"), new Symbol("rdfs:label"), Value.of(7));
  }
}
