package dev.poim.cypher.internal.run;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds a small pattern in the working graph by {@link Lookups}, as MERGE and the statements of a
 * script need between their writes. It always goes on where there are the fewest candidates.
 */
public final class LookupSearch {
  private static final int MOST_EDGES_OF_A_MATCH = 2;
  private static final int FIRST_BUDGET = 4;

  /** A way to bind more of the pattern: for each candidate, the entities of some slots. */
  private record Choice(List<Integer> slots, List<List<Object>> candidates) {}

  /** A node to find, and what gives the values of its keys. */
  private record Sought(int slot, Lookups.NodeKey key, List<Function<Object[], Object>> values) {}

  private record Check(Set<Integer> reads, Function<Object[], Object> test) {}

  private final Execution execution;
  private final Clause.Match match;

  private final List<Sought> nodes = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final Set<Integer> unbound = new HashSet<>();

  public LookupSearch(Execution execution, Clause.Match match) {
    this.execution = execution;
    this.match = match;

    for (int node : match.nodes().filter(match.binds()::contains)) {
      Map<String, Expression> keys = keysOf(match, node);
      nodes.add(
          new Sought(
              node,
              new Lookups.NodeKey(labelsOf(match, node), List.copyOf(keys.keySet())),
              keys.values().stream().map(execution::compile).toList()));
      unbound.add(node);
    }
    match.edges().forEach(edge -> unbound.add(edge.slot()));
    match.paths().forEach(path -> unbound.add(path.slot()));
    for (Expression test : match.predicates()) {
      checks.add(
          new Check(Set.copyOf(Sets.intersection(test.reads(), unbound)), execution.compile(test)));
    }
  }

  /** Is it short, with each node known, sought by a property, or next to one that is? */
  static boolean suits(Clause.Match match) {
    if (match.edges().size() > MOST_EDGES_OF_A_MATCH
        || match.isRandom()
        || match
            .edges()
            .exists(edge -> edge.walk().isDefined() || !match.binds().contains(edge.slot()))) {
      return false;
    }
    Seq<Integer> anchors =
        match
            .nodes()
            .filter(node -> !match.binds().contains(node) || !keysOf(match, node).isEmpty());
    return match
        .nodes()
        .removeAll(anchors)
        .forAll(
            node ->
                match
                    .edges()
                    .exists(
                        edge ->
                            (edge.left() == node && anchors.contains(edge.right()))
                                || (edge.right() == node && anchors.contains(edge.left()))));
  }

  private static List<String> labelsOf(Clause.Match match, int node) {
    List<String> labels = new ArrayList<>();
    for (Expression test : match.predicates()) {
      if (test.isCall("hasLabel") && isVariable(test.parts().head(), node)) {
        labels.add(test.key());
      }
    }
    return labels;
  }

  /** The properties of a node that must equal something which is known before the search. */
  private static Map<String, Expression> keysOf(Clause.Match match, int node) {
    Map<String, Expression> keys = new LinkedHashMap<>();
    for (Expression test : match.predicates()) {
      for (int side = 0; side < 2 && test.isCall("="); side++) {
        Expression property = test.parts().get(side);
        Expression value = test.parts().get(1 - side);
        if (property.isCall(".")
            && isVariable(property.parts().head(), node)
            && Collections.disjoint(match.binds(), value.reads())) {
          keys.put(property.key(), value);
        }
      }
    }
    return keys;
  }

  private static boolean isVariable(Expression expression, int slot) {
    return expression instanceof Expression.Variable variable && variable.slot() == slot;
  }

  /** Gives the row again for each match, with the pattern's slots filled. */
  public void run(Object[] row, Consumer<Object[]> next) {
    for (int node : match.nodes()) {
      if (!unbound.contains(node)
          && (row[node] == Null.NULL || !execution.working.exists(Entity.at(row[node], true)))) {
        return;
      }
    }
    if (passes(List.of(), row)) {
      extend(row, next);
    }
  }

  private void extend(Object[] row, Consumer<Object[]> next) {
    if (unbound.isEmpty()) {
      next.accept(row);
      return;
    }
    Choice choice = unbound.size() == match.paths().size() ? paths(row) : narrowest(row);
    choice.slots().forEach(unbound::remove);
    for (List<Object> candidate : choice.candidates()) {
      Values.heedInterrupt();
      for (int i = 0; i < choice.slots().size(); i++) {
        row[choice.slots().get(i)] = candidate.get(i);
      }
      if (passes(choice.slots(), row)) {
        extend(row, next);
      }
    }
    unbound.addAll(choice.slots());
  }

  /** Runs the checks that the slots which have just been bound make ready. */
  private boolean passes(List<Integer> bound, Object[] row) {
    for (Check check : checks) {
      boolean isReady =
          check.reads().isEmpty()
              ? bound.isEmpty()
              : !Collections.disjoint(check.reads(), bound)
                  && Collections.disjoint(unbound, check.reads());
      if (isReady && !Values.isTrue(check.test().apply(row))) {
        return false;
      }
    }
    return true;
  }

  private Choice paths(Object[] row) {
    return new Choice(
        match.paths().map(Clause.NamedPath::slot).asJava(),
        List.of(match.paths().<Object>map(path -> execution.trail(path, row)).asJava()));
  }

  /** All the choices get a budget that grows, so a hub is never listed if another way is short. */
  private Choice narrowest(Object[] row) {
    for (int budget = FIRST_BUDGET; ; budget = IntMath.saturatedMultiply(budget, 4)) {
      for (Clause.Edge edge : match.edges()) {
        if (unbound.contains(edge.slot())
            && !(unbound.contains(edge.left()) && unbound.contains(edge.right()))) {
          Choice choice = along(edge, row, budget);
          if (choice.candidates().size() < budget) {
            return choice;
          }
        }
      }
      for (Sought node : nodes) {
        if (unbound.contains(node.slot())) {
          List<Object> values = node.values().stream().map(value -> value.apply(row)).toList();
          List<Entity> found = execution.lookups().nodes(node.key(), values, budget);
          if (found.size() < budget) {
            return new Choice(List.of(node.slot()), Lists.transform(found, List::of));
          }
        }
      }
    }
  }

  private Choice along(Clause.Edge edge, Object[] row, int budget) {
    int near = unbound.contains(edge.left()) ? edge.right() : edge.left();
    int far = near == edge.left() ? edge.right() : edge.left();
    Element from = ((Entity) row[near]).id();
    Element to = unbound.contains(far) ? null : ((Entity) row[far]).id();
    boolean isTwoWay = edge.direction() == Clause.Direction.EITHER;
    boolean leaves = (edge.direction() == Clause.Direction.RIGHT) == (near == edge.left());
    // A loop reads the same both ways, and counts once.
    Map<Element, Element> ends = new LinkedHashMap<>();
    for (Option<String> type :
        edge.types().isEmpty()
            ? List.of(Option.<String>none())
            : edge.types().map(Option::some).asJava()) {
      if (isTwoWay || leaves) {
        execution
            .lookups()
            .edges(from, type.getOrNull(), to, budget)
            .forEach(found -> ends.put(found.id(), found.target()));
      }
      if (isTwoWay || !leaves) {
        execution
            .lookups()
            .edges(to, type.getOrNull(), from, budget)
            .forEach(found -> ends.put(found.id(), found.source()));
      }
    }
    List<List<Object>> candidates = new ArrayList<>();
    ends.forEach(
        (id, end) -> candidates.add(List.of(new Entity(id, false), new Entity(end, true))));
    return new Choice(to == null ? List.of(edge.slot(), far) : List.of(edge.slot()), candidates);
  }
}
