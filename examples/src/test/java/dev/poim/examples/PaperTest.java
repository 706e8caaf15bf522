package dev.poim.examples;

import static dev.poim.examples.Paper.turtle;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Sets;
import dev.poim.rules.Calculus;
import dev.poim.rules.Step;
import dev.poim.sparql.Sparql;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.TermSet;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperTest {
  private static void assertIsomorphic(TripleGraph<Term> graph, String expected) {
    assertThat(TripleGraphs.data().isomorphism(graph, turtle(expected)).isRight())
        .as("%s", graph)
        .isTrue();
  }

  private static Seq<Option<Term>> row(String... names) {
    return Vector.of(names).map(name -> Option.some(Literal.of(name)));
  }

  private static String classes(TermSet fixed, int first, int last) {
    return Paper.graphCategories(fixed, first, last).map(Seq::mkString).mkString(" ");
  }

  @Test
  void graphCategories() {
    assertThat(classes(TermSet.I, 1, 2)).isEqualTo("12");
    assertThat(classes(TermSet.IB, 1, 2)).isEqualTo("1 2");
    assertThat(classes(TermSet.IBV, 3, 8)).isEqualTo("3 4 5 6 7 8");
    assertThat(classes(TermSet.IV, 3, 8)).isEqualTo("3 4 5 6 78");
    assertThat(classes(TermSet.I, 3, 8)).isEqualTo("34 5678");
  }

  @Test
  void poimOneV() {
    var expected =
        Sparql.select("SELECT * { ?x foaf:name ?name ; vcard:FN ?name }", Paper.PREFIXES).pattern();
    assertThat(Paper.poimOneV().cospan().apex()).isEqualTo(expected);
  }

  @Test
  void poimOneB() {
    var expected =
        Sparql.select("SELECT * { _:x foaf:name ?name . _:y vcard:FN ?name }", Paper.PREFIXES)
            .pattern();
    assertThat(
            TripleGraphs.queries(TermSet.IV)
                .isomorphism(Paper.poimOneB().cospan().apex(), expected)
                .isRight())
        .isTrue();
  }

  @Test
  void poimOneVRun() {
    var step = Paper.run(Paper.poimOneV());
    assertThat(step.m().apply(Variable.named("name"))).isEqualTo(Literal.of("Alice"));
    assertThat(step.rewritten()).isEqualTo(turtle(Paper.ALICE + "ex:a vcard:FN 'Alice' ."));
    assertThat(step.result()).isEqualTo(turtle("ex:a vcard:FN 'Alice' ."));
  }

  @Test
  void poimOneBRun() {
    var step = Paper.run(Paper.poimOneB());
    assertIsomorphic(step.rewritten(), Paper.ALICE + "_:b vcard:FN 'Alice' .");
    assertIsomorphic(step.result(), "_:b vcard:FN 'Alice' .");
  }

  @ParameterizedTest
  @EnumSource
  void constructTwoRuns(Calculus calculus) {
    assertThat(Paper.constructTwoVRun(calculus))
        .isEqualTo(turtle("ex:a vcard:FN 'Alice' . ex:b vcard:FN 'Bob' ."));
    assertIsomorphic(
        Paper.constructTwoBRun(calculus), "_:c1 vcard:FN 'Alice' . _:c2 vcard:FN 'Bob' .");
  }

  @Test
  void constructLow() {
    var low = Paper.constructLow();
    assertThat(low.steps().map(Step::data))
        .containsExactly(turtle("ex:a foaf:name 'Alice' ."), turtle("ex:b foaf:name 'Bob' ."));
    assertIsomorphic(low.steps().get(1).rewritten(), "ex:b foaf:name 'Bob' . _:c vcard:FN 'Bob' .");
    assertIsomorphic(low.steps().get(0).result(), "_:c vcard:FN 'Alice' .");
    assertIsomorphic(low.result(), "_:c1 vcard:FN 'Alice' . _:c2 vcard:FN 'Bob' .");
  }

  /** Point 8: the query is run with the spelling of the paper's results. */
  @Test
  void avecRecollement() {
    var local =
        Vector.of(
            "ex:Alice rel:acquaintanceOf _:c .",
            "_:c rel:acquaintanceOf ex:Bob .",
            "ex:Bob rel:acquaintanceOf ex:Alice .");
    assertThat(Paper.avecRecollement().steps().map(Step::result))
        .containsExactlyInAnyOrderElementsOf(local.map(Paper::turtle));
    assertThat(Paper.avecRecollement().result()).isEqualTo(turtle(local.mkString(" ")));
  }

  /** Point 8: the paper prints three rows. */
  @ParameterizedTest
  @EnumSource
  void selectConstructHasTwoRows(Calculus calculus) {
    assertThat(Paper.select().table(Paper.selectConstruct(calculus)).rows())
        .containsExactly(row("Alice", "Bob"), row("Alice", "Cathy"));
  }

  /** Point 8: the pushout adds |K| \ |L|, not |K \ L|, which also holds ?x and ?name. */
  @Test
  void thePushoutAddsOnlyTheAttributesThatThePatternLacks() {
    var step = Paper.run(Paper.poimOneV());
    assertThat(
            Sets.difference(
                Set.copyOf(step.rewritten().elements()), Set.copyOf(step.data().elements())))
        .containsExactly(new Iri(Paper.PREFIXES.get("vcard") + "FN"));
  }

  @Test
  void selectRelData() {
    assertThat(Paper.selectRelData().asMultiset())
        .isEqualTo(
            ImmutableMultiset.of(
                row("Alice", "Bob"), row("Alice", "Cathy"), row("Alice", "Cathy")));
  }

  @Test
  void selectRelQuery() {
    assertThat(Paper.selectRelQuery())
        .hasToString("{_:row \"nameX\" ?nameX, _:row \"nameY\" ?nameY}");
  }

  @Test
  void theProgramsRun() {
    assertThat(Printed.by(Paper::main))
        .contains("avecrecollement: H", "ex:Bob rel:acquaintanceOf ex:Alice", "select-rel-query");
    assertThat(Printed.by(FirstQuery::main))
        .contains("<http://example.org/alice> vcard:FN \"Alice\" .", "_:c vcard:FN \"Cathy\" .");
  }
}
