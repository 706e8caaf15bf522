package dev.poim.cypher.internal.plan;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import dev.poim.structures.internal.algebra.Elements;
import dev.poim.structures.internal.algebra.Expansion;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.structures.internal.algebra.Path;
import dev.poim.structures.internal.algebra.PreparedQuery;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A variable-length edge. Where only its ends matter it is the algebra's reachability. Otherwise it
 * is a depth-first search that repeats no edge, and each step of that is a prepared query.
 */
final class WalkCompiler {
  private final RowPlan plan;
  private final Clause.Edge edge;
  private final Clause.Walk walk;
  private final boolean fromLeft;
  private final boolean endIsBound;
  private final int near;
  private final int far;
  private final int id;
  private final Operator step;

  WalkCompiler(RowPlan plan, Clause.Edge edge, boolean fromLeft, boolean endIsBound) {
    if (plan.execution.calculus != Calculus.DIRECT) {
      throw new Failure(
          "a variable-length relationship is no basic query, so only --calculus direct can run it");
    }
    this.plan = plan;
    this.edge = edge;
    this.walk = edge.walk().get();
    this.fromLeft = fromLeft;
    this.endIsBound = endIsBound;
    this.near = plan.variable("near", CellCodec.Kind.NODE);
    this.far = plan.variable("far", CellCodec.Kind.NODE);
    this.id = plan.declare(walk.step(), CellCodec.Kind.EDGE);
    this.step = plan.edgeAtom(edge, id, fromLeft ? near : far, fromLeft ? far : near);
  }

  void compile(boolean keepsEdges, boolean ignoresRepeats) {
    int startSlot = fromLeft ? edge.left() : edge.right();
    int endSlot = fromLeft ? edge.right() : edge.left();
    int start = plan.anchor(startSlot, CellCodec.Kind.NODE);
    int end =
        endIsBound
            ? plan.anchor(endSlot, CellCodec.Kind.NODE)
            : plan.declare(endSlot, CellCodec.Kind.NODE);
    boolean isFiltered =
        walk.filter()
            .contains(part -> !(part instanceof Expression.Constant) && !part.isCall("and"));
    // A directed walk that repeats an edge can be cut short to one that does not.
    if (ignoresRepeats
        && !keepsEdges
        && !isFiltered
        && edge.direction() != Clause.Direction.EITHER
        && walk.least() <= 1
        && walk.most() == Long.MAX_VALUE) {
      plan.then(plan.algebra.reach(start, path(), end));
      return;
    }
    Formulas.Reading filter =
        plan.formulas.reading(
            plan.formulas.text(walk.filter()),
            walk.filter().reads(),
            () -> {
              Function<Object[], Object> test = plan.execution.compile(walk.filter());
              return row -> Values.isTrue(test.apply(row));
            });
    // The filter's arguments come first. The step's own is filled in for each edge.
    int[] terms =
        Ints.concat(filter.variables(), endIsBound ? new int[] {start, end} : new int[] {start});
    int[] read = Arrays.stream(terms).filter(term -> term >= 0 && term != id).distinct().toArray();
    int[] made =
        Ints.concat(
            endIsBound ? new int[0] : new int[] {end},
            keepsEdges ? new int[] {plan.declare(edge.slot(), CellCodec.Kind.ANY)} : new int[0]);
    Supplier<PreparedQuery> steps =
        plan.algebra.prepare(step, new int[] {near}, new int[] {id, far}, true);
    plan.rows =
        plan.rows.expand(
            () ->
                "walk from %s to %s along %d%s edges%s"
                    .formatted(
                        plan.execution.nameOf(startSlot),
                        plan.execution.nameOf(endSlot),
                        walk.least(),
                        walk.most() == Long.MAX_VALUE ? " or more" : " to " + walk.most(),
                        edge.types().isEmpty() ? "" : edge.types().mkString(" :", "|", "")),
            read,
            made,
            () ->
                new Trails(
                    terms,
                    read,
                    steps.get(),
                    isFiltered ? filter.function().get() : null,
                    keepsEdges));
  }

  private Path path() {
    return new Path(
        step,
        near,
        far,
        walk.least() == 0 ? Path.Length.ZERO_OR_MORE : Path.Length.ONE_OR_MORE,
        Option.when(walk.least() == 0, () -> node -> plan.algebra.atom(PropertyGraph.NODE, node)));
  }

  /** A step that is still to be tried, after a trail of some length. */
  private record Step(int edge, int node, int length) {}

  /** The search on one thread. */
  private final class Trails implements Expansion {
    private final int[] terms;
    private final int[] read;
    private final int[] values;
    private final PreparedQuery steps;
    private final @Nullable Function<int[], Object> filter;
    private final boolean keepsEdges;

    /** The edges of the current trail. */
    private final List<Integer> taken = new ArrayList<>();

    private final Set<Integer> used = new HashSet<>();
    private final Deque<Step> pending = new ArrayDeque<>();

    Trails(
        int[] terms,
        int[] read,
        PreparedQuery steps,
        @Nullable Function<int[], Object> filter,
        boolean keepsEdges) {
      this.terms = terms;
      this.read = read;
      this.values = new int[terms.length];
      this.steps = steps;
      this.filter = filter;
      this.keepsEdges = keepsEdges;
    }

    @Override
    public void expand(int[] arguments, Consumer<int[]> rows) {
      Arrays.setAll(
          values,
          i ->
              terms[i] < 0
                  ? ~terms[i]
                  : terms[i] == id ? Elements.UNBOUND : arguments[Ints.indexOf(read, terms[i])]);
      pending.clear();
      backTo(0);
      arrive(values[values.length - (endIsBound ? 2 : 1)], rows);
      while (!pending.isEmpty()) {
        Values.heedInterrupt();
        Step next = pending.pop();
        backTo(next.length());
        taken.add(next.edge());
        used.add(next.edge());
        arrive(next.node(), rows);
      }
    }

    private void backTo(int length) {
      while (taken.size() > length) {
        used.remove(taken.remove(taken.size() - 1));
      }
    }

    private void arrive(int node, Consumer<int[]> rows) {
      if (taken.size() >= walk.least()
          && taken.size() <= walk.most()
          && (!endIsBound || node == values[values.length - 1])) {
        int list = keepsEdges ? plan.codec.encode(edges()) : Elements.UNBOUND;
        rows.accept(endIsBound ? new int[] {list} : new int[] {node, list});
      }
      if (taken.size() < walk.most()) {
        steps.run(
            new int[] {node},
            (cells, weight) -> {
              if (!used.contains(cells[0]) && passes(cells[0])) {
                pending.push(new Step(cells[0], cells[1], taken.size()));
              }
              return true;
            });
      }
    }

    private boolean passes(int candidate) {
      if (filter == null) {
        return true;
      }
      for (int i = 0; i < terms.length; i++) {
        values[i] = terms[i] == id ? candidate : values[i];
      }
      return filter.apply(values).equals(true);
    }

    private List<Object> edges() {
      List<Object> edges =
          taken.stream().map(cell -> plan.codec.decode(cell, CellCodec.Kind.EDGE)).toList();
      return fromLeft ? edges : Lists.reverse(edges);
    }
  }
}
