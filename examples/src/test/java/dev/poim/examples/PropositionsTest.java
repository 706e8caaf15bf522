package dev.poim.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.category.Samples;
import dev.poim.rules.Calculus;
import dev.poim.rules.CobaseChange;
import dev.poim.rules.ImageFactorization;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.sparql.Rdf;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.StructureCategory;
import dev.poim.triples.Blank;
import dev.poim.triples.ConstructQuery;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.SelectQuery;
import dev.poim.triples.SimpleEntailment;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Universe;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;

/** The paper's propositions and theorems, by their labels there. */
class PropositionsTest {
  private static final Seq<Term> IRIS = Vector.of(new Iri("urn:p"), new Iri("urn:q"));
  private static final Seq<Term> BLANKS = Vector.of(Blank.labelled("b"), Blank.labelled("c"));
  private static final Seq<Term> VARIABLES =
      Vector.of(Variable.named("x"), Variable.named("y"), Variable.named("z"));
  private static final Seq<Term> LITERALS =
      Vector.of("1", "01")
          .map(digits -> Literal.typed(digits, "http://www.w3.org/2001/XMLSchema#integer"));
  private static final StructureCategory<Term, TripleGraph<Term>> Q = TripleGraphs.queries();
  private static final Poim<TripleGraph<Term>, Homomorphism<Term>> POIM = Poim.in(Q);
  private static final Samples<TripleGraph<Term>, Homomorphism<Term>> BRUTE_FORCE = Q.samples(IRIS);

  record Case(ConstructQuery query, TripleGraph<Term> data) {
    Rule<TripleGraph<Term>, Homomorphism<Term>> rule() {
      return Rule.of(query.cospan());
    }

    Seq<Homomorphism<Term>> matches() {
      return BRUTE_FORCE.morphisms(query.pattern(), data);
    }

    /** The definition of the query result, word for word. */
    TripleGraph<Term> result() {
      return TripleGraph.of(matches().zipWithIndex(this::instance).flatMap(TripleGraph::triples));
    }

    TripleGraph<Term> instance(Homomorphism<Term> match, int index) {
      return TripleGraph.of(
          Lists.transform(
              query.template().triples(),
              triple ->
                  triple.map(
                      term ->
                          term instanceof Variable
                              ? match.apply(term)
                              : term instanceof Blank blank
                                  ? Blank.labelled("new" + index + blank.label())
                                  : term)));
    }

    SelectQuery select() {
      return new SelectQuery(
          query.pattern(),
          Vector.ofAll(query.template().elements())
              .filter(Variable.class::isInstance)
              .map(Variable.class::cast));
    }
  }

  private static Arbitrary<TripleGraph<Term>> graphs(
      Seq<Term> nodes, Seq<Term> predicates, int most) {
    return Combinators.combine(
            Arbitraries.of(nodes.asJava()),
            Arbitraries.of(predicates.asJava()),
            Arbitraries.of(
                nodes.appendAll(LITERALS.take(nodes.contains(VARIABLES.head()) ? 1 : 2)).asJava()))
        .as(Triple::of)
        .list()
        .ofMaxSize(most)
        .map(TripleGraph::of);
  }

  @Provide
  Arbitrary<TripleGraph<Term>> data() {
    return graphs(IRIS.appendAll(BLANKS), IRIS, 16);
  }

  @Provide
  Arbitrary<TripleGraph<Term>> patterns() {
    return graphs(
        VARIABLES.appendAll(BLANKS).append(IRIS.head()), IRIS.appendAll(VARIABLES.takeRight(1)), 3);
  }

  @Provide
  Arbitrary<Case> cases() {
    return Combinators.combine(patterns(), patterns(), data())
        .as(
            (pattern, template, data) ->
                new Case(
                    ConstructQuery.of(
                        pattern,
                        template.filter(
                            triple ->
                                triple
                                    .attributes()
                                    .forAll(
                                        term ->
                                            !(term instanceof Variable)
                                                || pattern.hasElement(term)))),
                    data));
  }

  private static void assertIsomorphic(TripleGraph<Term> first, TripleGraph<Term> second) {
    assertThat(Q.isomorphism(first, second).isRight()).as("%s and %s", first, second).isTrue();
  }

  @Property(seed = "1")
  void remGraphIso(
      @ForAll("patterns") TripleGraph<Term> graph, @ForAll("patterns") TripleGraph<Term> other) {
    var copy = Q.target(Q.renameApart(graph, other).forward());
    assertIsomorphic(graph, copy);
    assertThat(copy.elements()).allMatch(term -> term.isIdentifier() || !other.hasElement(term));
  }

  @Property(seed = "2")
  void propGraphCoprod(
      @ForAll("patterns") TripleGraph<Term> first,
      @ForAll("patterns") TripleGraph<Term> other,
      @ForAll("data") TripleGraph<Term> target) {
    var second = Q.target(Q.renameApart(other, first).forward());
    var sum = Q.coproduct(Vector.of(first, second)).get();
    assertThat(sum.object()).isEqualTo(first.union(second));
    assertThat(sum.injections())
        .containsExactly(Q.inclusion(first, sum.object()), Q.inclusion(second, sum.object()));
    assertThat(Q.matches(sum.object(), target).count())
        .isEqualTo(
            (long) BRUTE_FORCE.morphisms(first, target).size()
                * BRUTE_FORCE.morphisms(second, target).size());
    for (var h : Iterables.limit(Q.matches(sum.object(), target), 20)) {
      assertThat(sum.copair(target, sum.injections().map(injection -> Q.andThen(injection, h))))
          .isEqualTo(h);
    }
  }

  @Property(seed = "3")
  void propGraphPo(@ForAll("cases") Case given) {
    for (var match : given.matches().take(3)) {
      var square = Q.pushout(given.query().cospan().left(), match).get();
      var expected = given.data().union(given.instance(match, 0));
      assertThat(Q.alsoFixing(given.data()).isomorphism(square.object(), expected).isRight())
          .isTrue();
      assertThat(square.second()).isEqualTo(Q.inclusion(given.data(), square.object()));
      for (var h : Iterables.limit(Q.matches(square.object(), expected), 10)) {
        assertThat(square.mediate(Q.andThen(square.first(), h), Q.andThen(square.second(), h)))
            .isEqualTo(h);
      }
    }
  }

  @Property(seed = "4")
  void propConstructPoim(@ForAll("cases") Case given) {
    for (var match : given.matches().take(5)) {
      var step = POIM.step(given.rule(), match).get();
      assertIsomorphic(step.result(), given.instance(match, 0));
      var pushed = CobaseChange.along(Q, given.rule().cospan().left()).onMatch(match).get();
      assertThat(ImageFactorization.along(Q, given.rule().cospan().right()).onMatch(pushed))
          .isEqualTo(step.p());
    }
  }

  @Property(seed = "5")
  void defConstructResult(@ForAll("cases") Case given) {
    assertIsomorphic(POIM.run(given.rule(), given.data()), given.result());
  }

  @Property(seed = "6")
  void propConstructHigh(@ForAll("cases") Case given) {
    assertIsomorphic(POIM.highLevel(given.rule(), given.data()).get().result(), given.result());
  }

  @Property(seed = "7")
  void propConstructLow(@ForAll("cases") Case given) {
    assertIsomorphic(POIM.lowLevel(given.rule(), given.data()).get().result(), given.result());
  }

  @Property(seed = "8", tries = 600)
  void theoConstructSparql(@ForAll("cases") Case given, @ForAll Calculus calculus) {
    String text =
        "CONSTRUCT {%s} WHERE {%s}"
            .formatted(sparql(given.query().template()), sparql(given.query().pattern()));
    Graph ours = jena(Rdf.wellFormed(POIM.result(given.rule(), given.data(), calculus).get()));
    Graph theirs =
        QueryExec.graph(jena(given.data()))
            .query(text)
            .build()
            .construct(GraphMemFactory.createDefaultGraphSameTerm());
    // Jena's own test is exponential on the many like blanks of a result.
    if (ours.size() <= 12) {
      assertThat(ours.isIsomorphicWith(theirs)).as(text).isTrue();
    }
    assertIsomorphic(fromJena(ours), fromJena(theirs));
  }

  @Property(seed = "9")
  void propSelectRelation(@ForAll("data") TripleGraph<Term> cells) {
    var table = Multirelation.<Term>builder(Vector.of("s", "o"));
    cells
        .triples()
        .forEach(
            triple ->
                table.addRow(
                    Vector.of(triple.subject(), triple.object())
                        .map(term -> Option.when(!IRIS.contains(term), term))));
    assertThat(
            RelationalGraph.toMultirelation(RelationalGraph.of(table.build()), Vector.of("s", "o")))
        .isEqualTo(table.build());
  }

  @Property(seed = "10")
  void propSelectResult(@ForAll("cases") Case given, @ForAll Calculus calculus) {
    SelectQuery select = given.select();
    var expected = Multirelation.<Term>builder(select.variables().map(Variable::name));
    given
        .matches()
        .forEach(
            match ->
                expected.addRow(
                    select.variables().map(variable -> Option.some(match.apply(variable)))));
    assertIsomorphic(
        POIM.result(Rule.of(select.asConstruct().cospan()), given.data(), calculus).get(),
        RelationalGraph.of(expected.build()));
  }

  @Property(seed = "11", tries = 600)
  void theoSelectSparql(@ForAll("cases") Case given, @ForAll Calculus calculus) {
    var select =
        new SelectQuery(
            given.query().pattern(), given.select().variables().append(Variable.named("unbound")));
    var table =
        select.table(
            POIM.result(Rule.of(select.asConstruct().cospan()), given.data(), calculus).get());
    RowSet theirs =
        QueryExec.graph(jena(given.data()))
            .query(
                "SELECT %s {%s}"
                    .formatted(select.variables().mkString(" "), sparql(select.pattern())))
            .select();
    assertThat(table.asMultiset())
        .isEqualTo(
            theirs.stream()
                .map(
                    row ->
                        select
                            .variables()
                            .map(
                                variable ->
                                    Option.of(row.get(variable.name()))
                                        .map(PropositionsTest::term)))
                .collect(ImmutableMultiset.toImmutableMultiset()));
  }

  /** The interpolation lemma: a premise is its own most general model. */
  @Property(seed = "12")
  void entailmentIsTruthInThePremisesOwnUniverse(
      @ForAll("data") TripleGraph<Term> premise, @ForAll("data") TripleGraph<Term> other) {
    var conclusion = TripleGraph.of(Iterables.limit(other.triples(), 2));
    assertThat(SimpleEntailment.witness(premise, conclusion).isDefined())
        .isEqualTo(!Universe.of(premise).interpretations(conclusion, term -> term).isEmpty())
        .isEqualTo(QueryExec.graph(jena(premise)).query("ASK {" + sparql(conclusion) + "}").ask());
  }

  private static String sparql(TripleGraph<Term> graph) {
    return Vector.ofAll(graph.triples()).mkString(" . ").replace("_:#", "_:renamed");
  }

  private static Graph jena(TripleGraph<Term> graph) {
    return RDFParser.fromString(
            sparql(graph).replace("_:renamed", "_:n") + (graph.isEmpty() ? "" : " ."), Lang.TURTLE)
        .labelToNode(org.apache.jena.riot.lang.LabelToNode.createUseLabelAsGiven())
        .toGraph();
  }

  private static TripleGraph<Term> fromJena(Graph graph) {
    return TripleGraph.of(
        graph
            .find()
            .mapWith(
                triple ->
                    Triple.of(
                        term(triple.getSubject()),
                        term(triple.getPredicate()),
                        term(triple.getObject())))
            .toList());
  }

  private static Term term(Node node) {
    return node.isURI()
        ? new Iri(node.getURI())
        : node.isBlank()
            ? Blank.labelled(node.getBlankNodeLabel())
            : Literal.typed(node.getLiteralLexicalForm(), node.getLiteralDatatypeURI());
  }
}
