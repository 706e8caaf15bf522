package dev.poim.cypher.internal.plan;

import com.google.common.collect.Maps;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.internal.algebra.Operator;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the predicates of a join that its other parts imply, so that the matcher need not test
 * them: a label that every end of some type has, and two edges that cannot be one.
 *
 * <p>What it asks of the graph costs a pass over the edges of a type, and is kept with the graph's
 * indexes. So it asks only for a query that is going to read those edges anyway.
 */
final class Implications {
  private record AllHave(String type, boolean atSource, String label) {}

  private record HasLoop(String type) {}

  private final RowPlan plan;
  private final Map<Integer, Clause.Edge> edges;

  /** The pairs of slots that a predicate keeps apart. */
  private final Set<Set<Integer>> different = new HashSet<>();

  Implications(RowPlan plan, Seq<Clause.Edge> edges, List<Expression> predicates) {
    this.plan = plan;
    this.edges = Maps.uniqueIndex(edges.distinctBy(Clause.Edge::slot), Clause.Edge::slot);
    predicates.stream()
        .filter(Implications::separates)
        .forEach(test -> different.add(test.reads()));
  }

  private static boolean separates(Expression test) {
    return test.isCall("<>") && test.parts().forAll(Expression.Variable.class::isInstance);
  }

  boolean holds(Expression test) {
    if (test.isCall("hasLabel") && test.parts().head() instanceof Expression.Variable node) {
      String label = test.key();
      return edges.values().stream().anyMatch(edge -> gives(edge, node.slot(), label));
    }
    Seq<Clause.Edge> pair =
        separates(test)
            ? Vector.ofAll(test.reads()).flatMap(slot -> Option.of(edges.get(slot)))
            : Vector.empty();
    return pair.size() == 2 && areApart(pair.get(0), pair.get(1));
  }

  private boolean gives(Clause.Edge edge, int node, String label) {
    if (edge.direction() == Clause.Direction.EITHER) {
      return (edge.left() == node || edge.right() == node)
          && allHave(edge, true, label)
          && allHave(edge, false, label);
    }
    return (source(edge) == node && allHave(edge, true, label))
        || (target(edge) == node && allHave(edge, false, label));
  }

  /** One edge has one source and one target, however an undirected pattern reads it. */
  private boolean areApart(Clause.Edge first, Clause.Edge second) {
    boolean mayTurn =
        first.direction() == Clause.Direction.EITHER
            || second.direction() == Clause.Direction.EITHER;
    return (differ(source(first), source(second)) || differ(target(first), target(second)))
        && (!mayTurn
            || differ(source(first), target(second))
            || differ(target(first), source(second)));
  }

  private boolean differ(int node, int other) {
    return node != other
        && (different.contains(Set.of(node, other))
            || edges.values().stream()
                .anyMatch(
                    edge ->
                        ((edge.left() == node && edge.right() == other)
                                || (edge.left() == other && edge.right() == node))
                            && forAllTypes(edge, type -> !hasLoop(type))));
  }

  private static int source(Clause.Edge edge) {
    return edge.direction() == Clause.Direction.LEFT ? edge.right() : edge.left();
  }

  private static int target(Clause.Edge edge) {
    return edge.direction() == Clause.Direction.LEFT ? edge.left() : edge.right();
  }

  private boolean forAllTypes(Clause.Edge edge, Predicate<String> test) {
    return !plan.isAnchored && !edge.types().isEmpty() && edge.types().forAll(test);
  }

  private boolean allHave(Clause.Edge edge, boolean atSource, String label) {
    return forAllTypes(
        edge,
        type ->
            plan.algebra.remembered(
                new AllHave(type, atSource, label),
                () -> {
                  int end = plan.algebra.variable("end");
                  int other = plan.algebra.variable("other");
                  return !plan.algebra.holds(
                      edgesOf(type, atSource ? end : other, atSource ? other : end)
                          .distinct(end)
                          .minus(plan.labelAtom(end, label)));
                }));
  }

  private boolean hasLoop(String type) {
    return plan.algebra.remembered(
        new HasLoop(type),
        () -> {
          int node = plan.algebra.variable("node");
          return plan.algebra.holds(edgesOf(type, node, node));
        });
  }

  private Operator edgesOf(String type, int source, int target) {
    return plan.algebra.atom(
        PropertyGraph.EDGE, plan.algebra.variable("edge"), source, plan.symbol(type), target);
  }
}
