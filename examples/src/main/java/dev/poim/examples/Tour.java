package dev.poim.examples;

import dev.poim.cypher.Cypher;
import dev.poim.cypher.CypherScripts;
import dev.poim.diagrams.DiagramFormat;
import dev.poim.diagrams.Explanation;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Slice;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.rules.saturation.Chase;
import dev.poim.sparql.JenaGraphs;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Rdfs;
import dev.poim.sparql.Sparql;
import dev.poim.structures.Signature;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Local;
import dev.poim.triples.TripleGraphs;
import java.util.List;
import org.apache.jena.rdf.model.ModelFactory;

/** The snippets of the manual, as one program. */
public final class Tour {
  private Tour() {}

  /** Runs them all. */
  public static void main(String[] args) {
    propertyGraphs();
    typing();
    rewriting();
    cloning();
    proofs();
    jena();
  }

  private static void propertyGraphs() {
    var graph =
        PropertyGraphs.SINGLE_VALUED
            .builder()
            .node("ann", "Person")
            .property("name", "Ann")
            .node("bo", "Person")
            .property("name", "Bo")
            .edge("ann", "KNOWS", "bo")
            .build();
    var table = Cypher.query("MATCH (a)-->(b) RETURN a.name, b.name").select(graph);
    var image = Cypher.query("MATCH (a)-->(b) CREATE (b)-[:KNOWN_BY]->(a)").construct(graph);
    String first = table.get(0, "a.name", String.class).get();
    System.out.println(first + " in " + table + "\n" + image.edges().size() + " edge");
    var films = CypherScripts.parse("CREATE (:Person {name: 'Cy'})-[:ACTED_IN]->(:Film)");
    var names =
        films.nodes().stream()
            .filter(node -> films.hasLabel(node, "Person"))
            .map(node -> films.value(node, "name", String.class).get())
            .toList();
    System.out.println(names);
  }

  private static void typing() {
    var graphs = PropertyGraphs.SINGLE_VALUED;
    var schema = graphs.builder().edge("person", "OWNS", "pet").build();
    var typed = Slice.over(graphs.category(), graphs.typings(), schema);
    boolean fits = !typed.typings(graphs.builder().edge("a", "OWNS", "a").build()).isEmpty();
    System.out.println("a loop fits the schema: " + fits);
  }

  private static void rewriting() {
    DataModel model = () -> Signature.builder("digraph").sort("N").relation("e", "N", "N").build();
    var link =
        SpanRule.of(
            model
                .syntax()
                .update("match { N(x) N(y) } injective unless { e(x, y) } create { e(x, y) }"));
    var start = model.syntax().graph("N(a) N(b) N(c)");
    var full =
        Rewriter.in(model.category(), Semantics.DPO).run(Strategy.random(link).repeat(100), start);
    var space =
        StateSpace.explore(model.category(), Semantics.DPO, List.of(link), start, 1000, 1000);
    System.out.println(
        full.get().facts("e").size() + " arrows, " + space.states().size() + " states");
  }

  private static void cloning() {
    var graphs = PropertyGraphs.SINGLE_VALUED;
    var category = graphs.category();
    var one = graphs.builder().node("x").build();
    var two = graphs.builder().node("x").node("copy").build();
    var clone =
        SpanRule.of(
            category,
            category.morphism(two, one, element -> Local.named("x")),
            category.identity(two));
    var result =
        Rewriter.in(category, Semantics.SQPO)
            .run(Strategy.once(clone), CypherScripts.parse("CREATE (:A)-[:T]->(:B)"));
    System.out.println(
        result.get().nodes().size() + " nodes, " + result.get().edges().size() + " edges");
  }

  private static void proofs() {
    var category = TripleGraphs.queries();
    var data =
        Rdf.parse(
            "<urn:ann> a <urn:Pilot> . <urn:Pilot> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <urn:Person> .");
    var saturation = Chase.of(category, Rdfs.rules()).withMaxRounds(100).run(data);
    var fact = category.inclusion(Rdf.parse("<urn:ann> a <urn:Person> ."), saturation.result());
    var origin = saturation.origin(fact).get();
    System.out.println(origin.rule().name() + " " + origin.match());
    var rule = origin.rule();
    String page =
        Explanation.ofQuery(TripleGraphs.queries(), rule, data).render(DiagramFormat.HTML);
    System.out.println(page.lines().findFirst().orElseThrow());
  }

  private static void jena() {
    var model = ModelFactory.createDefaultModel();
    var update = Sparql.update("INSERT DATA { <urn:a> <urn:p> 1 }");
    var updated = JenaGraphs.toModel(update.apply(JenaGraphs.from(model)));
    System.out.println(updated.size() + " statement");
  }
}
