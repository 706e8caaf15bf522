package dev.poim.structures.internal.algebra;

import static java.util.Objects.requireNonNull;

import dev.poim.structures.internal.join.Adjacency;
import dev.poim.structures.internal.join.BlockSearch;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path, in one direction. A step that is one atom is read straight from its index.
 */
final class Neighbours {
  /** Takes the nodes that are one step from some others, on one thread. */
  interface Finder {
    /** {@code context} has the values of the correlated variables. */
    void find(int[] nodes, int from, int to, int[] context);
  }

  private final Operator step;
  private final int near;
  private final int far;
  private final int[] context;
  private final @Nullable Flow flow;
  private final @Nullable Supplier<Adjacency> index;

  Neighbours(Flow outer, Operator step, int near, int far, VariableSet context, Demand demand) {
    this.step = step;
    this.near = near;
    this.far = far;
    this.context = context.toArray();
    Match match = step.asMatch();
    if (match != null
        && match.atoms.size() == 1
        && match.conditions.isEmpty()
        && match.certain.equals(VariableSet.of(near, far))
        && Arrays.stream(match.atoms.get(0).terms).filter(term -> term >= 0).count() == 2) {
      Match.Atom atom = match.atoms.get(0);
      this.flow = null;
      this.index = () -> new Adjacency(atom.table, atom.terms, near, far);
    } else {
      VariableSet given = context.plus(near);
      this.index = null;
      this.flow =
          step.joinTo(
              outer.given(new Flow.Shape(given, given, Math.max(outer.rows, Block.CAPACITY))),
              demand.all(VariableSet.of(far), BlockSearch.Repeats.IGNORED).correlating(given));
    }
  }

  String describe() {
    return flow == null ? ", with " + step.asMatch() : ", with";
  }

  void showIn(PlanStep record) {
    if (flow != null) {
      record.runs(flow);
    }
  }

  Finder newFinder(IntConsumer found) {
    if (index != null) {
      Adjacency adjacency = index.get();
      return (nodes, from, to, unused) -> adjacency.forEachNeighbour(nodes, from, to, found);
    }
    Consumer<Block> steps =
        requireNonNull(flow)
            .feed(
                block -> {
                  int[] ends = block.column(far);
                  for (int row = 0; row < block.size; row++) {
                    found.accept(ends[row]);
                  }
                });
    Block input = new Block();
    int[][] columns = new int[context.length + 1][Block.CAPACITY];
    return (nodes, from, to, values) -> {
      input.size = to - from;
      input.set(near, columns[context.length]);
      System.arraycopy(nodes, from, columns[context.length], 0, input.size);
      for (int i = 0; i < context.length; i++) {
        Arrays.fill(columns[i], 0, input.size, values[i]);
        input.set(context[i], columns[i]);
      }
      steps.accept(input);
    };
  }
}
