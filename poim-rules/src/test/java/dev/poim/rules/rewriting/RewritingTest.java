package dev.poim.rules.rewriting;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Maps;
import dev.poim.category.Choices;
import dev.poim.category.LimitExceededException;
import dev.poim.category.MatchMode;
import dev.poim.category.Obstruction;
import dev.poim.category.Span;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewritingTest {
  private static final DataModel GRAPHS =
      () ->
          Signature.builder("graphs")
              .values("V")
              .sort("N")
              .sort("E", "N", "N")
              .partialFunction("tag", "N", "V")
              .relation("near", "N", "N")
              .descriptions("tag")
              .build();
  private static final StructureCategory<Element, Structure<Element>> CATEGORY = GRAPHS.category();

  private static Structure<Element> graph(String text) {
    return GRAPHS.syntax().graph(text);
  }

  private static SpanRule<Structure<Element>, Homomorphism<Element>> rule(String text) {
    return SpanRule.of(GRAPHS.syntax().update(text));
  }

  private static Rewriter<Structure<Element>, Homomorphism<Element>> under(Semantics semantics) {
    return Rewriter.in(CATEGORY, semantics);
  }

  private static Either<Obstruction, Structure<Element>> first(
      Semantics semantics, SpanRule<Structure<Element>, Homomorphism<Element>> rule, String data) {
    return under(semantics)
        .step(rule, under(semantics).matches(rule, graph(data)).first().get())
        .map(Derivation::result);
  }

  private static void assertLike(Structure<Element> actual, String expected) {
    assertThat(CATEGORY.isomorphism(actual, graph(expected)).isRight())
        .as("%s is not like %s", actual, expected)
        .isTrue();
  }

  private static boolean isIso(Homomorphism<Element> f) {
    return CATEGORY.isEmbedding(f) && f.source().size() == f.target().size();
  }

  @Property(seed = "1", tries = 2000)
  void eachSquareIsUniversalAndTheSemanticsAgreeWhereTheyMust(@ForAll long seed) {
    Choices choices = new Random(seed)::nextInt;
    var samples = GRAPHS.samples();
    var kept = samples.object(choices);
    var span =
        Span.of(CATEGORY, samples.extension(kept, choices), samples.extension(kept, choices));
    var near =
        CATEGORY.target(
            samples.extension(
                CATEGORY.target(samples.extension(span.leftFoot(), choices)), choices));
    var match = choices.among(samples.morphisms(span.leftFoot(), near));
    Map<Semantics, Either<Obstruction, Derivation<Structure<Element>, Homomorphism<Element>>>>
        steps =
            Maps.toMap(
                List.of(Semantics.values()), semantics -> semantics.derive(CATEGORY, span, match));

    steps.forEach(
        (semantics, outcome) ->
            outcome.forEach(
                step -> {
                  var l = step.rule().left();
                  assertThat(CATEGORY.andThen(l, match))
                      .isEqualTo(CATEGORY.andThen(step.k(), step.d()));
                  assertThat(CATEGORY.andThen(step.rule().right(), step.n()))
                      .isEqualTo(CATEGORY.andThen(step.k(), step.h()));
                  assertThat(
                          isIso(
                              CATEGORY
                                  .pushout(step.k(), step.rule().right())
                                  .get()
                                  .mediate(step.h(), step.n())))
                      .isTrue();
                  if (semantics == Semantics.DPO || semantics == Semantics.MPOC_PO) {
                    assertThat(isIso(CATEGORY.pushout(l, step.k()).get().mediate(match, step.d())))
                        .isTrue();
                  }
                  if (semantics != Semantics.MPOC_PO) {
                    assertThat(isIso(CATEGORY.pullback(match, step.d()).mediate(l, step.k())))
                        .isTrue();
                  }
                }));
    assertThat(steps.get(Semantics.SPO).isRight()).isTrue();
    steps
        .get(Semantics.DPO)
        .forEach(
            dpo ->
                steps
                    .values()
                    .forEach(
                        other ->
                            assertThat(
                                    CATEGORY
                                        .isomorphism(dpo.result(), other.get().result())
                                        .isRight())
                                .isTrue()));
    steps
        .get(Semantics.SQPO)
        .forEach(
            sqpo ->
                assertThat(
                        CATEGORY
                            .isomorphism(sqpo.result(), steps.get(Semantics.SPO).get().result())
                            .isRight())
                    .isTrue());
  }

  @Test
  void aDanglingEdgeStopsDpoAndGoesUnderSpo() {
    var rule = rule("match { tag(x, 1) } delete { N(x) }");
    String data = "tag(a, 1) E(e, a, b) near(b, a)";
    assertThat(
            first(Semantics.DPO, rule, data)
                .getLeft()
                .conflicts()
                .map(Obstruction.Conflict::reason))
        .containsExactly(
            "dangling: a is deleted, but E(e, a, b) is not",
            "dangling: a is deleted, but near(b, a) is not");
    assertThat(first(Semantics.SPO, rule, data).get()).isEqualTo(graph("N(b)"));
    assertThat(first(Semantics.SQPO, rule, data).get()).isEqualTo(graph("N(b)"));
    assertThat(
            first(Semantics.DPO, rule("match { N(x) } delete { N(x) }"), "tag(a, 1)")
                .get()
                .isEmpty())
        .isTrue();
  }

  @Test
  void anIdentificationStopsAllButSpo() {
    var rule = rule("match { N(x) N(y) } delete { N(x) } create { E(e, y, z) }");
    assertThat(first(Semantics.DPO, rule, "N(a)").getLeft().toString())
        .startsWith("identification");
    assertThat(first(Semantics.SQPO, rule, "N(a)").getLeft().toString())
        .startsWith("identification");
    assertLike(first(Semantics.SPO, rule, "N(a)").get(), "N(z)");
  }

  @Test
  void aFactThatIsDeletedAndKeptTellsDpoFromMpoc() {
    var rule = rule("match { near(x, y) near(y, x) } delete { near(x, y) }");
    assertThat(first(Semantics.DPO, rule, "near(a, a)").isLeft()).isTrue();
    assertThat(first(Semantics.MPOC_PO, rule, "near(a, a)").get()).isEqualTo(graph("near(a, a)"));
    assertThat(first(Semantics.SPO, rule, "near(a, a)").get()).isEqualTo(graph("N(a)"));
  }

  @Test
  void sqpoClonesAndMerges() {
    var two = graph("N(x) N(y)");
    var fold = CATEGORY.morphism(two, graph("N(x)"), Map.of(Local.named("y"), Local.named("x")));
    var clone = SpanRule.of(CATEGORY, fold, CATEGORY.identity(two));
    assertLike(
        first(Semantics.SQPO, clone, "tag(a, 1) E(e, a, a) E(f, a, b)").get(),
        "tag(a, 1) tag(c, 1) E(e, a, a) E(g, a, c) E(h, c, a) E(i, c, c) E(f, a, b) E(j, c, b)");
    assertThat(first(Semantics.DPO, clone, "N(a)").getLeft().toString())
        .contains("only SqPO can clone");
    var merge = SpanRule.of(CATEGORY, CATEGORY.identity(two), fold).matching(MatchMode.INJECTIVE);
    assertLike(first(Semantics.SQPO, merge, "E(e, a, b)").get(), "E(e, a, a)");
    assertThat(first(Semantics.SQPO, merge, "tag(a, 1) tag(b, 2)").isLeft()).isTrue();
  }

  @Test
  void aValueMovesFromADeletedFactToANewOneOrIsComputed() {
    assertThat(
            first(
                    Semantics.DPO,
                    rule(
                        "match { tag(x, v) near(x, y) } delete { tag(x, v) } create { tag(y, v) }"),
                    "tag(a, null) near(a, b) tag(c, null)")
                .get())
        .isEqualTo(graph("tag(b, null) near(a, b) tag(c, null)"));
    var count =
        CATEGORY
            .edit(graph("tag(x, n)"), graph("tag(x, m)"))
            .computing(
                Local.named("m"),
                match -> Value.of(match.apply(Local.named("n")).as(Long.class) + 1));
    assertThat(
            under(Semantics.DPO)
                .run(Strategy.once(SpanRule.of(count)).times(500), graph("tag(a, 0)"))
                .get())
        .isEqualTo(graph("tag(a, 500)"));
  }

  @Test
  void aParallelStepJudgesDanglingAfterAllDeletions() {
    var rule = rule("match { E(e, x, y) tag(x, 1) } delete { E(e, x, y) N(x) }");
    assertThat(first(Semantics.DPO, rule, "tag(a, 1) E(e, a, b) E(f, a, c)").isLeft()).isTrue();
    assertThat(
            under(Semantics.DPO)
                .parallelStep(rule, graph("tag(a, 1) E(e, a, b) E(f, a, c)"))
                .get()
                .result())
        .isEqualTo(graph("N(b) N(c)"));
    assertThat(
            under(Semantics.DPO)
                .parallelStep(rule, graph("tag(a, 1) E(e, a, b) E(f, c, a)"))
                .getLeft()
                .toString())
        .contains("E(f, c, a)");
    var flip = rule("match { near(x, y) } delete { near(x, y) } create { near(y, x) }");
    assertThat(
            under(Semantics.DPO)
                .parallelStep(flip, graph("near(a, b) near(b, a) near(b, c)"))
                .get()
                .result())
        .isEqualTo(graph("near(a, b) near(b, a) near(c, b)"));
    var write = rule("match { near(x, y) tag(y, v) } create { tag(x, v) }");
    assertThat(
            under(Semantics.DPO)
                .parallelStep(write, graph("near(a, b) near(a, c) tag(b, 1) tag(c, 2)"))
                .getLeft()
                .toString())
        .contains("both");
  }

  @Test
  void aPoimRuleAsASpanGivesItsPushout() {
    var rule = Rule.of(GRAPHS.syntax().query("match { near(x, y) } create { E(e, x, z) }"));
    var data = graph("near(a, b) near(b, a)");
    assertThat(
            CATEGORY
                .isomorphism(
                    under(Semantics.DPO)
                        .parallelStep(SpanRule.of(CATEGORY, rule), data)
                        .get()
                        .result(),
                    Poim.in(CATEGORY).highLevel(rule, data).get().step().rewritten())
                .isRight())
        .isTrue();
  }

  @Test
  void strategiesCompose() {
    var mark = Strategy.once(rule("match { N(x) } unless { tag(x, v) } create { tag(x, 1) }"));
    var grow = Strategy.once(rule("match { } create { N(x) }").named("grow"));
    var dpo = under(Semantics.DPO);
    assertThat(dpo.run(mark.repeat(3), graph("N(a) N(b) N(c)")).get())
        .isEqualTo(graph("tag(a, 1) tag(b, 1) tag(c, 1)"));
    assertThat(dpo.run(mark.then(mark), graph("N(a)")).isEmpty()).isTrue();
    assertLike(dpo.run(mark.then(mark).orElse(grow), graph("N(a)")).get(), "N(a) N(b)");
    var either = Strategy.randomChoice(Vector.of(mark, grow)).times(2);
    assertThat(
            IntStream.range(0, 20)
                .mapToObj(
                    seed -> dpo.run(either, graph(""), seed, step -> {}).get().facts("N").size()))
        .containsOnly(1, 2);
    assertThatThrownBy(() -> dpo.run(grow.repeat(5), graph("")))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("grow");
    assertThat(
            dpo.run(
                    Strategy.parallel(rule("match { N(x) } create { tag(x, 2) }")),
                    graph("N(a) N(b)"))
                .get())
        .isEqualTo(graph("tag(a, 2) tag(b, 2)"));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40})
  void aSeedFixesARandomRunAndEveryMatchHasAChance(int nodes) {
    var data =
        graph(IntStream.range(0, nodes).mapToObj(i -> "near(hub, n" + i + ")").collect(joining()));
    var mark = Strategy.random(rule("match { near(x, y) } create { tag(y, 1) }"));
    IntFunction<Structure<Element>> run =
        seed -> under(Semantics.DPO).run(mark, data, seed, step -> {}).get();
    assertThat(run.apply(7)).isEqualTo(run.apply(7));
    assertThat(IntStream.range(0, 400).mapToObj(run).distinct()).hasSize(nodes);
  }

  @Test
  void manySingleStepsAgreeWithOneParallelStep() {
    var data =
        graph(
            IntStream.range(0, 1500)
                .mapToObj(i -> "E(e%d, n%d, n%d)".formatted(i, i % 700, i * 7 % 700))
                .collect(joining()));
    var rule = rule("match { E(e, x, y) } delete { E(e, x, y) } create { near(y, x) }");
    assertThat(under(Semantics.DPO).run(Strategy.once(rule).repeat(1500), data).get())
        .isEqualTo(under(Semantics.DPO).parallelStep(rule, data).get().result());
  }

  /** OEIS A000088 counts the simple graphs on unlabelled nodes. */
  @ParameterizedTest
  @CsvSource({"5, 34", "6, 156", "7, 1044"})
  void theStateSpaceOfAddingEdgesHasOneStateForEachSimpleGraph(int nodes, int graphs) {
    var add =
        rule(
            "match { N(x) N(y) } injective unless { near(x, y) } create { near(x, y) near(y, x) }");
    var isolated =
        graph(IntStream.range(0, nodes).mapToObj(i -> "N(n" + i + ")").collect(joining()));
    var space = StateSpace.explore(CATEGORY, Semantics.DPO, Vector.of(add), isolated, 2000, 1000);
    assertThat(space.isComplete()).isTrue();
    assertThat(space.states()).hasSize(graphs);
  }

  @Test
  void theStateSpaceOfAddingArcsHasOneStateForEachDigraph() {
    var add =
        Vector.of(
            rule("match { N(x) N(y) } injective unless { near(x, y) } create { near(x, y) }")
                .named("add"));
    var space =
        StateSpace.explore(CATEGORY, Semantics.DPO, add, graph("N(a) N(b) N(c) N(d)"), 1000, 1000);
    // OEIS A000273 counts the digraphs on four unlabelled nodes.
    assertThat(space.states()).hasSize(218);
    assertThat(space.isComplete()).isTrue();
    assertThat(space.deadlocks()).containsExactly(217);
    assertThat(space.transitions().head()).isEqualTo(new StateSpace.Transition(0, "add", 1, 12));
    var shallow =
        StateSpace.explore(CATEGORY, Semantics.DPO, add, graph("N(a) N(b) N(c) N(d)"), 1000, 2);
    assertThat(shallow.states()).hasSize(7);
    assertThat(shallow.isComplete()).isFalse();
    assertThat(shallow.deadlocks()).isEmpty();
    assertThat(
            StateSpace.explore(CATEGORY, Semantics.DPO, add, graph("N(a) N(b) N(c)"), 5, 1000)
                .states())
        .hasSize(5);
  }
}
