package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.poim.category.Choices;
import dev.poim.category.PoimCategory;
import dev.poim.category.Samples;
import dev.poim.laws.Laws;
import dev.poim.structures.Attributes;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.StructureCategory;
import dev.poim.triples.Blank;
import dev.poim.triples.ConstructQuery;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.SelectQuery;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PoimTest {
  private static final Term NAME = new Iri("name");
  private static final Variable X = Variable.named("x");
  private static final Variable N = Variable.named("n");
  private static final Blank C = Blank.labelled("c");
  private static final StructureCategory<Term, TripleGraph<Term>> QUERIES = TripleGraphs.queries();
  private static final Poim<TripleGraph<Term>, Homomorphism<Term>> POIM = Poim.in(QUERIES);
  private static final Samples<TripleGraph<Term>, Homomorphism<Term>> SAMPLES =
      QUERIES.samples(Vector.of(C, NAME, X, Blank.labelled("d")));
  private static final Rule<TripleGraph<Term>, Homomorphism<Term>> CARDS =
      rule(
          TripleGraph.of(Triple.of(X, NAME, N)), TripleGraph.of(Triple.of(C, new Iri("about"), X)));

  private static Rule<TripleGraph<Term>, Homomorphism<Term>> rule(
      TripleGraph<Term> pattern, TripleGraph<Term> template) {
    return Rule.of(ConstructQuery.of(pattern, template).cospan());
  }

  private static TripleGraph<Term> people(int count) {
    return TripleGraph.of(
        Vector.tabulate(count, i -> Triple.of(Blank.labelled("p" + i), NAME, Literal.of("n" + i))));
  }

  @Test
  void theCalculiAgree() {
    Laws.of(QUERIES, SAMPLES).withCalculi(POIM.calculi()).withTries(1_500).all().last().check();
  }

  @Test
  void theCalculiAgreeWhereThereAreSortsAndFunctions() {
    Signature signature =
        Signature.builder("lists")
            .values("V")
            .sort("Cell", "V")
            .sort("List")
            .function("next", "Cell", "Cell")
            .partialFunction("head", "List", "Cell")
            .build();
    var lists = StructureCategory.of(signature, Attributes.strings(), "A"::equals);
    Laws.of(lists, lists.samples(Vector.of("A", "v")))
        .withCalculi(Poim.in(lists).calculi())
        .withTries(1_000)
        .all()
        .last()
        .check();
  }

  /** Any cospan, so also one that merges elements or cannot apply. */
  @Property(seed = "1", tries = 1_000)
  void theDirectCalculusFailsAndMergesAsTheHighLevelOneDoes(@ForAll long seed) {
    Choices choices = new Random(seed)::nextInt;
    Signature signature =
        Signature.builder("memo")
            .values("V")
            .partialFunction("f", "V", "V")
            .relation("r", "V", "V")
            .build();
    var memo = StructureCategory.of(signature, Attributes.strings(), Set.of("A", "B")::contains);
    var samples = memo.samples(Vector.of("x", "y", "z", "A", "B"));
    var apex = samples.object(choices);
    var left =
        samples
            .morphisms(samples.object(choices), apex)
            .prepend(memo.inclusion(memo.empty(), apex));
    var right = samples.morphisms(samples.object(choices), apex).prepend(memo.identity(apex));
    var rule = Rule.of(memo, left.last(), choices.among(right));
    var data =
        memo.target(
            samples.extension(
                choices.below(2) == 0 ? rule.pattern() : samples.object(choices), choices));
    var direct = Poim.in(memo).result(rule, data, Calculus.DIRECT);
    var high = Poim.in(memo).result(rule, data, Calculus.HIGH);
    assertThat(direct.isRight()).isEqualTo(high.isRight());
    direct.forEach(result -> assertThat(memo.isomorphism(result, high.get()).isRight()).isTrue());
  }

  /** Hides the direct calculus, and counts what is asked of the category. */
  @SuppressWarnings("unchecked")
  private static PoimCategory<TripleGraph<Term>, Homomorphism<Term>> watched(
      Object category, Multiset<String> calls) {
    return (PoimCategory<TripleGraph<Term>, Homomorphism<Term>>)
        Proxy.newProxyInstance(
            PoimTest.class.getClassLoader(),
            new Class<?>[] {PoimCategory.class},
            (proxy, method, arguments) -> {
              calls.add(method.getName());
              Object result = method.invoke(category, arguments);
              return result instanceof PoimCategory<?, ?> ? watched(result, calls) : result;
            });
  }

  @ParameterizedTest
  @CsvSource({"DIRECT, 3, 1, 1", "HIGH, 3, 1, 1", "LOW, 1, 5, 10"})
  void theGenericCalculiBuildTheirDiagramsThroughTheApi(
      Calculus calculus, int coproducts, int pushouts, int images) {
    Multiset<String> calls = HashMultiset.create();
    assertThat(Poim.in(watched(QUERIES, calls)).result(CARDS, people(5), calculus).get().size())
        .isEqualTo(5);
    assertThat(Stream.of("coproduct", "pushout", "image").map(calls::count))
        .containsExactly(coproducts, pushouts, images);
  }

  @ParameterizedTest
  @EnumSource
  void aHundredThousandMatches(Calculus calculus) {
    assertThat(POIM.result(CARDS, people(100_000), calculus).get().elements().size())
        .isEqualTo(200_001);
  }

  @ParameterizedTest
  @EnumSource
  void point5ANewBlankIsNewForAllOfTheData(Calculus calculus) {
    for (Term taken :
        List.of(C, Term.attributes().numbered(0, 0), Term.attributes().numbered(0, 1))) {
      var data =
          TripleGraph.of(
              Triple.of(new Iri("ann"), NAME, Literal.of("Ann")),
              Triple.of(taken, NAME, Literal.of("Bo")));
      var result = POIM.result(CARDS, data, calculus).get();
      assertThat(result.triples().stream().map(Triple::subject))
          .hasSize(2)
          .doesNotHaveDuplicates()
          .doesNotContain(taken);
      assertThat(result.triples().stream().map(Triple::object))
          .containsExactlyInAnyOrder(new Iri("ann"), taken);
    }
  }

  @ParameterizedTest
  @EnumSource
  void point6NoMatchGivesNothingAndAnEmptyPatternMatchesOnce(Calculus calculus) {
    assertThat(POIM.result(CARDS, people(0), calculus).get().isEmpty()).isTrue();
    assertThat(
            POIM.result(
                    rule(TripleGraph.of(), TripleGraph.of(Triple.of(C, NAME, C))),
                    people(3),
                    calculus)
                .get()
                .size())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void point7SelectKeepsEmptyRowsAndItsColumnsCollideWithNoData(Calculus calculus) {
    Term column = RelationalGraph.column("n");
    var data =
        TripleGraph.of(
            Triple.of(C, NAME, column), Triple.of(column, NAME, column), Triple.of(C, column, C));
    Function<Seq<Variable>, List<Seq<Option<Term>>>> rows =
        variables -> {
          var select = new SelectQuery(CARDS.pattern(), variables);
          return select
              .table(POIM.result(Rule.of(select.asConstruct().cospan()), data, calculus).get())
              .rows();
        };
    assertThat(rows.apply(Vector.empty())).containsExactly(Vector.empty(), Vector.empty());
    assertThat(rows.apply(Vector.of(Variable.named("unbound"))))
        .containsExactly(Vector.of(Option.none()), Vector.of(Option.none()));
    assertThat(rows.apply(Vector.of(N)))
        .containsExactly(Vector.of(Option.some(column)), Vector.of(Option.some(column)));
  }

  @Property(seed = "2")
  void cobaseChangeAndImageFactorizationAreFunctors(@ForAll long seed) {
    Choices choices = new Random(seed)::nextInt;
    UnaryOperator<Homomorphism<Term>> next =
        f ->
            choices.among(
                SAMPLES.morphisms(
                    QUERIES.target(f),
                    QUERIES.target(SAMPLES.extension(QUERIES.target(f), choices))));
    var along = SAMPLES.extension(SAMPLES.object(choices), choices);

    var push = CobaseChange.along(QUERIES, along);
    var m = next.apply(QUERIES.identity(QUERIES.source(along)));
    var u = push.source().triangle(m, next.apply(m));
    var v = push.source().triangle(u.to(), next.apply(u.to()));
    assertThat(push.onTriangle(push.source().identity(m)).get())
        .isEqualTo(push.target().identity(push.onMatch(m).get()));
    assertThat(push.onTriangle(push.source().andThen(u, v)).get())
        .isEqualTo(push.target().andThen(push.onTriangle(u).get(), push.onTriangle(v).get()));

    var image = ImageFactorization.along(QUERIES, along);
    var pushedU = push.onTriangle(u).get();
    var pushedV = push.onTriangle(v).get();
    assertThat(image.onTriangle(pushedU).to()).isEqualTo(image.onMatch(pushedU.to()));
    assertThat(image.onTriangle(image.source().identity(pushedU.from())))
        .isEqualTo(image.target().identity(image.onMatch(pushedU.from())));
    assertThat(image.onTriangle(image.source().andThen(pushedU, pushedV)))
        .isEqualTo(image.target().andThen(image.onTriangle(pushedU), image.onTriangle(pushedV)));
  }

  @Test
  void bothSquaresOfEveryStepCommute() {
    var data = people(3);
    for (var step :
        POIM.lowLevel(CARDS, data).get().steps().append(POIM.highLevel(CARDS, data).get().step())) {
      assertThat(QUERIES.andThen(step.m(), step.g()))
          .isEqualTo(QUERIES.andThen(step.rule().left(), step.n()));
      assertThat(QUERIES.andThen(step.p(), step.h()))
          .isEqualTo(QUERIES.andThen(step.rule().right(), step.n()));
      assertThat(step.rewritten()).isEqualTo(step.data().union(step.result()));
    }
  }
}
