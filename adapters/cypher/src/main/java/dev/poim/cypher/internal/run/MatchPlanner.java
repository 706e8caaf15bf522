package dev.poim.cypher.internal.run;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Null;
import dev.poim.rules.Calculus;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Plans a MATCH. Its edges of fixed length go to the engine, in as few joins as may be; a
 * variable-length edge is a walk between two of those. Each predicate runs as soon as its variables
 * are bound.
 */
final class MatchPlanner {
  /** Planning a join costs more than the square of its size, so a long pattern takes several. */
  static final int MOST_EDGES_OF_A_JOIN = 16;

  private final Execution execution;
  private final Set<Integer> unbound;
  private final List<Clause.Edge> edges;
  private final List<Integer> nodes;
  private final List<Expression> predicates;
  private final List<Clause.NamedPath> paths;

  /**
   * Each makes its stage from the slots that later stages read, and adds those that it reads
   * itself.
   */
  private final List<BiFunction<Set<Integer>, Stage, Stage>> steps = new ArrayList<>();

  private MatchPlanner(Execution execution, Clause.Match match) {
    this.execution = execution;
    this.unbound = new HashSet<>(match.binds());
    this.edges = match.edges().toJavaList();
    this.nodes = match.nodes().toJavaList();
    this.predicates = match.predicates().reject(Expression::isRandom).toJavaList();
    this.paths = match.paths().toJavaList();
  }

  static Stage stage(Execution execution, Clause.Match match, Set<Integer> live, Stage next) {

    if (!match.optional()) {
      return search(execution, match, live, next);
    }
    boolean[] found = new boolean[1];
    Stage search =
        search(
            execution,
            match,
            live,
            (row, weight) -> {
              found[0] = true;
              return next.accept(row, weight);
            });
    int[] binds = Ints.toArray(match.binds());
    return (row, weight) -> {
      found[0] = false;
      boolean more = search.accept(row, weight);
      if (found[0]) {
        return more;
      }
      for (int slot : binds) {
        row[slot] = Null.NULL;
      }
      return next.accept(row, weight);
    };
  }

  private static Stage search(
      Execution execution, Clause.Match match, Set<Integer> live, Stage next) {
    if (!execution.working.drafts().isEmpty() && LookupStage.suits(match)) {
      live.addAll(match.reads());
      return new LookupStage(execution, match, next);
    }
    Seq<Expression> random = match.predicates().filter(Expression::isRandom);
    live.addAll(Clause.readsOf(random));
    return new MatchPlanner(execution, match)
        .plan(
            live,
            random.isEmpty()
                ? next
                : execution.oneByOne(execution.filter(new Expression.Call("and", random), next)));
  }

  private Stage plan(Set<Integer> live, Stage end) {
    while (!nodes.isEmpty() || !edges.isEmpty()) {
      Option<Clause.Edge> walk =
          Vector.ofAll(edges)
              .find(
                  edge ->
                      edge.walk().isDefined()
                          && (!nodes.contains(edge.left()) || !nodes.contains(edge.right())));
      if (walk.isDefined() && nodes.stream().allMatch(unbound::contains)) {
        addWalk(walk.get());
      } else {
        addJoin();
      }
      addReady();
    }
    Stage stage = end;
    for (BiFunction<Set<Integer>, Stage, Stage> step : Lists.reverse(steps)) {
      stage = step.apply(live, stage);
    }
    return stage;
  }

  private void addWalk(Clause.Edge edge) {
    boolean fromLeft = !nodes.contains(edge.left());
    int end = fromLeft ? edge.right() : edge.left();
    boolean endIsBound = !unbound.contains(end);
    edges.remove(edge);
    unbound.remove(end);
    unbound.remove(edge.slot());
    steps.add(
        (live, next) -> {
          live.addAll(List.of(edge.left(), edge.right()));
          return new VariableLengthStage(
              execution, edge, fromLeft, endIsBound, live.contains(edge.slot()), next);
        });
  }

  private void addJoin() {
    Set<Integer> part = new LinkedHashSet<>();
    boolean hasWalks = edges.stream().anyMatch(edge -> edge.walk().isDefined());
    part.addAll(
        hasWalks
            ? List.of(Collections.max(nodes, Comparator.comparingLong(this::promise)))
            : nodes);
    List<Clause.Edge> taken = new ArrayList<>();
    long variants = 1;
    for (int before = -1; before < taken.size(); ) {
      before = taken.size();
      for (Clause.Edge edge : List.copyOf(edges)) {
        boolean touches =
            !hasWalks
                || part.isEmpty()
                || part.contains(edge.left())
                || part.contains(edge.right());
        if (edge.walk().isEmpty()
            && touches
            && (taken.size() < MOST_EDGES_OF_A_JOIN || execution.calculus != Calculus.DIRECT)
            && (taken.isEmpty()
                || variants * PatternVariants.variants(edge) <= PatternVariants.MOST_VARIANTS)) {
          variants *= PatternVariants.variants(edge);
          edges.remove(edge);
          taken.add(edge);
          part.addAll(List.of(edge.left(), edge.right()));
        }
      }
    }
    // A node waits for its edge if that did not fit into this join.
    part.removeIf(
        node ->
            taken.stream().noneMatch(edge -> meets(edge, node))
                && edges.stream().anyMatch(edge -> edge.walk().isEmpty() && meets(edge, node)));
    nodes.removeAll(part);
    JoinStage join =
        new JoinStage(execution, Vector.ofAll(part), Vector.ofAll(taken), unbound, predicates);
    unbound.removeAll(part);
    taken.forEach(edge -> unbound.remove(edge.slot()));
    steps.add(join::into);
  }

  private static boolean meets(Clause.Edge edge, int node) {
    return edge.left() == node || edge.right() == node;
  }

  /** A search had best start where a node is bound, or has the most said about it. */
  private long promise(int node) {
    return !unbound.contains(node)
        ? Long.MAX_VALUE
        : predicates.stream()
            .filter(test -> test.reads().equals(Set.of(node)))
            .mapToLong(
                test -> test instanceof Expression.Call call && call.name().equals("=") ? 10 : 1)
            .sum();
  }

  private void addReady() {
    for (Clause.NamedPath path : List.copyOf(paths)) {
      if (!path.slots().exists(unbound::contains)) {
        paths.remove(path);
        unbound.remove(path.slot());
        steps.add(
            (live, next) -> {
              if (!live.contains(path.slot())) {
                return next;
              }
              path.slots().forEach(live::add);
              return (row, weight) -> {
                row[path.slot()] = VariableLengthStage.trail(execution, path, row);
                return next.accept(row, weight);
              };
            });
      }
    }
    List<Expression> ready = new ArrayList<>();
    predicates.removeIf(test -> !test.readsAny(unbound) && ready.add(test));
    if (!ready.isEmpty()) {
      steps.add(
          (live, next) -> {
            live.addAll(Clause.readsOf(ready));
            return execution.filter(new Expression.Call("and", Vector.ofAll(ready)), next);
          });
    }
  }
}
