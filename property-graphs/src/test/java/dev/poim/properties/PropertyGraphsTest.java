package dev.poim.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.laws.Laws;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.rules.Slice;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.PlainSyntax;
import dev.poim.structures.models.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PropertyGraphsTest {
  private static final PropertyGraphs SINGLE = PropertyGraphs.SINGLE_VALUED;

  private static PlainSyntax<PropertyGraph> syntax(PropertyGraphs kind) {
    return PlainSyntax.of(kind.category());
  }

  @TestFactory
  Stream<DynamicTest> laws() {
    return Stream.of(PropertyGraphs.values())
        .flatMap(
            kind ->
                Stream.of(kind.category(), kind.withFullImages())
                    .flatMap(
                        category ->
                            Laws.of(category, kind.samples())
                                .withCalculi(Poim.in(category).calculi())
                                .all()
                                .toJavaStream()
                                .map(law -> dynamicTest(kind + " " + law, law::check))));
  }

  @TestFactory
  Stream<DynamicTest> lawsOfASlice() {
    var schema =
        syntax(PropertyGraphs.MULTIGRAPHS)
            .graph("Edge(e, p, :A, q) Edge(f, q, :A, p) Edge(g, p, 1, p)");
    var slice = Slice.over(PropertyGraphs.MULTIGRAPHS.category(), schema);
    return Laws.of(slice, slice.samples(PropertyGraphs.MULTIGRAPHS.samples()))
        .withCalculi(Poim.in(slice).calculi())
        .all()
        .toJavaStream()
        .map(law -> dynamicTest(law.name(), law::check));
  }

  @ParameterizedTest
  @EnumSource(Calculus.class)
  void aSchemaTypesValuesAndRestrictsMatches(Calculus calculus) {
    var syntax = syntax(SINGLE);
    var schema =
        syntax.graph(
            "nodeProperty(person, :name, text) Edge(o, person, :OWNS, pet) Edge(k, person, :KNOWS, person) nodeProperty(pet, :name, text)");
    var slice = Slice.over(SINGLE.category(), SINGLE.typings(), schema);
    var data =
        SINGLE
            .builder()
            .node("a")
            .property("name", "Ann")
            .node("r")
            .property("name", "Rex")
            .edge("a", "OWNS", "r")
            .build();
    var rule =
        Rule.of(
            syntax.query(
                "match { nodeProperty(x, :name, n) } create { Edge(e, x, :KNOWS, x) nodeProperty(x, :name, n) }"));
    var typed = slice.typed(rule, slice.typings(rule.cospan().apex()).toSeq().single());

    var result =
        slice.untyped(
            Poim.in(slice).result(typed, slice.typings(data).toSeq().single(), calculus).get());

    assertThat(result.nodes())
        .singleElement()
        .satisfies(
            node -> assertThat(result.values(node, "name")).containsExactly(Value.of("Ann")));
    assertThat(slice.typings(SINGLE.builder().edge("a", "OWNS", "a").build()).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Calculus.class)
  void theFullImageKeepsLabelsAndPropertiesAndTheExactOneDoesNot(Calculus calculus) {
    var data =
        SINGLE
            .builder()
            .node("a", "Actor")
            .property("name", "Ann")
            .edge("a", "IN", "f")
            .node("f", "Film")
            .build();
    var rule =
        Rule.of(syntax(SINGLE).query("match { Edge(e, x, :IN, y) } create { label(x, :Busy) }"));
    assertThat(Poim.in(SINGLE.category()).result(rule, data, calculus).get())
        .isEqualTo(SINGLE.builder().node("a", "Busy").build());
    assertThat(Poim.in(SINGLE.withFullImages()).result(rule, data, calculus).get())
        .isEqualTo(SINGLE.builder().node("a", "Busy", "Actor").property("name", "Ann").build());
  }

  @Test
  void withSingleValuesAnInclusionMayHaveNoPushoutAndALocalResultMayNotSeeIt() {
    String graph = "nodeProperty(a, :k, 1)";
    String text = "match { Node(x) } create { nodeProperty(x, :k, 2) }";
    var rule = Rule.of(syntax(SINGLE).query(text));
    var data = syntax(SINGLE).graph(graph);
    var exact = Poim.in(SINGLE.category());
    assertThat(exact.result(rule, data, Calculus.HIGH).getLeft().elements())
        .contains(Value.of(1), Value.of(2));
    assertThat(exact.result(rule, data, Calculus.DIRECT).isLeft()).isTrue();
    assertThat(exact.result(rule, data, Calculus.LOW).get().values(Local.named("a"), "k"))
        .containsExactly(Value.of(2));
    for (Calculus calculus : Calculus.values()) {
      assertThat(Poim.in(SINGLE.withFullImages()).result(rule, data, calculus).isLeft()).isTrue();
      var sets = PropertyGraphs.SET_VALUED;
      assertThat(
              Poim.in(sets.withFullImages())
                  .result(Rule.of(syntax(sets).query(text)), syntax(sets).graph(graph), calculus)
                  .get()
                  .values(Local.named("a"), "k"))
          .containsExactlyInAnyOrder(Value.of(1), Value.of(2));
    }
  }

  @ParameterizedTest
  @EnumSource(Calculus.class)
  void twoMatchesThatWriteOneKeyConflictUnderEveryCalculus(Calculus calculus) {
    var rule =
        Rule.of(
            syntax(SINGLE)
                .query(
                    "match { Edge(e, x, :T, y) nodeProperty(y, :k, v) } create { nodeProperty(x, :k, v) }"));
    var data =
        syntax(SINGLE)
            .graph(
                "Edge(e, a, :T, b) Edge(f, a, :T, c) nodeProperty(b, :k, 1) nodeProperty(c, :k, 2)");
    assertThat(Poim.in(SINGLE.category()).result(rule, data, calculus).getLeft().toString())
        .contains("both");
  }

  @Test
  void theModesDifferOnALoopAndParallelEdges() {
    var pattern = SINGLE.builder().edge("x", "T", "y").edge("x", "T", "z").build();
    var data =
        SINGLE
            .builder()
            .edge("a", "T", "b")
            .edge("a", "T", "b")
            .edge("a", "T", "c")
            .edge("a", "T", "a")
            .node("alone")
            .build();
    assertThat(
            Stream.of(MatchMode.values())
                .map(
                    mode -> SINGLE.category().matches(pattern, data, Condition.mode(mode)).count()))
        .containsExactly(16L, 12L, 4L);
  }

  @Test
  void aGraphMovesBetweenCategoriesWhereItFits() {
    var twice =
        PropertyGraphs.SET_VALUED
            .builder()
            .node("a")
            .property("k", 1)
            .property("k", List.of(LocalDate.of(2020, 2, 29)))
            .build();
    assertThatThrownBy(() -> twice.in(SINGLE)).hasMessageContaining("cannot both hold");
    assertThatThrownBy(() -> twice.in(PropertyGraphs.MULTIGRAPHS))
        .hasMessageContaining("nodeProperty");
    var bare = PropertyGraphs.MULTIGRAPHS.builder().edge("a", "T", "a").build();
    assertThat(bare.in(SINGLE).in(PropertyGraphs.MULTIGRAPHS)).isEqualTo(bare);
  }
}
