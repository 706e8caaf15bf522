package dev.poim.structures.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** See {@link Operator#leftJoin}. */
final class LeftJoin extends Operator {
  private final Operator left;
  private final Operator right;
  private final List<Formula> conditions;

  /** What the right side and the conditions read. */
  private final VariableSet read;

  private final int origin;

  private LeftJoin(Operator left, Operator right, List<Formula> conditions, VariableSet read) {
    super(
        left.algebra, left.certain, left.possible.plus(right.possible), left.mentioned.plus(read));
    this.left = left;
    this.right = right;
    this.conditions = conditions;
    this.read = read;
    this.origin = algebra.variable("the row");
  }

  static Operator of(Operator left, Operator right, List<Formula> conditions) {
    Operator narrowed = right;
    List<Formula> joint = new ArrayList<>();
    VariableSet read = right.mentioned;
    for (Formula condition : conditions) {
      read = read.plus(condition.mentioned);
      if (condition.calls != Formula.Calls.EACH_ROW
          && right.certain.containsAll(condition.mentioned.and(left.possible))) {
        narrowed = narrowed.where(condition);
      } else {
        joint.add(condition);
      }
    }
    return new LeftJoin(left, narrowed, joint, read);
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return hides(left, read, in, demand);
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    if (demand.ignoresRepeats() && left.certain.containsAll(right.possible.and(demand.needed()))) {
      return left.joinTo(in, demand);
    }
    Flow rows = left.joinTo(in, demand.plus(read)).spread(demand);
    VariableSet added = right.possible.and(demand.needed()).minus(rows.certain);
    Subflow matches =
        new Subflow(
            rows,
            read,
            origin,
            given -> plan(given, demand.only(added.plus(origin)), conditions.size()));
    Flow.Shape shape =
        rows.shape()
            .plus(VariableSet.NONE, added)
            .keeping(demand.needed())
            .times(Math.max(1, matches.flow.rows / Math.max(1, rows.rows)));
    PlanStep record = rows.next(shape, () -> "left join with");
    record.runs(matches.flow);
    return rows.then(
        shape,
        record,
        matches.flow.keepsOrder,
        next -> new Merge(matches, shape.possible().minus(added), added.toArray(), next));
  }

  /** The rows joined with the right side, under the first conditions. */
  private Flow plan(Flow given, Demand demand, int count) {
    if (count == 0) {
      return right.joinTo(given, demand);
    }
    Formula last = conditions.get(count - 1);
    return Filter.of(plan(given, last.before(demand), count - 1), last, demand);
  }

  /**
   * Puts the rows that found nothing among those that did: in their places, if those come in order.
   */
  private final class Merge implements Consumer<Block> {
    private final Consumer<Block> search;
    private final boolean isInOrder;
    private final int[] added;
    private final Emitter direct;
    private final RowBuffer out;
    private final boolean[] isMatched;
    private Block in = new Block();

    /** The first row that has not been emitted. */
    private int next;

    Merge(Subflow matches, VariableSet carried, int[] added, Consumer<Block> after) {
      this.search = matches.feed(this::matched);
      this.isInOrder = matches.flow.keepsOrder;
      this.added = added;
      this.direct = new Emitter(carried, after);
      this.out = new RowBuffer(carried, added, after);
      this.isMatched = new boolean[Block.CAPACITY];
    }

    @Override
    public void accept(Block block) {
      in = block;
      next = 0;
      out.start(block);
      Arrays.fill(isMatched, 0, block.size, false);
      search.accept(block);
      addUnmatched(block.size);
      out.flush();
    }

    private void matched(Block found) {
      int[] origins = found.column(origin);
      int[][] columns = found.columns(added);
      if (!isInOrder || skipsNone(origins, found.size)) {
        out.flush();
        for (int row = 0; !isInOrder && row < found.size; row++) {
          isMatched[origins[row]] = true;
        }
        next = isInOrder ? origins[found.size - 1] + 1 : 0;
        for (int i = 0; i < added.length; i++) {
          direct.out.set(added[i], columns[i]);
        }
        direct.emit(in, origins, found.weights, found.size);
        return;
      }
      for (int row = 0; row < found.size; row++) {
        addUnmatched(origins[row]);
        next = origins[row] + 1;
        out.add(origins[row], found.weights == null ? 1 : found.weights[row]);
        for (int i = 0; i < columns.length; i++) {
          out.set(i, columns[i][row]);
        }
      }
    }

    private boolean skipsNone(int[] origins, int count) {
      int gaps = Math.max(0, origins[0] - next);
      for (int row = 1; row < count; row++) {
        gaps |= (origins[row] - origins[row - 1]) & ~1;
      }
      return gaps == 0;
    }

    private void addUnmatched(int end) {
      for (; next < end; next++) {
        if (!isMatched[next]) {
          out.add(next, 1);
          for (int i = 0; i < added.length; i++) {
            out.set(i, in.column(added[i])[next]);
          }
        }
      }
    }
  }

  @Override
  double estimate(VariableSet given) {
    return left.rowsFor(given) * Math.max(1, right.rowsFor(given.plus(left.possible)));
  }

  @Override
  @Nullable Operator push(Formula condition) {
    return seesAllIn(left, condition)
        ? new LeftJoin(left.where(condition), right, conditions, read)
        : null;
  }

  @Override
  public boolean isOrdered() {
    return left.isOrdered();
  }
}
