package dev.poim.structures.internal.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Obstruction;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import io.vavr.control.Either;
import java.util.HashMap;
import java.util.Map;

/** Graphs and arrows in a line each. In an arrow, a name with a capital is a string constant. */
final class Sketches {
  private static final DataModel MODEL =
      () ->
          Signature.builder("sketches")
              .values("V")
              .sort("N")
              .sort("E", "N", "N")
              .sort("Chain", "N", "Chain")
              .relation("near", "N", "N")
              .relation("has", "N", "V")
              .partialFunction("next", "N", "N")
              .build();
  static final StructureCategory<Element, Structure<Element>> CATEGORY = MODEL.category();

  private Sketches() {}

  static Structure<Element> graph(String facts) {
    return MODEL.syntax().graph(facts);
  }

  /** Each move is as in {@code x>a}; the other elements stay. */
  static Homomorphism<Element> arrow(String source, String target, String... moves) {
    Map<Element, Element> map = new HashMap<>();
    for (String move : moves) {
      String image = move.substring(move.indexOf('>') + 1);
      map.put(
          Local.named(move.substring(0, move.indexOf('>'))),
          Character.isUpperCase(image.charAt(0)) ? Value.of(image) : Local.named(image));
    }
    return CATEGORY.morphism(graph(source), graph(target), map);
  }

  /** There is one conflict, with a phrase in its reason, that names just these elements. */
  static void assertConflict(Either<Obstruction, ?> outcome, String phrase, String... names) {
    assertThat(outcome.getLeft().conflicts()).hasSize(1);
    Obstruction.Conflict conflict = outcome.getLeft().conflicts().head();
    assertThat(conflict.reason()).contains(phrase);
    assertThat(conflict.elements().map(Object::toString)).containsExactly(names);
  }
}
