package dev.poim.examples;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.poim.rules.Calculus;
import dev.poim.rules.LowLevel;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.rules.Step;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Sparql;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.SelectQuery;
import dev.poim.triples.Term;
import dev.poim.triples.TermSet;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The examples of Duval, Echahed and Prost's paper. Each method is named after its label there. */
public final class Paper {
  static final Map<String, String> PREFIXES =
      ImmutableMap.of(
          "ex",
          "http://example.org/",
          "foaf",
          "http://xmlns.com/foaf/0.1/",
          "vcard",
          "http://www.w3.org/2001/vcard-rdf/3.0#",
          "rel",
          "http://purl.org/vocab/relationship/");

  static final String ALICE = "ex:a foaf:name 'Alice' ; foaf:nick 'Lissie' . ";
  static final String ALICE_AND_BOB = ALICE + "ex:b foaf:name 'Bob' ; foaf:nick 'Bobby' .";

  private static final Poim<TripleGraph<Term>, Homomorphism<Term>> POIM =
      Poim.in(TripleGraphs.queries());

  private Paper() {}

  /** Prints every example. */
  public static void main(String[] args) {
    show("G1 and G2, in classes of D_I", graphCategories(TermSet.I, 1, 2));
    show("G1 and G2, in classes of D_IB", graphCategories(TermSet.IB, 1, 2));
    for (TermSet fixed : List.of(TermSet.IBV, TermSet.IV, TermSet.I)) {
      show("G3 to G8, in classes of Q_" + fixed, graphCategories(fixed, 3, 8));
    }
    show("poim-one-V: L -> K <- R", poimOneV());
    show("poim-one-B: L -> K <- R", poimOneB());
    showStep("poim-one-V-run", run(poimOneV()));
    showStep("poim-one-B-run", run(poimOneB()));
    for (Calculus calculus : Calculus.values()) {
      show("construct-two-V-run, " + calculus, constructTwoVRun(calculus));
      show("construct-two-B-run, " + calculus, constructTwoBRun(calculus));
    }
    constructLow().steps().forEach(step -> showStep("construct-low", step));
    show("construct-low: H", constructLow().result());
    avecRecollement()
        .steps()
        .forEach(step -> show("avecrecollement: a local result", step.result()));
    show("avecrecollement: H", avecRecollement().result());
    show("select-construct: H", selectConstruct(Calculus.DIRECT));
    show("select-construct: Rel(H)", select().table(selectConstruct(Calculus.DIRECT)));
    show("select-rel-data", selectRelData());
    show("select-rel-query: Gr(S)", selectRelQuery());
  }

  /** Sorts the graphs with numbers from {@code first} to {@code last} into isomorphism classes. */
  static Seq<Seq<Integer>> graphCategories(TermSet fixed, int first, int last) {
    Seq<TripleGraph<Term>> graphs =
        Vector.of("_:b _:c", "_:c _:b", "_:b _:b", "?x ?x", "_:b _:c", "?x ?y", "?x _:b", "?x _:c")
            .map(Paper::acquaintances);
    Seq<Integer> numbers = Vector.rangeClosed(first, last);
    return numbers
        .map(
            i ->
                numbers.filter(
                    j ->
                        TripleGraphs.queries(fixed)
                            .isomorphism(graphs.get(i - 1), graphs.get(j - 1))
                            .isRight()))
        .distinct();
  }

  /** Al knows the first term, and the second knows Bob. */
  private static TripleGraph<Term> acquaintances(String pair) {
    Seq<Term> terms =
        Vector.ofAll(Splitter.on(' ').split(pair))
            .map(
                term ->
                    term.startsWith("?")
                        ? Variable.named(term.substring(1))
                        : Blank.labelled(term.substring(2)));
    Term knows = new Iri("http://xmlns.com/foaf/0.1/knows");
    return TripleGraph.of(
        Triple.of(new Iri("http://example.org/Al"), knows, terms.get(0)),
        Triple.of(terms.get(1), knows, new Iri("http://example.org/Bob")));
  }

  static Rule<TripleGraph<Term>, Homomorphism<Term>> poimOneV() {
    return Sparql.construct(
        "CONSTRUCT { ?x vcard:FN ?name } WHERE { ?x foaf:name ?name }", PREFIXES);
  }

  static Rule<TripleGraph<Term>, Homomorphism<Term>> poimOneB() {
    return Sparql.construct(
        "CONSTRUCT { _:x vcard:FN ?name } WHERE { _:x foaf:name ?name }", PREFIXES);
  }

  /** The examples poim-one-V-run and poim-one-B-run: the step of the only match. */
  static Step<TripleGraph<Term>, Homomorphism<Term>> run(
      Rule<TripleGraph<Term>, Homomorphism<Term>> rule) {
    return POIM.step(rule, POIM.matches(rule, turtle(ALICE)).toSeq().single()).get();
  }

  static TripleGraph<Term> constructTwoVRun(Calculus calculus) {
    return POIM.result(poimOneV(), turtle(ALICE_AND_BOB), calculus).get();
  }

  static TripleGraph<Term> constructTwoBRun(Calculus calculus) {
    return POIM.result(anonymousCards(), turtle(ALICE_AND_BOB), calculus).get();
  }

  static LowLevel<TripleGraph<Term>, Homomorphism<Term>> constructLow() {
    return POIM.lowLevel(anonymousCards(), turtle(ALICE_AND_BOB)).get();
  }

  private static Rule<TripleGraph<Term>, Homomorphism<Term>> anonymousCards() {
    return Sparql.construct(
        "CONSTRUCT { _:c vcard:FN ?name } WHERE { ?x foaf:name ?name }", PREFIXES);
  }

  static LowLevel<TripleGraph<Term>, Homomorphism<Term>> avecRecollement() {
    var rule =
        Sparql.construct(
            "CONSTRUCT { ?x rel:acquaintanceOf ?z } WHERE { ?x foaf:knows ?y . ?y foaf:knows ?z }",
            PREFIXES);
    return POIM.lowLevel(
            rule,
            turtle(
                "ex:Alice foaf:knows ex:Bob . ex:Bob foaf:knows _:c . _:c foaf:knows ex:Alice ."))
        .get();
  }

  static SelectQuery select() {
    return Sparql.select(
        "SELECT ?nameX ?nameY { ?x foaf:knows ?y ; foaf:name ?nameX . ?y foaf:name ?nameY }",
        PREFIXES);
  }

  static TripleGraph<Term> selectConstruct(Calculus calculus) {
    var data =
        turtle(
            "_:a foaf:name 'Alice' ; foaf:knows _:b, _:c . _:b foaf:name 'Bob' . _:c foaf:name 'Cathy' .");
    return POIM.result(Rule.of(select().asConstruct().cospan()), data, calculus).get();
  }

  static Multirelation<Term> selectRelData() {
    var graph =
        TripleGraph.of(
            Vector.of("Bob", "Cathy", "Cathy")
                .zipWithIndex(
                    (name, line) ->
                        List.of(
                            Triple.of(
                                Blank.labelled("l" + (line + 1)),
                                RelationalGraph.column("nameX"),
                                Literal.of("Alice")),
                            Triple.of(
                                Blank.labelled("l" + (line + 1)),
                                RelationalGraph.column("nameY"),
                                Literal.of(name))))
                .flatMap(triples -> triples));
    return RelationalGraph.toMultirelation(graph, Vector.of("nameX", "nameY"));
  }

  static TripleGraph<Term> selectRelQuery() {
    return RelationalGraph.template(select().variables());
  }

  static TripleGraph<Term> turtle(String triples) {
    StringBuilder text = new StringBuilder();
    PREFIXES.forEach(
        (prefix, namespace) -> text.append("PREFIX %s: <%s>\n".formatted(prefix, namespace)));
    return Rdf.parse(text + triples);
  }

  private static void showStep(String title, Step<?, ?> step) {
    show(
        title + ": G -> D <- H",
        step.data() + "\n  -> " + step.rewritten() + "\n  <- " + step.result());
  }

  private static void show(String title, Object value) {
    String text = value.toString();
    for (Map.Entry<String, String> prefix : PREFIXES.entrySet()) {
      text =
          text.replaceAll(
              "<" + Pattern.quote(prefix.getValue()) + "(\\w+)>", prefix.getKey() + ":$1");
    }
    System.out.println(title + "\n  " + text);
  }
}
