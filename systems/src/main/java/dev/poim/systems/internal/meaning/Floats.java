package dev.poim.systems.internal.meaning;

import dev.poim.structures.Fact;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import java.util.List;

/**
 * The floats of a system. It has one zero: -0.0 is equal to 0.0 in a test, so it must be the same
 * in a pattern, a function and a state.
 */
final class Floats {
  private static final Value NEGATIVE_ZERO = Value.of(-0.0);
  private static final Value NOT_A_NUMBER = Value.of(Double.NaN);

  private Floats() {}

  static Element withOneZero(Element element) {
    if (element instanceof Value value
        && value.get() instanceof List<?> list
        && list.contains(-0.0)) {
      return Value.of(list.stream().map(item -> item.equals(-0.0) ? (Object) 0.0 : item).toList());
    }
    return NEGATIVE_ZERO.equals(element) ? Value.of(0.0) : element;
  }

  /** A graph that was not read as text. */
  static Structure<Element> withOneZero(Structure<Element> graph) {
    if (!graph.hasElement(NEGATIVE_ZERO)) {
      return graph;
    }
    Structure.Builder<Element> builder = Structure.builder(graph.signature(), graph.attributes());
    for (Fact<Element> fact : graph.facts()) {
      builder.add(new Fact<>(fact.relation(), fact.arguments().map(Floats::withOneZero)));
    }
    return builder.build();
  }

  /** It loses to every number, in {@code min} and in {@code max}. */
  static boolean isNaN(Element element) {
    return NOT_A_NUMBER.equals(element);
  }
}
