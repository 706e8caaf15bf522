package dev.poim.rules.rewriting;

import static dev.poim.rules.rewriting.TaggedGraphs.CATEGORY;
import static dev.poim.rules.rewriting.TaggedGraphs.GRAPHS;
import static dev.poim.rules.rewriting.TaggedGraphs.assertLike;
import static dev.poim.rules.rewriting.TaggedGraphs.first;
import static dev.poim.rules.rewriting.TaggedGraphs.graph;
import static dev.poim.rules.rewriting.TaggedGraphs.rule;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import dev.poim.category.Choices;
import dev.poim.category.MatchMode;
import dev.poim.category.Obstruction;
import dev.poim.category.Span;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** One step at one match, under each semantics. */
class SemanticsTest {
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
}
