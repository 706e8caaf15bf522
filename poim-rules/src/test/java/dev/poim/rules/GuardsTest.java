package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.poim.category.Colimit;
import dev.poim.category.Condition;
import dev.poim.category.Cospan;
import dev.poim.category.Image;
import dev.poim.category.Images;
import dev.poim.category.MatchMode;
import dev.poim.category.Matches;
import dev.poim.category.Matching;
import dev.poim.category.Obstruction;
import dev.poim.category.Span;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.rules.saturation.Chase;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What does not fit its diagram is refused, and the defaults of the capabilities are right. */
class GuardsTest {
  private static final DataModel MODEL =
      () -> Signature.builder("digraph").sort("N").relation("e", "N", "N").build();
  private static final StructureCategory<Element, Structure<Element>> CATEGORY = MODEL.category();

  private final Structure<Element> node = MODEL.syntax().graph("N(a)");
  private final Structure<Element> edge = MODEL.syntax().graph("e(a, b)");
  private final Structure<Element> loop = MODEL.syntax().graph("e(a, a)");
  private final Homomorphism<Element> tail = CATEGORY.inclusion(node, edge);
  private final Homomorphism<Element> head = CATEGORY.morphism(node, edge, any -> Local.named("b"));
  private final Homomorphism<Element> fold = CATEGORY.morphism(edge, loop, any -> Local.named("a"));
  private final Homomorphism<Element> onNode = CATEGORY.identity(node);
  private final Homomorphism<Element> onEdge = CATEGORY.identity(edge);

  private static void assertRefused(String phrase, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(phrase);
  }

  @Test
  void aUniversalMapRefusesLegsThatDoNotFit() {
    var sum = CATEGORY.coproduct(Vector.of(node, node)).get();
    assertRefused("1 legs for 2 parts", () -> sum.copair(edge, Vector.of(tail)));
    assertRefused("leg 1 does not start", () -> sum.copair(edge, Vector.of(tail, onEdge)));
    assertRefused("leg 1 ends elsewhere", () -> sum.copair(edge, Vector.of(tail, onNode)));
    assertRefused("commute", () -> CATEGORY.pushout(tail, head).get().mediate(onEdge, onEdge));
    assertRefused("commute", () -> CATEGORY.pullback(onEdge, onEdge).mediate(tail, head));
    for (var misplaced : List.of(new Colimit.Edge<>(0, tail, 0), new Colimit.Edge<>(1, tail, 1))) {
      assertRefused(
          "does not go from", () -> CATEGORY.colimit(Vector.of(node, edge), Vector.of(misplaced)));
    }
  }

  @Test
  void arrowsThatDoNotMeetMakeNoDiagram() {
    assertRefused("same object", () -> Cospan.of(CATEGORY, tail, fold));
    assertRefused("same object", () -> Span.of(CATEGORY, tail, fold));
    assertRefused("needs a conflict", () -> new Obstruction(Vector.empty()));
    var coslice = Coslice.under(CATEGORY, node);
    assertRefused("coslice's object", () -> coslice.identity(fold));
    assertRefused(
        "does not start", () -> coslice.andThen(coslice.identity(tail), coslice.identity(head)));
    assertThat(coslice.triangle(tail, fold)).isNotEqualTo(coslice.triangle(head, fold));
  }

  @Test
  void aSliceKeepsTypesAndConditions() {
    var slice = Slice.over(CATEGORY, edge);
    assertThat(slice.arrow(tail, tail, onEdge).morphism()).isEqualTo(tail);
    assertRefused("does not keep types", () -> slice.arrow(head, tail, onEdge));
    assertRefused("does not keep types", () -> slice.arrow(fold, onEdge, fold));
    assertRefused(
        "does not start", () -> slice.andThen(slice.identity(tail), slice.identity(head)));
    assertRefused("same object", () -> slice.pushout(slice.identity(tail), slice.identity(head)));

    var data = MODEL.syntax().graph("e(a, b) N(c) N(d)");
    var typing =
        CATEGORY.morphism(
            data,
            edge,
            Map.of(Local.named("c"), Local.named("a"), Local.named("d"), Local.named("a")));
    var lonely = slice.typed(Rule.of(CATEGORY, onNode, onNode).when(Condition.absent(tail)), tail);
    assertThat(Poim.in(slice).matches(lonely, typing).count()).isEqualTo(2);
    assertThat(slice.isOfMode(slice.identity(typing), MatchMode.INJECTIVE)).isTrue();
    assertThat(slice.isOfMode(slice.arrow(typing, typing, onEdge), MatchMode.INJECTIVE)).isFalse();
  }

  @Test
  void rulesAreEqualWhenAllTheirPartsAre() {
    var rule = Rule.of(CATEGORY, tail, head);
    assertThat(rule)
        .isEqualTo(Rule.of(CATEGORY, tail, head))
        .hasSameHashCodeAs(Rule.of(CATEGORY, tail, head))
        .isNotIn(
            Rule.of(CATEGORY, tail, tail),
            Rule.of(CATEGORY, head, head),
            rule.named("other"),
            rule.matching(MatchMode.INJECTIVE));
    assertThat(Span.of(CATEGORY, tail, head))
        .isEqualTo(Span.of(CATEGORY, tail, head))
        .isNotIn(Span.of(CATEGORY, tail, tail), Span.of(CATEGORY, head, head));
  }

  /** A model that gives only the search itself, and its images. */
  private static final class Bare
      implements Matching<Structure<Element>, Homomorphism<Element>>,
          Images<Structure<Element>, Homomorphism<Element>> {
    @Override
    public Matches<Homomorphism<Element>> matches(
        Structure<Element> pattern, Structure<Element> data) {
      return Matches.of(CATEGORY.matches(pattern, data));
    }

    @Override
    public Structure<Element> source(Homomorphism<Element> f) {
      return f.source();
    }

    @Override
    public Structure<Element> target(Homomorphism<Element> f) {
      return f.target();
    }

    @Override
    public Homomorphism<Element> identity(Structure<Element> object) {
      return CATEGORY.identity(object);
    }

    @Override
    public Homomorphism<Element> andThen(Homomorphism<Element> f, Homomorphism<Element> g) {
      return CATEGORY.andThen(f, g);
    }

    @Override
    public Image<Structure<Element>, Homomorphism<Element>> image(Homomorphism<Element> f) {
      return CATEGORY.image(f);
    }

    @Override
    public boolean isEmbedding(Homomorphism<Element> f) {
      return CATEGORY.isEmbedding(f);
    }

    @Override
    public Option<Homomorphism<Element>> corestrict(
        Homomorphism<Element> f, Homomorphism<Element> embedding) {
      return CATEGORY.corestrict(f, embedding);
    }
  }

  @Test
  void aBareMatcherGetsModesTestsAndRandomMatches() {
    var bare = new Bare();
    var data = MODEL.syntax().graph("e(a, a) e(a, b) e(b, c)");
    assertThat(bare.isOfMode(fold, MatchMode.HOMOMORPHIC)).isTrue();
    assertThat(bare.matches(edge, data, Condition.mode(MatchMode.INJECTIVE)).count()).isEqualTo(2);
    assertThat(
            bare.matches(edge, data, Condition.test("a loop", match -> !match.isInjective()))
                .count())
        .isOne();
    Random random = new Random(1);
    assertThat(Vector.fill(50, () -> bare.matches(edge, data).random(random).get()).toSet())
        .hasSize(3);
    assertThat(bare.matches(loop, edge).random(random)).isEmpty();
  }

  @Test
  void limitsMayBeZeroButNotLess() {
    var chase = Chase.of(CATEGORY, List.of(Rule.of(CATEGORY, onNode, onNode)));
    assertThat(chase.withMaxRounds(0).withMaxSize(0).run(edge).result()).isEqualTo(edge);
    assertRefused("negative", () -> chase.withMaxRounds(-1));
    var grow = SpanRule.of(CATEGORY, onNode, tail);
    assertThat(Rewriter.in(CATEGORY, Semantics.DPO).run(Strategy.once(grow).times(0), node))
        .contains(node);
    assertRefused("-1 times", () -> Strategy.once(grow).times(-1));
    assertThat(StateSpace.explore(CATEGORY, Semantics.DPO, List.of(grow), node, 1, 0).states())
        .hasSize(1);
    assertRefused(
        "allow the start",
        () -> StateSpace.explore(CATEGORY, Semantics.DPO, List.of(grow), node, 0, 0));
  }
}
