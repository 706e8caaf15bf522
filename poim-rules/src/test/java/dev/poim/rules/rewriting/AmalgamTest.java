package dev.poim.rules.rewriting;

import static dev.poim.rules.rewriting.TaggedGraphs.CATEGORY;
import static dev.poim.rules.rewriting.TaggedGraphs.assertLike;
import static dev.poim.rules.rewriting.TaggedGraphs.graph;
import static dev.poim.rules.rewriting.TaggedGraphs.under;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.InnerRule.Quantifier;
import dev.poim.category.Span;
import dev.poim.structures.Edit;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The amalgamation of spans by colimits, against known results and against nested edits. */
class AmalgamTest {
  /** One rule, as the facts that it keeps, deletes and creates. */
  private record Level(Seq<String> kept, Seq<String> deleted, Seq<String> created) {
    static Level of(String kept, String deleted, String created) {
      return new Level(Vector.of(kept), Vector.of(deleted), Vector.of(created));
    }

    Level plus(Level more) {
      return new Level(
          kept.appendAll(more.kept),
          deleted.appendAll(more.deleted),
          created.appendAll(more.created));
    }

    Structure<Element> left() {
      return graph(kept.appendAll(deleted).mkString(" "));
    }

    Structure<Element> middle() {
      return graph(kept.mkString(" "));
    }

    Structure<Element> right() {
      return graph(kept.appendAll(created).mkString(" "));
    }

    Amalgam<Structure<Element>, Homomorphism<Element>> amalgam() {
      return Amalgam.of(
          CATEGORY,
          Span.of(
              CATEGORY,
              CATEGORY.inclusion(middle(), left()),
              CATEGORY.inclusion(middle(), right())),
          Condition.always());
    }

    Amalgam.Subrule<Homomorphism<Element>> into(Level inner) {
      return new Amalgam.Subrule<>(
          CATEGORY.inclusion(left(), inner.left()),
          CATEGORY.inclusion(middle(), inner.middle()),
          CATEGORY.inclusion(right(), inner.right()));
    }

    Edit<Element, Structure<Element>> edit() {
      return CATEGORY.edit(left(), right());
    }
  }

  @Test
  void whatTheOuterRuleMakesIsSharedByAllTheCopies() {
    Level outer = Level.of("N(x)", "", "N(hub)");
    Level inner = outer.plus(Level.of("N(y)", "near(x, y)", "E(e, hub, y)"));
    var rule =
        SpanRule.of(outer.amalgam().nesting(Quantifier.EACH, outer.into(inner), inner.amalgam()));
    assertLike(
        TaggedGraphs.first(Semantics.DPO, rule, "near(a, b) near(a, c)").get(),
        "N(a) E(e, h, b) E(f, h, c)");
  }

  @Test
  void arrowsThatDoNotCommuteAreRefused() {
    Level outer = Level.of("N(x)", "", "");
    Level inner = outer.plus(Level.of("N(y)", "", ""));
    var straight = outer.into(inner);
    var crooked =
        CATEGORY.morphism(outer.left(), inner.left(), any -> inner.left().elements().get(1));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                outer
                    .amalgam()
                    .nesting(
                        Quantifier.EACH,
                        new Amalgam.Subrule<>(crooked, straight.middle(), straight.right()),
                        inner.amalgam()))
        .withMessageContaining("no subrule");
  }

  @ParameterizedTest
  @EnumSource(Semantics.class)
  void itTakesTheStepsThatNestedEditsTake(Semantics semantics) {
    Random random = new Random(1987);
    var rewriter = under(semantics);
    int taken = 0;
    int obstructed = 0;
    for (int round = 0; round < 60; round++) {
      Level outer = level(random, 0);
      Level middle = outer.plus(level(random, 1));
      Level inner = middle.plus(level(random, 2));
      Quantifier first = random.nextBoolean() ? Quantifier.EACH : Quantifier.ONE;
      Quantifier second = random.nextBoolean() ? Quantifier.EACH : Quantifier.ONE;
      boolean isDeep = random.nextInt(3) == 0;
      var byColimits =
          SpanRule.of(
              outer
                  .amalgam()
                  .nesting(
                      first,
                      outer.into(middle),
                      isDeep
                          ? middle.amalgam().nesting(second, middle.into(inner), inner.amalgam())
                          : middle.amalgam()));
      var byEdits =
          SpanRule.of(
              outer
                  .edit()
                  .nesting(
                      first,
                      outer.into(middle).left(),
                      isDeep
                          ? middle.edit().nesting(second, middle.into(inner).left(), inner.edit())
                          : middle.edit()));
      Structure<Element> data = data(random);
      for (var match : rewriter.matches(byColimits, data)) {
        for (var occurrence :
            Vector.ofAll(Iterables.limit(rewriter.occurrences(byColimits, match), 3))) {
          var expected = rewriter.stepAt(byColimits, occurrence).map(Derivation::result);
          var found = rewriter.stepAt(byEdits, occurrence).map(Derivation::result);
          assertThat(
                  expected.isRight()
                      ? found.isRight()
                          && CATEGORY.isomorphism(expected.get(), found.get()).isRight()
                      : found.isLeft())
              .as(
                  "%s%n%s %s%n%s %s%nin %s at %s%ngives %s%nand %s",
                  outer,
                  first,
                  middle,
                  second,
                  isDeep ? inner : "",
                  data,
                  occurrence,
                  expected,
                  found)
              .isTrue();
          taken += expected.isRight() ? 1 : 0;
          obstructed += expected.isLeft() ? 1 : 0;
        }
      }
    }
    assertThat(taken).isGreaterThan(40);
    if (semantics != Semantics.SPO) {
      assertThat(obstructed).isPositive();
    }
  }

  /** A node that stays, perhaps joined to that of the level before, and things around it. */
  private static Level level(Random random, int depth) {
    String x = "x" + depth;
    String before = "x" + Math.max(0, depth - 1);
    Seq<String> kept = Vector.of("N(" + x + ")");
    Seq<String> deleted = Vector.empty();
    String link =
        random.nextBoolean()
            ? "near(%s, %s)".formatted(before, x)
            : "E(e%d, %s, %s)".formatted(depth, before, x);
    if (depth > 0 && random.nextBoolean()) {
      kept = kept.append(link);
    } else if (depth > 0) {
      deleted = deleted.append(link);
    }
    if (random.nextInt(4) == 0) {
      deleted = deleted.append("E(d%d, %s, gone%1$d)".formatted(depth, x));
    }
    Seq<String> created =
        Vector.of(
                "near(%s, %s)".formatted(x, before),
                "E(f%d, %s, made%1$d)".formatted(depth, x),
                "E(g%d, %s, x0)".formatted(depth, x))
            .filter(fact -> random.nextInt(3) == 0);
    return new Level(kept, deleted, created);
  }

  private static Structure<Element> data(Random random) {
    return graph(
        Vector.tabulate(
                5,
                i ->
                    (random.nextBoolean() ? "near(n%2$d, n%3$d)" : "E(e%d, n%d, n%d)")
                        .formatted(i, random.nextInt(4), random.nextInt(4)))
            .mkString(" "));
  }
}
