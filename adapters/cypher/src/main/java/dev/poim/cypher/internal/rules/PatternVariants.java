package dev.poim.cypher.internal.rules;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import dev.poim.category.Condition;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Cypher patterns as property graphs. An undirected edge, or one with several types, gives several.
 */
public final class PatternVariants {
  static final int MOST_VARIANTS = 64;
  public static final StructureCategory<Element, PropertyGraph> CATEGORY =
      PropertyGraphs.SINGLE_VALUED.category();

  /** One way to direct and type the edges. No two have a match in common. */
  record Variant(PropertyGraph pattern, Condition<Homomorphism<Element>> condition) {}

  private PatternVariants() {}

  static Element element(int slot) {
    return Local.named("v" + slot);
  }

  static boolean areFew(Seq<Clause.Edge> edges) {
    return edges.foldLeft(
            1L,
            (all, edge) ->
                LongMath.saturatedMultiply(
                    all, Math.max(1L, edge.types().size()) * (isTwoWay(edge) ? 2 : 1)))
        <= MOST_VARIANTS;
  }

  private static boolean isTwoWay(Clause.Edge edge) {
    return edge.direction() == Clause.Direction.EITHER && edge.left() != edge.right();
  }

  public static Seq<Variant> of(
      PropertyGraph base, Seq<Integer> nodes, Seq<Clause.Edge> edges, Seq<Fact<Element>> more) {
    return Vector.ofAll(Lists.cartesianProduct(edges.map(PatternVariants::facts).toJavaList()))
        .map(
            choice -> {
              Structure.Builder<Element> pattern = base.toBuilder().addAll(choice).addAll(more);
              nodes.forEach(node -> pattern.add(PropertyGraph.NODE, element(node)));
              // A loop reads the same both ways, and counts once.
              Condition<Homomorphism<Element>> condition =
                  edges
                      .zip(choice)
                      .filter(
                          pair ->
                              isTwoWay(pair._1) && pair._2.get(1).equals(element(pair._1.right())))
                      .foldLeft(
                          Condition.always(),
                          (all, pair) ->
                              all.and(ValueTest.different(pair._2.get(1), pair._2.get(3))));
              return new Variant(CATEGORY.object(pattern.build()), condition);
            });
  }

  private static List<Fact<Element>> facts(Clause.Edge edge) {
    List<Fact<Element>> facts = new ArrayList<>();
    for (Element type :
        edge.types().isEmpty()
            ? List.<Element>of(Local.named("type" + edge.slot()))
            : edge.types().map(Symbol::new).asJava()) {
      if (edge.direction() != Clause.Direction.LEFT) {
        facts.add(
            new PropertyGraph.Edge(
                    element(edge.slot()), element(edge.left()), type, element(edge.right()))
                .fact());
      }
      if (edge.direction() == Clause.Direction.LEFT || isTwoWay(edge)) {
        facts.add(
            new PropertyGraph.Edge(
                    element(edge.slot()), element(edge.right()), type, element(edge.left()))
                .fact());
      }
    }
    return facts;
  }
}
