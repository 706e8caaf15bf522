package dev.poim.cypher.internal.run;

import com.google.common.collect.Lists;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import dev.poim.structures.PreparedSearch;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A variable-length edge: a depth-first search that repeats no edge. Each step is a search of the
 * engine.
 */
final class VariableLengthStage implements Stage {
  private static final int FROM = 0;
  private static final int EDGE = 1;
  private static final int TO = 2;

  private final Execution execution;
  private final Clause.Edge edge;
  private final Clause.Walk walk;
  private final boolean fromLeft;
  private final boolean endIsBound;
  private final boolean keepsEdges;
  private final Stage next;
  private final Function<Object[], Object> filter;
  private final Supplier<List<PreparedSearch<Element>>> steps;

  private record Step(Entity edge, Entity node) {}

  VariableLengthStage(
      Execution execution,
      Clause.Edge edge,
      boolean fromLeft,
      boolean endIsBound,
      boolean keepsEdges,
      Stage next) {
    this.execution = execution;
    this.edge = edge;
    this.walk = edge.walk().get();
    this.fromLeft = fromLeft;
    this.endIsBound = endIsBound;
    this.keepsEdges = keepsEdges;
    this.next = next;
    this.filter = execution.compile(walk.filter());
    Clause.Edge one =
        new Clause.Edge(
            EDGE,
            fromLeft ? FROM : TO,
            fromLeft ? TO : FROM,
            edge.direction(),
            edge.types(),
            Option.none());
    this.steps =
        execution.ofGraph(
            graph ->
                PatternVariants.of(
                        PatternVariants.CATEGORY.empty(),
                        Vector.empty(),
                        Vector.of(one),
                        Vector.empty())
                    .map(
                        variant ->
                            PatternVariants.CATEGORY.prepare(
                                variant.pattern(),
                                graph,
                                variant.condition(),
                                Vector.of(PatternVariants.element(FROM)),
                                Vector.of(
                                    PatternVariants.element(EDGE), PatternVariants.element(TO))))
                    .toJavaList());
  }

  @Override
  public boolean accept(Object[] row, long weight) {
    if (execution.calculus != Calculus.DIRECT) {
      throw new Failure(
          "a variable-length relationship is no basic query, so only --calculus direct can run it");
    }
    Entity start = (Entity) row[fromLeft ? edge.left() : edge.right()];
    List<Entity> taken = new ArrayList<>();
    Set<Entity> used = new HashSet<>();
    Deque<Iterator<Step>> pending = new ArrayDeque<>(List.of(stepsFrom(start, 0, row)));
    boolean more = arrive(start, taken, row, weight);
    while (more && !pending.isEmpty()) {
      execution.tick();
      if (!pending.element().hasNext()) {
        pending.pop();
        if (!taken.isEmpty()) {
          used.remove(taken.remove(taken.size() - 1));
        }
        continue;
      }
      Step step = pending.element().next();
      if (used.add(step.edge())) {
        taken.add(step.edge());
        more = arrive(step.node(), taken, row, weight);
        pending.push(stepsFrom(step.node(), taken.size(), row));
      }
    }
    return more;
  }

  private boolean arrive(Entity node, List<Entity> taken, Object[] row, long weight) {
    int end = fromLeft ? edge.right() : edge.left();
    if (taken.size() < walk.least()
        || taken.size() > walk.most()
        || (endIsBound && !node.equals(row[end]))) {
      return true;
    }
    row[end] = node;
    if (keepsEdges) {
      row[edge.slot()] = List.copyOf(fromLeft ? taken : Lists.reverse(taken));
    }
    return next.accept(row, weight);
  }

  private Iterator<Step> stepsFrom(Entity node, int length, Object[] row) {
    List<Step> found = new ArrayList<>();
    for (PreparedSearch<Element> search :
        length < walk.most() ? steps.get() : List.<PreparedSearch<Element>>of()) {
      search.start(List.of(node.id()));
      while (search.next()) {
        Step step = new Step(new Entity(search.get(0), false), new Entity(search.get(1), true));
        row[walk.step()] = step.edge();
        if (Values.isTrue(filter.apply(row))) {
          found.add(step);
        }
      }
    }
    return found.iterator();
  }

  /** The value of a named path whose parts are bound. */
  static Entity.Trail trail(Execution execution, Clause.NamedPath path, Object[] row) {
    List<Entity> steps = new ArrayList<>(List.of((Entity) row[path.start()]));
    for (Clause.Edge part : path.edges()) {
      for (Object step :
          part.walk().isDefined() ? Values.list(row[part.slot()]) : List.of(row[part.slot()])) {
        PropertyGraph.Edge edge = execution.functions.edge(step);
        Element far =
            edge.source().equals(steps.get(steps.size() - 1).id()) ? edge.target() : edge.source();
        steps.addAll(List.of((Entity) step, new Entity(far, true)));
      }
    }
    return new Entity.Trail(steps);
  }
}
