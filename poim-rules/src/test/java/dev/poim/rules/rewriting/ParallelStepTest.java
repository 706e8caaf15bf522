package dev.poim.rules.rewriting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Obstruction;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the semantics differ over all the matches at once. */
class ParallelStepTest {
  private static final DataModel MODEL =
      () ->
          Signature.builder("digraph")
              .sort("N")
              .relation("e", "N", "N")
              .relation("next", "N", "N")
              .build();

  private static Either<Obstruction, Structure<Element>> step(
      Semantics semantics, SpanRule<Structure<Element>, Homomorphism<Element>> rule, String data) {
    return Rewriter.in(MODEL.category(), semantics)
        .parallelStep(rule, MODEL.syntax().graph(data))
        .map(Derivation::result);
  }

  @ParameterizedTest
  @CsvSource({"DPO, false", "MPOC_PO, false", "SPO, true", "SQPO, true"})
  void anEdgeThatOneMatchMakesToWhatAnotherDeletesDangles(Semantics semantics, boolean isDropped) {
    var rule =
        SpanRule.of(
            MODEL
                .syntax()
                .update("match { next(x, y) } delete { next(x, y) N(x) } create { e(y, z) }"));
    var result = step(semantics, rule, "next(a, b) next(b, c)");
    if (isDropped) {
      assertThat(result.get().facts("e")).hasSize(1);
    } else {
      assertThat(result.getLeft().toString()).contains("dangling");
    }
  }

  @Test
  void onlySqpoClonesEveryMatch() {
    var category = MODEL.category();
    var two = MODEL.syntax().graph("N(x) N(copy)");
    var clone =
        SpanRule.of(
            category,
            category.morphism(two, MODEL.syntax().graph("N(x)"), any -> Local.named("x")),
            category.identity(two));
    assertThat(step(Semantics.SQPO, clone, "e(a, b)").get().facts("e")).hasSize(4);
    assertThat(step(Semantics.SPO, clone, "e(a, b)").getLeft().toString()).contains("only SqPO");
  }
}
