package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.join.BlockSearch;
import dev.poim.structures.internal.store.Mapping;
import java.util.List;

/**
 * The pairs that a {@link Path} connects, each once. It searches breadth first, from whichever end
 * is known.
 */
final class Reach extends Operator {
  /** A closure is expected to reach so many times as far as one step. */
  private static final double SPREAD = 8;

  private final Path path;
  private final int from;
  private final int to;

  /**
   * The nodes as values of the path's source, of {@code from} and of {@code to}, if a path may stay
   * where it is.
   */
  private final List<Operator> nodes;

  /** Each end is a variable or, as its complement, an element. */
  Reach(Path path, int from, int to) {
    this(
        path,
        from,
        to,
        from < 0 || to < 0
            ? List.of()
            : path.nodes()
                .map(of -> List.of(of.apply(path.source()), of.apply(from), of.apply(to)))
                .getOrElse(List.of()));
  }

  private Reach(Path path, int from, int to, List<Operator> nodes) {
    super(
        path.step().algebra,
        VariableSet.of(from, to),
        VariableSet.of(from, to),
        nodes.isEmpty()
            ? path.step().mentioned
            : path.step().mentioned.plus(nodes.get(0).mentioned));
    this.path = path;
    this.from = from;
    this.to = to;
    this.nodes = nodes;
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return in.possible.meets(mentioned) || in.rows <= 1;
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    return in.byBoundness(certain, joined(in, demand), rows -> plan(rows, demand));
  }

  private Flow plan(Flow in, Demand demand) {
    boolean isFromFixed = from < 0 || demand.correlated().contains(from);
    boolean isToFixed = to < 0 || demand.correlated().contains(to);
    boolean isBackward =
        from >= 0 && (to < 0 || (!in.certain.contains(from) && in.certain.contains(to)));
    int start = isBackward ? to : from;
    Demand before = demand.sifted(mentioned);
    if (start >= 0 && !in.certain.contains(start)) {
      Operator starts =
          new Distinct(nodes.isEmpty() ? path.step() : nodes.get(0), VariableSet.of(path.source()));
      return search(
          starts.copy(path.source(), from).joinTo(in, before.with(BlockSearch.Repeats.LISTED)),
          false,
          demand);
    }
    if (nodes.isEmpty() || isFromFixed || isToFixed) {
      return search(in, isBackward, demand);
    }
    // A value that a join brings need not be in the graph. The search never needs these two
    // variables from outside.
    Flow marked =
        new Existence(path.target(), path.source(), nodes.get(isBackward ? 2 : 1))
            .markJoining(in, before);
    Formula isNode =
        algebra.formula(
            () -> algebra.name(start) + " is a node",
            new int[] {path.target()},
            Formula.Calls.CHEAP,
            () -> cells -> cells[0]);
    return search(Filter.of(marked, isNode, before), isBackward, demand);
  }

  private Flow search(Flow in, boolean isBackward, Demand demand) {
    int start = isBackward ? to : from;
    int end = isBackward ? from : to;
    int near = isBackward ? path.target() : path.source();
    int far = isBackward ? path.source() : path.target();
    boolean isEndKnown = end < 0 || in.certain.contains(end);
    VariableSet context =
        path.step()
            .mentioned
            .and(demand.correlated())
            .and(in.certain)
            .minus(VariableSet.of(near, far));
    Flow.Shape shape =
        in.shape().plus(certain, certain).keeping(demand.needed()).times(rowsFor(in.certain));
    Neighbours neighbours = new Neighbours(in, path.step(), near, far, context, demand);
    PlanStep record =
        in.next(
            shape,
            () ->
                "reach "
                    + algebra.name(end)
                    + (isBackward ? " back" : "")
                    + " from "
                    + algebra.name(start)
                    + " by ("
                    + algebra.name(path.source())
                    + " to "
                    + algebra.name(path.target())
                    + ")"
                    + path.length().sign
                    + neighbours.describe());
    neighbours.showIn(record);
    int[] added = isEndKnown || !demand.needed().contains(end) ? new int[0] : new int[] {end};
    int[] outer = context.toArray();
    return in.then(
        shape,
        record,
        true,
        next -> {
          RowBuffer out = new RowBuffer(in.possible.and(demand.needed()), added, next);
          BreadthFirst search = new BreadthFirst(neighbours, path.length());
          return block -> {
            out.start(block);
            for (int row = 0; row < block.size; row++) {
              int current = row;
              search.startAt(
                  valueOf(start, block, row),
                  outer.length == 0
                      ? outer
                      : Mapping.map(outer, variable -> block.column(variable)[current]));
              if (isEndKnown
                  ? search.reaches(valueOf(end, block, row))
                  : added.length == 0 && demand.ignoresRepeats() && search.has(0)) {
                out.add(row, 1);
              } else if (!isEndKnown) {
                emit(search, row, added.length > 0, demand, out);
              }
            }
            out.flush();
          };
        });
  }

  private static void emit(
      BreadthFirst search, int row, boolean readsEnd, Demand demand, RowBuffer out) {
    int count = 0;
    boolean weighs = !readsEnd && demand.repeats() == BlockSearch.Repeats.WEIGHED;
    for (; search.has(count); count++) {
      if (!weighs) {
        out.add(row, 1);
      }
      if (readsEnd) {
        out.set(0, search.get(count));
      }
    }
    if (weighs && count > 0) {
      out.add(row, count);
    }
  }

  private static int valueOf(int term, Block block, int row) {
    return term < 0 ? ~term : block.column(term)[row];
  }

  @Override
  double estimate(VariableSet given) {
    boolean hasFrom = from < 0 || given.contains(from);
    boolean hasTo = to < 0 || given.contains(to);
    double all = path.step().rowsFor(given.minus(certain));
    double spread = path.length() == Path.Length.ZERO_OR_ONE ? 1 : SPREAD;
    if (hasFrom && hasTo) {
      return SELECTIVITY;
    }
    double degree =
        path.step().rowsFor(given.minus(certain).plus(hasTo ? path.target() : path.source()));
    double reached = 1 + Math.min(all, degree > 2 && spread > 1 ? all / degree : spread * degree);
    return hasFrom || hasTo
        ? reached
        : reached * all / Math.max(1, degree)
            + (nodes.isEmpty() ? 0 : nodes.get(0).rowsFor(VariableSet.NONE));
  }
}
