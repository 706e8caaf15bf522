package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A node, an edge and a loop, with the arrows between them. */
abstract class SmallArrows {
  static final DataModel MODEL =
      () -> Signature.builder("digraph").sort("N").relation("e", "N", "N").build();
  static final StructureCategory<Element, Structure<Element>> CATEGORY = MODEL.category();

  final Structure<Element> node = MODEL.syntax().graph("N(a)");
  final Structure<Element> edge = MODEL.syntax().graph("e(a, b)");
  final Structure<Element> loop = MODEL.syntax().graph("e(a, a)");
  final Homomorphism<Element> tail = CATEGORY.inclusion(node, edge);
  final Homomorphism<Element> head = CATEGORY.morphism(node, edge, any -> Local.named("b"));
  final Homomorphism<Element> fold = CATEGORY.morphism(edge, loop, any -> Local.named("a"));
  final Homomorphism<Element> onNode = CATEGORY.identity(node);
  final Homomorphism<Element> onEdge = CATEGORY.identity(edge);

  static void assertRefused(String phrase, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(phrase);
  }
}
