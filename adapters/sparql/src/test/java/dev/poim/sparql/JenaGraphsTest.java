package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.jena.query.ARQ;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;

/** Jena's models go in and out, and its settings are left alone. */
class JenaGraphsTest {
  private static final String PREFIX = "PREFIX : <urn:x:> ";

  @Test
  void aModelGoesInAndComesBack() {
    Model model =
        ModelFactory.createModelForGraph(
            RDFParser.fromString(PREFIX + "_:a :p 1, 01, 'x'@en .", Lang.TURTLE).toGraph());
    Model back =
        JenaGraphs.toModel(
            Sparql.update(PREFIX + "INSERT { ?s :q [] } WHERE { ?s :p 01 }", Map.of())
                .apply(JenaGraphs.from(model)));
    assertThat(back.size()).isEqualTo(4);
    assertThat(back.containsAll(model)).isTrue();
  }

  @Test
  void jenasGlobalSettingsStayAsTheyAre() {
    assertThat(Rdf.parse("").isEmpty()).isTrue();
    String before = ARQ.getContext().toString();
    var table =
        Sparql.query(
                "SELECT * { ?s <http://www.w3.org/2000/01/rdf-schema#member> ?o OPTIONAL { ?o ?p ?z } }",
                Map.of())
            .select(
                Rdf.parse(
                    "[] a <http://www.w3.org/1999/02/22-rdf-syntax-ns#Bag> ; <http://www.w3.org/1999/02/22-rdf-syntax-ns#_1> 1 ."));
    assertThat(table.size()).isZero();
    assertThat(ARQ.getContext().toString()).isEqualTo(before);
  }
}
