package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertAlike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.cypher.internal.rdf.PropertiesAsRdf;
import dev.poim.cypher.internal.rdf.RdfAsProperties;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.UnwritableException;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.StringWriter;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RdfTranslationTest {
  @Property(seed = "2")
  void rdfSurvivesARoundTripAndKeepsItsLinks(@ForAll long seed) {
    Random random = new Random(seed);
    String xsd = "http://www.w3.org/2001/XMLSchema#";
    Seq<Term> terms =
        Vector.of(
            new Iri("urn:a"),
            new Iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type"),
            new Iri("urn:poim:Node"),
            Blank.labelled("x"),
            Blank.labelled("y"),
            Literal.of("s"),
            Literal.of("t"),
            Literal.tagged("s", "en"),
            Literal.typed("1", xsd + "integer"),
            Literal.typed("01", xsd + "integer"),
            Literal.typed("0.0", xsd + "double"),
            Literal.typed("-0.0", xsd + "double"),
            Literal.typed("2020-01-01", xsd + "date"));
    var rdf =
        TripleGraph.of(
            Vector.fill(
                random.nextInt(12),
                () ->
                    Triple.of(
                        terms.get(random.nextInt(5)),
                        terms.get(random.nextInt(2)),
                        terms.get(random.nextInt(terms.size())))));
    PropertyGraph graph = RdfTranslation.toPropertyGraph(rdf);
    assertThat(TripleGraphs.data().isomorphism(RdfTranslation.toRdf(graph), rdf).isRight())
        .as("%s", rdf)
        .isTrue();
    assertThat(Cypher.query("MATCH ()-[:`urn:a`]->(o:!Literal) RETURN o").select(graph).size())
        .isEqualTo(
            rdf.filter(
                    triple ->
                        triple.predicate().equals(terms.head())
                            && !(triple.object() instanceof Literal))
                .size());
    PropertyGraph twice = RdfAsProperties.encode(PropertiesAsRdf.encode(graph));
    assertAlike(RdfTranslation.toPropertyGraph(RdfTranslation.toRdf(twice)), twice);
  }

  @Test
  void aRepeatedPropertyKeepsAllItsValues() {
    var rdf =
        TripleGraph.of(
            Triple.of(new Iri("urn:a"), new Iri("urn:p"), Literal.of("y")),
            Triple.of(new Iri("urn:a"), new Iri("urn:p"), Literal.of("x")));
    assertAlike(
        RdfTranslation.toPropertyGraph(rdf),
        CypherScripts.parse("CREATE ({iri: 'urn:a', `urn:p`: ['x', 'y']})"));
    var sets =
        PropertyGraphs.SET_VALUED.builder().node("a").property("k", 1).property("k", 2).build();
    assertThat(
            PropertyGraphs.SET_VALUED
                .category()
                .isomorphism(RdfTranslation.toPropertyGraph(RdfTranslation.toRdf(sets)), sets)
                .isRight())
        .isTrue();
    assertThatThrownBy(() -> CypherScripts.write(sets, new StringWriter()))
        .isInstanceOf(UnwritableException.class);
  }
}
