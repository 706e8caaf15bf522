package dev.poim.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.poim.rules.Rule;
import dev.poim.sparql.JenaGraphs;
import dev.poim.sparql.OwlRl;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Rdfs;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Homomorphism;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.reasoner.rulesys.GenericRuleReasoner;

/** Saturation against Jena's forward rule engine and clingo, on the same rules. */
final class Closures {
  private static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
  private static final Term SUBCLASS = new Iri(RDFS + "subClassOf");

  /** Which of Jena's forward engines runs: rete, plain or none. */
  private static final String JENA = System.getProperty("poim.jena", "rete");

  private Closures() {}

  private static void heading() {
    Bench.table(
        "Closures, in ms, best (first)",
        "Rules and data",
        "Triples",
        "POIM",
        "Jena",
        "clingo",
        "Jena / POIM",
        "clingo / POIM");
  }

  /**
   * The peers can neither merge nor keep notes apart, so all three get the rules that do neither.
   */
  static void ontology(Bench bench) throws Exception {
    heading();
    var category = TripleGraphs.queries();
    Term sameAs = new Iri("http://www.w3.org/2002/07/owl#sameAs");
    var rules =
        OwlRl.rules()
            .filter(
                rule ->
                    rule.cospan().apex().names().isEmpty()
                        && !rule.cospan().apex().hasElement(sameAs))
            .map(
                rule ->
                    Rule.of(
                            category,
                            category.inclusion(
                                rule.pattern().defaultGraph(), rule.cospan().apex().defaultGraph()),
                            category.inclusion(
                                rule.template().defaultGraph(),
                                rule.cospan().apex().defaultGraph()))
                        .named(rule.name()));
    var data = University.of(bench.size());
    compare(
        bench,
        "%d rules of OWL 2 RL, universities of %d triples".formatted(rules.size(), data.size()),
        rules,
        data);
    Bench.Timing all = bench.time(() -> OwlRl.close(data).get().result().size());
    Bench.row("All of OWL 2 RL, the same data", all.results(), all, "", "", "", "");
  }

  static void run(Bench bench) throws Exception {
    heading();
    // Jena's rules cannot test terms, and its engine derives nothing about a literal, so the data
    // has none.
    var rdfs = Rdfs.rules().filter(rule -> rule.condition().conjuncts().isEmpty());
    Random random = new Random(4);
    int classes = Math.max(10, bench.size() / 50);
    var tree =
        TripleGraph.of(
            Vector.range(1, classes)
                .map(
                    child ->
                        Triple.of(iri("C", child), SUBCLASS, iri("C", random.nextInt(child)))));
    compare(
        bench,
        "Transitive, a tree of " + classes + " classes",
        rdfs.filter(rule -> rule.name().equals("rdfs11")),
        tree);
    int length = (int) Math.sqrt(bench.size() / 10.0);
    compare(
        bench,
        "Transitive, a chain of " + length,
        rdfs.filter(rule -> rule.name().equals("rdfs11")),
        TripleGraph.of(
            Vector.range(0, length).map(i -> Triple.of(iri("C", i), SUBCLASS, iri("C", i + 1)))));
    for (Path file : Bench.shared("data/schemaorg/schemaorg-current-https.ttl")) {
      var schema = Rdf.read(file).filter(triple -> !(triple.object() instanceof Literal));
      var types =
          schema.triples().stream()
              .filter(triple -> triple.predicate().equals(SUBCLASS))
              .map(Triple::subject)
              .toList();
      var things =
          Vector.range(0, classes)
              .map(
                  i ->
                      Triple.of(
                          iri("thing", i),
                          new Iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type"),
                          types.get(random.nextInt(types.size()))));
      compare(
          bench,
          "RDFS, Schema.org with " + classes + " instances",
          rdfs,
          schema.union(TripleGraph.of(things)));
    }
  }

  private static Term iri(String kind, int number) {
    return new Iri(Social.NAMESPACE + kind + number);
  }

  private static void compare(
      Bench bench,
      String title,
      Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> rules,
      TripleGraph<Term> data)
      throws Exception {
    if (!bench.includes(title)) {
      return;
    }
    var chase =
        rules.foldLeft(
            CompleteChase.in(TripleGraphs.queries()),
            (all, rule) -> all.rule(rule.name(), rule.cospan().left(), rule.condition()));
    Bench.Timing ours = bench.time(() -> chase.run(data).result().size());
    var clingo = Clingo.time(bench, title, ours, rules, data);
    Graph graph = JenaGraphs.toGraph(bench.withPeers() ? data : TripleGraph.of());
    var reasoner =
        new GenericRuleReasoner(
            org.apache.jena.reasoner.rulesys.Rule.parseRules(
                rules
                    .map(
                        rule ->
                            "[" + clauses(rule.pattern()) + " -> " + clauses(rule.template()) + "]")
                    .mkString()));
    reasoner.setMode(
        JENA.equals("plain") ? GenericRuleReasoner.FORWARD : GenericRuleReasoner.FORWARD_RETE);
    Option<Bench.Timing> jena =
        JENA.equals("none")
            ? Option.none()
            : bench.peer(title, ours, () -> reasoner.bind(graph).find().toSet().size());
    Bench.row(
        title,
        ours.results(),
        ours,
        jena,
        clingo,
        Bench.ratio(ours, List.of(jena)),
        Bench.ratio(ours, List.of(clingo)));
  }

  private static String clauses(TripleGraph<Term> graph) {
    return graph.triples().stream().map(triple -> "(" + triple + ")").collect(joining(" "));
  }
}
