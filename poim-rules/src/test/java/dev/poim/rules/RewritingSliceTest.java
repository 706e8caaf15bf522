package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.poim.category.Span;
import dev.poim.laws.Laws;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.control.Either;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Bipartite graphs, as the slice over two nodes that point at each other. */
class RewritingSliceTest extends SmallArrows {
  private final Structure<Element> schema = MODEL.syntax().graph("e(p, t) e(t, p)");
  private final RewritingSlice<Structure<Element>, Homomorphism<Element>> slice =
      RewritingSlice.of(CATEGORY, schema);

  /** A node's first letter is its type. */
  private Homomorphism<Element> typing(Structure<Element> graph) {
    return CATEGORY.morphism(
        graph, schema, element -> Local.named(element.toString().substring(0, 1)));
  }

  private Homomorphism<Element> typed(String facts) {
    return typing(MODEL.syntax().graph(facts));
  }

  private void assertLike(Homomorphism<Element> found, String expected) {
    assertThat(slice.matches(found, typed(expected)).toSeq().exists(slice::isEmbedding))
        .as("%s", found)
        .isTrue();
    assertThat(found.source().size()).isEqualTo(typed(expected).source().size());
  }

  @TestFactory
  Stream<DynamicTest> itObeysTheLaws() {
    var all = Laws.of(slice, slice.samples(MODEL.samples())).withTries(40).all();
    assertThat(all.map(Object::toString)).anyMatch(name -> name.startsWith("pullback complement"));
    return all.toJavaStream().map(law -> dynamicTest(law.name(), law::check));
  }

  @Test
  void aTypedRuleDeletesOnlyItsTypeUnderEachSemantics() {
    var drop = SpanRule.of(MODEL.syntax().update("match { N(t) } delete { N(t) }"));
    var rule = slice.typed(drop, typing(drop.pattern()));
    var data = typed("e(p1, t1) N(p2) N(t2)");
    assertLike(
        Rewriter.in(slice, Semantics.DPO).run(Strategy.once(rule).repeat(9), data).get(),
        "e(p1, t1) N(p2)");
    assertLike(
        Rewriter.in(slice, Semantics.MPOC_PO).run(Strategy.once(rule).repeat(9), data).get(),
        "e(p1, t1) N(p2)");
    assertLike(
        Rewriter.in(slice, Semantics.SQPO).run(Strategy.once(rule).repeat(9), data).get(),
        "N(p1) N(p2)");
    assertLike(
        Rewriter.in(slice, Semantics.SPO).parallelStep(rule, data).get().result(), "N(p1) N(p2)");
  }

  @Test
  void aCloneHasTheTypeOfItsOriginal() {
    var two = MODEL.syntax().graph("N(p) N(p2)");
    var one = MODEL.syntax().graph("N(p)");
    var span =
        Span.of(
            CATEGORY, CATEGORY.morphism(two, one, any -> Local.named("p")), CATEGORY.identity(two));
    var rule = slice.typed(SpanRule.of(span).under(Semantics.SQPO), typing(one), typing(two));
    assertLike(
        Rewriter.in(slice, Semantics.DPO)
            .run(Strategy.once(rule), typed("e(t1, p1) e(p1, t2)"))
            .get(),
        "e(t1, p1) e(p1, t2) e(t1, p2) e(p2, t2)");
    assertRefused(
        "does not keep types",
        () ->
            slice.typed(
                SpanRule.of(span),
                typed("N(p)"),
                CATEGORY.morphism(two, schema, any -> Local.named("t"))));
  }

  @Test
  void whatARuleCreatesGetsTheOnlyTypesThatFit() {
    assertLike(
        step("match { N(p) } unless { e(p, x) } create { e(p, new) }").get(),
        "e(p1, t1) e(p2, t2)");
    assertThat(step("match { N(p) } create { e(p, p) }").getLeft()).contains("no types");
    assertThat(step("match { N(p) } create { N(new) }").getLeft()).contains("several typings");
  }

  private Either<String, Homomorphism<Element>> step(String text) {
    var plain = SpanRule.of(MODEL.syntax().update(text));
    return Rewriter.in(slice, Semantics.DPO)
        .parallelStep(slice.typed(plain, typing(plain.pattern())), typed("e(p1, t1) N(p2)"))
        .bimap(Object::toString, Derivation::result);
  }
}
