package dev.poim.cypher.internal.plan;

import com.google.common.collect.Sets;
import dev.poim.cypher.internal.rules.RelationalSelect;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Values;
import dev.poim.rules.Calculus;
import dev.poim.structures.internal.algebra.Formula;
import dev.poim.structures.internal.algebra.Operator;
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
import java.util.function.IntPredicate;

/**
 * Compiles a MATCH. Its edges of fixed length go to the matcher, in as few joins as may be; a
 * variable-length edge is a walk between two of those. Each predicate runs as soon as its variables
 * are bound.
 */
public final class PatternCompiler {
  /** Planning a join costs more than the square of its size, so a long pattern takes several. */
  public static final int MOST_EDGES_OF_A_JOIN = 16;

  private final RowPlan plan;
  private final Clause.Match match;
  private final IntPredicate isReadLater;
  private final boolean ignoresRepeats;
  private final Set<Integer> unbound;
  private final List<Clause.Edge> edges;
  private final List<Integer> nodes;
  private final List<Expression> predicates;
  private final List<Clause.NamedPath> paths;

  /** {@code ignoresRepeats} tells that nobody will ask how often a row occurs. */
  PatternCompiler(
      RowPlan plan, Clause.Match match, IntPredicate isReadLater, boolean ignoresRepeats) {
    this.plan = plan;
    this.match = match;
    this.isReadLater = isReadLater;
    this.ignoresRepeats = ignoresRepeats;
    this.unbound = new HashSet<>(match.binds());
    this.edges = match.edges().toJavaList();
    this.nodes = match.nodes().toJavaList();
    this.predicates = match.predicates().reject(Expression::isRandom).toJavaList();
    this.paths = match.paths().toJavaList();
  }

  void compile() {
    Seq<Expression> random = match.predicates().filter(Expression::isRandom);
    if (!match.optional()) {
      search();
      plan.formulas.filter(random);
      return;
    }
    List<Formula> draws = new ArrayList<>();
    Operator found =
        plan.tentatively(
            () -> {
              search();
              random.forEach(test -> draws.add(plan.formulas.condition(test)));
            });
    plan.then(plan.algebra.unit().leftJoin(found, draws));
    plan.mayBeNull(match.binds());
  }

  /** Joins the rows with the matches. */
  void search() {
    while (!nodes.isEmpty() || !edges.isEmpty()) {
      Values.heedInterrupt();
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
  }

  private void addWalk(Clause.Edge edge) {
    boolean fromLeft = !nodes.contains(edge.left());
    int end = fromLeft ? edge.right() : edge.left();
    edges.remove(edge);
    boolean keepsEdges =
        isReadLater.test(edge.slot())
            || paths.stream().anyMatch(path -> path.slots().contains(edge.slot()))
            || match.predicates().exists(test -> test.readsAny(Set.of(edge.slot())));
    new WalkCompiler(plan, edge, fromLeft, !unbound.contains(end))
        .compile(keepsEdges, ignoresRepeats && !match.isRandom());
    unbound.remove(end);
    unbound.remove(edge.slot());
  }

  private void addJoin() {
    boolean isDirect = plan.execution.calculus == Calculus.DIRECT;
    // A part that a walk or a value leads to waits, so that it is looked up and not multiplied.
    boolean takesOnePart =
        !nodes.isEmpty()
            && (edges.stream().anyMatch(edge -> edge.walk().isDefined())
                || (isDirect && predicates.stream().anyMatch(this::joinsByValue)));
    Set<Integer> part =
        new LinkedHashSet<>(
            takesOnePart
                ? List.of(Collections.max(nodes, Comparator.comparingLong(this::promise)))
                : nodes);
    List<Clause.Edge> taken = new ArrayList<>();
    for (int before = -1; before < taken.size(); ) {
      before = taken.size();
      for (Clause.Edge edge : List.copyOf(edges)) {
        boolean touches =
            !takesOnePart || part.contains(edge.left()) || part.contains(edge.right());
        if (edge.walk().isEmpty()
            && touches
            && (taken.size() < MOST_EDGES_OF_A_JOIN || !isDirect)) {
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
    if (isDirect) {
      new JoinCompiler(plan, Vector.ofAll(part), Vector.ofAll(taken), unbound).compile(predicates);
    } else {
      RelationalSelect.compile(plan, Vector.ofAll(part), Vector.ofAll(taken), unbound, predicates);
    }
    unbound.removeAll(part);
    taken.forEach(edge -> unbound.remove(edge.slot()));
  }

  private boolean joinsByValue(Expression test) {
    return test.isCall("=")
        && test.parts().exists(side -> side.isCall("."))
        && test.parts().forAll(side -> side.readsAny(unbound));
  }

  private static boolean meets(Clause.Edge edge, int node) {
    return edge.left() == node || edge.right() == node;
  }

  /** A search had best start where a node is bound, or has the most said about it. */
  private long promise(int node) {
    return !unbound.contains(node)
        ? Long.MAX_VALUE
        : predicates.stream()
            .filter(test -> Sets.intersection(test.reads(), unbound).equals(Set.of(node)))
            .mapToLong(test -> test.isCall("=") ? 10 : 1)
            .sum();
  }

  private void addReady() {
    for (Clause.NamedPath path : List.copyOf(paths)) {
      if (!path.slots().exists(unbound::contains)) {
        paths.remove(path);
        unbound.remove(path.slot());
        Formulas.Reading trail =
            plan.formulas.reading(
                () -> "its path",
                path.slots().toJavaSet(),
                () -> row -> plan.execution.trail(path, row));
        plan.alias(
            path.slot(),
            plan.formulas.extend(plan.execution.nameOf(path.slot()), trail, plan.codec::encode));
      }
    }
    List<Expression> ready = new ArrayList<>();
    predicates.removeIf(test -> !test.readsAny(unbound) && ready.add(test));
    plan.formulas.filter(Vector.ofAll(ready));
  }
}
