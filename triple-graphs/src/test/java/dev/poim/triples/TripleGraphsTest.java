package dev.poim.triples;

import static dev.poim.triples.Graphs.graph;
import static dev.poim.triples.Graphs.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Streams;
import dev.poim.laws.Laws;
import dev.poim.structures.Attributes;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TripleGraphsTest {
  private final StructureCategory<Term, TripleGraph<Term>> queries = TripleGraphs.queries();

  private static <A> Stream<DynamicTest> laws(
      String name, StructureCategory<A, TripleGraph<A>> category, Seq<A> attributes) {
    return Laws.of(category, category.samples(attributes))
        .all()
        .map(law -> dynamicTest(name + ": " + law, law::check))
        .toJavaStream();
  }

  @TestFactory
  Stream<DynamicTest> theLawsHoldForEveryFixedSet() {
    Seq<Term> data = Graphs.TERMS.filter(TermSet.IB);
    return Streams.concat(
        Stream.of(TermSet.values())
            .flatMap(fixed -> laws("Q_" + fixed, TripleGraphs.queries(fixed), Graphs.TERMS)),
        laws("D_I", TripleGraphs.data(), data),
        laws("D_IB(G)", TripleGraphs.data().alsoFixing(graph("_:b p a")), data),
        laws(
            "G(strings)",
            TripleGraphs.over(Attributes.strings(), name -> false),
            Vector.of("x", "y", "#0")),
        laws(
            "G_C(strings)",
            TripleGraphs.over(Attributes.strings(), Set.of("x", "#0", "#2")::contains),
            Vector.of("y", "x", "#0", "#1")));
  }

  @Test
  void morphismsAreCheckedWhenBuilt() {
    assertThatThrownBy(
            () ->
                queries.morphism(
                    graph("a p ?x"),
                    graph("b p c"),
                    Map.of(term("a"), term("b"), term("?x"), term("c"))))
        .hasMessage("<a> is fixed, but is sent to <b>");
    assertThatThrownBy(
            () -> queries.morphism(graph("a p ?x"), graph("a p c"), Map.of(term("?x"), term("a"))))
        .hasMessage(
            "triple(<a>, <p>, ?x) is sent to triple(<a>, <p>, <a>), which the target lacks");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> queries.inclusion(graph("a p b"), graph("a p c")));
  }

  @Test
  void aCategoryRefusesWhatBelongsToAnother() {
    var moving = queries.matches(graph("?x p b"), graph("a p b")).first().get();
    assertThatThrownBy(() -> TripleGraphs.queries(TermSet.IV).image(moving))
        .hasMessageContaining("?x is fixed");
    assertThatThrownBy(() -> TripleGraphs.data().identity(graph("?x p b")))
        .hasMessageContaining("?x cannot occur");
  }

  @Test
  void point1TheFixedSetIsAParameter() {
    var parts = Vector.of(graph("?x p _:b"), graph("?x q _:b"));
    Function<StructureCategory<Term, TripleGraph<Term>>, Integer> attributes =
        category -> category.coproduct(parts).get().object().elements().size();
    assertThat(attributes.apply(queries)).isEqualTo(6);
    assertThat(attributes.apply(TripleGraphs.queries(TermSet.IV))).isEqualTo(5);
    assertThat(queries.alsoFixing(graph("?x r _:b")).coproduct(parts).get().object())
        .isEqualTo(graph("?x p _:b, ?x q _:b"));
  }

  @Test
  void point2PushoutsArePartialEvenAlongAMono() {
    var span = graph("?x p c");
    var toA = queries.matches(span, graph("a p c")).first().get();
    var toB = queries.matches(span, graph("b p c")).first().get();
    assertThat(toA.isInjective()).isTrue();
    assertThat(queries.pushout(toA, toB).getLeft().elements())
        .containsExactlyInAnyOrder(term("a"), term("b"));
    assertThat(
            queries.pushout(queries.inclusion(span, graph("?x p c, ?x q a")), toB).get().object())
        .isEqualTo(graph("b p c, b q a"));
  }

  @Test
  void point3MonoIsNotEmbedding() {
    var source = graph("?x p ?y, ?z p ?w");
    var target = graph("?x p ?y, ?x p ?w");
    var f = queries.morphism(source, target, Map.of(term("?z"), term("?x")));
    assertThat(source.triples().stream().map(triple -> triple.map(f::apply)))
        .containsExactlyInAnyOrderElementsOf(target.triples());
    assertThat(queries.isEmbedding(f)).isFalse();
    assertThat(queries.isomorphism(source, target).isLeft()).isTrue();
    assertThat(queries.image(f).object()).isEqualTo(target);
  }

  @Test
  void point4NoAttributeIsIsolatedAndAnyMayStandAnywhere() {
    var odd = Triple.of(Literal.of("s"), term("_:p"), term("o"));
    var graph = graph("a p b").union(TripleGraph.of(odd));
    assertThat(graph.contains(odd)).isTrue();
    assertThat(graph.filter(odd::equals).elements())
        .containsExactlyInAnyOrderElementsOf(odd.attributes());
  }

  @Test
  void point6MatchesAreHomomorphisms() {
    assertThat(queries.matches(graph("?x p ?y, _:b p ?z"), graph("a p a")).count()).isEqualTo(1);
    assertThat(queries.matches(graph("a p _:b"), graph("a p _:b, a p c")).count()).isEqualTo(2);
    assertThat(queries.matches(graph(""), graph("a p b")).count()).isEqualTo(1);
    assertThat(queries.matches(graph(""), graph("")).count()).isEqualTo(1);
  }

  @Test
  void renamingApartKeepsKindsAndWhatIsNotShared() {
    var renaming = queries.renameApart(graph("?x p _:b, ?y p a"), graph("?x p _:b")).forward();
    assertThat(renaming.moved().keySet()).containsExactlyInAnyOrder(term("?x"), term("_:b"));
    assertThat(renaming.apply(term("?x"))).isInstanceOf(Variable.class);
    assertThat(renaming.apply(term("_:b"))).isInstanceOf(Blank.class);
  }

  @Test
  void aQueryKeepsTheBlanksOfItsTwoSidesApart() {
    var query = ConstructQuery.of(graph("_:x p ?n"), graph("_:x q ?n"));
    assertThat(query.template().hasElement(term("_:x"))).isFalse();
    assertThat(query.cospan().apex()).isEqualTo(query.pattern().union(query.template()));
    assertThat(query.isIsomorphicTo(ConstructQuery.of(graph("_:y p ?n"), graph("_:z q ?n"))))
        .isTrue();
    assertThat(query.isIsomorphicTo(ConstructQuery.of(graph("_:y p ?m"), graph("_:z q ?m"))))
        .isFalse();
    assertThatThrownBy(() -> ConstructQuery.of(graph("?x p a"), graph("?y p a")))
        .hasMessageContaining("?y is in the template");
  }

  @Test
  void onlyARelationalGraphHasAMultirelation() {
    Term column = RelationalGraph.column("c");
    Seq<String> columns = Vector.of("c");
    assertThatThrownBy(
            () ->
                RelationalGraph.toMultirelation(
                    TripleGraph.of(Triple.of(term("a"), column, term("b"))), columns))
        .hasMessageContaining("not a blank");
    assertThatThrownBy(() -> RelationalGraph.toMultirelation(graph("_:r c a"), columns))
        .hasMessageContaining("not one of the columns");
    var twice =
        TripleGraph.of(
            Triple.of(term("_:r"), column, term("a")), Triple.of(term("_:r"), column, term("b")));
    assertThatThrownBy(() -> RelationalGraph.toMultirelation(twice, columns))
        .hasMessageContaining("two values");
  }

  @Test
  void anInterpretationMakesEveryTripleTrue() {
    var universe =
        Universe.of(
            TripleGraph.of(
                Attributes.strings(),
                List.of(
                    new Triple<>("venus", "near", "sun"), new Triple<>("near", "near", "near"))));
    Function<Term, String> denotation =
        Map.of(
                term("morning"),
                "venus",
                term("evening"),
                "venus",
                term("p"),
                "near",
                term("mars"),
                "mars")
            ::get;
    assertThat(
            universe
                .interpretations(graph("morning p _:b, evening p _:b"), denotation)
                .toSeq()
                .map(found -> found.meaning().get(term("_:b"))))
        .containsExactly("sun");
    assertThat(universe.interpretations(graph("mars p _:b"), denotation).isEmpty()).isTrue();
    assertThat(universe.properties()).containsExactly("near");
    assertThatThrownBy(
            () ->
                new Interpretation<>(
                    graph("a p a"), universe, Map.of(term("a"), "sun", term("p"), "near")))
        .hasMessageContaining("is false");
  }

  @Test
  void entailmentAndLeanness() {
    var graph = graph("a p b, a p _:x, _:y p _:y");
    assertThat(SimpleEntailment.witness(graph, graph("_:s p b")).get().apply(term("_:s")))
        .isEqualTo(term("a"));
    assertThat(SimpleEntailment.witness(graph, graph("b p _:o")).isEmpty()).isTrue();
    assertThat(SimpleEntailment.leanCore(graph)).isEqualTo(graph("a p b, _:y p _:y"));
    assertThat(SimpleEntailment.isLean(graph)).isFalse();
  }

  @Test
  void languageTagsDifferOnlyBeyondCase() {
    assertThat(Literal.tagged("x", "ZH-hant-tw-X-AB").language()).isEqualTo("zh-Hant-TW-x-ab");
    assertThatIllegalArgumentException().isThrownBy(() -> new Literal("1", "urn:int", "en"));
  }
}
