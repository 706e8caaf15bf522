package dev.poim.diagrams;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.rules.saturation.Chase;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Rdfs;
import dev.poim.sparql.Sparql;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.PlainSyntax;
import dev.poim.systems.RewritingSystem;
import dev.poim.testing.Shared;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Vector;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Things to draw. */
final class Subjects {
  static final Map<String, String> PREFIXES =
      Map.of("", "http://example.org/", "foaf", "http://xmlns.com/foaf/0.1/");
  static final String HOSTILE = "</script><b>&amp;\"\\N%$#_{}é中";
  static final DataModel PETRI =
      () ->
          Signature.builder("petri")
              .sort("Place")
              .sort("Transition")
              .sort("Token", "Place")
              .relation("input", "Place", "Transition")
              .relation("output", "Transition", "Place")
              .build();

  private Subjects() {}

  static TripleGraph<Term> people() {
    return Rdf.read(Shared.checkout().resolve("examples/data/people.ttl"));
  }

  static Explanation<Term> query(String text, TripleGraph<Term> data) {
    return Explanation.ofQuery(TripleGraphs.queries(), Sparql.construct(text, PREFIXES), data)
        .withPrefixes(PREFIXES);
  }

  static Explanation<Term> cards() {
    return query(
        "CONSTRUCT { ?x foaf:page _:card . _:card :title ?name . :all :size 1 } WHERE { ?x foaf:name ?name }",
        people());
  }

  static Explanation<Element> hostile() {
    var graphs = PropertyGraphs.SINGLE_VALUED;
    return Explanation.ofQuery(
        graphs.category(),
        Rule.of(
                PlainSyntax.of(graphs.category())
                    .query("match { Edge(e, x, t, y) } create { Edge(f, y, t, x) }"))
            .named(HOSTILE),
        graphs
            .builder()
            .node(HOSTILE, "<i>")
            .property("k", "\u0001%\\")
            .edge(HOSTILE, "a\"b", HOSTILE)
            .build());
  }

  static Explanation<Element> firing() {
    var net =
        PETRI.syntax().graph(Source.of(Shared.checkout().resolve("examples/data/light.petri")));
    return Explanation.ofRewrite(PETRI.category(), Semantics.DPO, fire(), net);
  }

  static SpanRule<Structure<Element>, Homomorphism<Element>> fire() {
    return SpanRule.of(
            PETRI.syntax().update(Source.of(Shared.checkout().resolve("examples/data/fire.rule"))))
        .named("fire");
  }

  static Explanation<Element> dangling(Semantics semantics) {
    return Explanation.ofRewrite(
        PETRI.category(),
        semantics,
        SpanRule.of(PETRI.syntax().update("match { Place(p) } delete { Place(p) }")),
        PETRI.syntax().graph("Token(t, a) input(a, go)"));
  }

  static Explanation<Term> proof() {
    var closed =
        Chase.of(TripleGraphs.queries(), Rdfs.rules())
            .run(
                Rdf.parse(
                    "PREFIX : <http://example.org/> PREFIX s: <http://www.w3.org/2000/01/rdf-schema#> :ann :flies :x . :flies s:domain :Pilot . :Pilot s:subClassOf :Person ."));
    return Explanation.ofProof(
            TripleGraphs.queries(),
            closed,
            Rdf.parse("<http://example.org/ann> a <http://example.org/Person> ."))
        .withPrefixes(PREFIXES);
  }

  static Explanation<Element> states() {
    var net =
        PETRI
            .syntax()
            .graph("input(a, t) output(t, b) input(b, u) output(u, c) Token(x, a) Token(y, a)");
    return Explanation.ofStates(
        PETRI.category(),
        StateSpace.explore(PETRI.category(), Semantics.DPO, Vector.of(fire()), net, 50, 50));
  }

  static RewritingSystem system(String name) {
    return RewritingSystem.read(Shared.checkout().resolve("examples/systems/" + name + ".poim"));
  }

  static List<Explanation<?>> all() {
    return List.of(
        SystemPictures.ofRules(system("roads")),
        SystemPictures.ofRun(system("petri").running()).withView(2),
        cards(),
        hostile(),
        firing(),
        dangling(Semantics.DPO),
        dangling(Semantics.SPO),
        proof(),
        states());
  }

  static Path tool(String name) {
    Optional<Path> found =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      System.err.println("Skipped: this test needs " + name);
    }
    assumeTrue(found.isPresent(), "this test needs " + name);
    return found.get();
  }
}
