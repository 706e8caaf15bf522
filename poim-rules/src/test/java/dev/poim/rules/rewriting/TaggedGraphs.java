package dev.poim.rules.rewriting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Obstruction;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import io.vavr.control.Either;

/** Multigraphs with a tag on some nodes and a plain relation, and short ways to rewrite them. */
final class TaggedGraphs {
  static final DataModel GRAPHS =
      () ->
          Signature.builder("graphs")
              .values("V")
              .sort("N")
              .sort("E", "N", "N")
              .partialFunction("tag", "N", "V")
              .relation("near", "N", "N")
              .descriptions("tag")
              .build();
  static final StructureCategory<Element, Structure<Element>> CATEGORY = GRAPHS.category();

  static Structure<Element> graph(String text) {
    return GRAPHS.syntax().graph(text);
  }

  static SpanRule<Structure<Element>, Homomorphism<Element>> rule(String text) {
    return SpanRule.of(GRAPHS.syntax().update(text));
  }

  static Rewriter<Structure<Element>, Homomorphism<Element>> under(Semantics semantics) {
    return Rewriter.in(CATEGORY, semantics);
  }

  static Either<Obstruction, Structure<Element>> first(
      Semantics semantics, SpanRule<Structure<Element>, Homomorphism<Element>> rule, String data) {
    return under(semantics)
        .step(rule, under(semantics).matches(rule, graph(data)).first().get())
        .map(Derivation::result);
  }

  static void assertLike(Structure<Element> actual, String expected) {
    assertThat(CATEGORY.isomorphism(actual, graph(expected)).isRight())
        .as("%s is not like %s", actual, expected)
        .isTrue();
  }

  private TaggedGraphs() {}
}
