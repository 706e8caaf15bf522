package dev.poim.systems.naive;

import dev.poim.structures.Fact;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Facts that no rule may match, but in the relations that the rules use. So the engine must search
 * through them, and changes its methods as it does on a large graph.
 */
final class Padding {
  private static final int LEAST_VALUE = 1000;

  private Padding() {}

  /** Ten facts for each node. */
  static String of(int nodes) {
    return IntStream.range(0, nodes)
        .mapToObj(
            i ->
                " dead(pad%1$d) a(pad%1$d) b(pad%1$d) e(pad%1$d, pad%2$d) p(pad%1$d, pad%2$d) E(padE%1$d, pad%1$d, pad%2$d) w(pad%1$d, %3$d) v(pad%1$d, %3$d) c(%3$d)"
                    .formatted(i, i / 2, LEAST_VALUE + i))
        .collect(Collectors.joining());
  }

  /** A state has other names, so its padding is told by its facts. */
  static Predicate<Fact<Element>> in(Structure<Element> graph) {
    Set<Element> dead =
        graph.facts("dead").stream().map(fact -> fact.get(0)).collect(Collectors.toSet());
    return fact ->
        !dead.isEmpty()
            && fact.arguments()
                .exists(
                    cell ->
                        cell instanceof Value value
                            ? value.as(Long.class) >= LEAST_VALUE
                            : dead.contains(cell));
  }

  static String fenceOfNode(Object variable) {
    return "unless { dead(%s) } ".formatted(variable);
  }

  static String fenceOfValue(Object variable) {
    return "where %s < %d ".formatted(variable, LEAST_VALUE);
  }
}
