package dev.poim.structures.internal.algebra;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A planned pipeline: a source of blocks, and the steps that each block is pushed through. Each
 * thread makes its own steps.
 */
final class Flow {
  /**
   * Rows in numbered parts. A part has the same rows, in the same blocks, whichever thread takes
   * it.
   */
  interface Source {
    int parts();

    /** Takes parts in increasing order, on one thread. */
    IntConsumer worker(Consumer<Block> next);
  }

  private static final Columns ONE_ROW = new Columns(new int[0], new int[0][], 1);
  private static final Supplier<Source> UNIT = Suppliers.ofInstance(ONE_ROW);
  private static final UnaryOperator<Consumer<Block>> NO_STEPS = UnaryOperator.identity();

  final Algebra<?> algebra;

  /** The variables that every row binds, and those that some row may bind. */
  final VariableSet certain;

  final VariableSet possible;
  final double rows;

  /** Do its rows come in the order of the rows that it is fed? */
  final boolean keepsOrder;

  final @Nullable PlanStep step;
  private final Supplier<? extends Source> source;

  /** Has its source just one part, though it may have many rows? */
  private boolean isSerial;

  private final UnaryOperator<Consumer<Block>> steps;

  private Flow(
      Algebra<?> algebra,
      Shape shape,
      boolean keepsOrder,
      @Nullable PlanStep step,
      Supplier<? extends Source> source,
      UnaryOperator<Consumer<Block>> steps) {
    this.algebra = algebra;
    this.certain = shape.certain;
    this.possible = shape.possible;
    this.rows = Math.min(shape.rows, Shape.HUGE);
    this.keepsOrder = keepsOrder;
    this.step = step;
    this.source = source;
    this.steps = steps;
  }

  /** The variables of some rows, and their expected number. */
  record Shape(VariableSet certain, VariableSet possible, double rows) {
    private static final double HUGE = 1e100;

    Shape keeping(VariableSet needed) {
      return new Shape(certain.and(needed), possible.and(needed), rows);
    }

    Shape plus(VariableSet moreCertain, VariableSet morePossible) {
      return new Shape(certain.plus(moreCertain), possible.plus(morePossible), rows);
    }

    Shape times(double factor) {
      return new Shape(certain, possible, rows * factor);
    }
  }

  /** The one row that binds nothing. */
  static Flow unit(Algebra<?> algebra) {
    return new Flow(
        algebra, new Shape(VariableSet.NONE, VariableSet.NONE, 1), true, null, UNIT, NO_STEPS);
  }

  Shape shape() {
    return new Shape(certain, possible, rows);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isUnit() {
    return source == UNIT && steps == NO_STEPS;
  }

  /** A flow that is {@link #feed fed} with blocks of a shape. */
  Flow given(Shape shape) {
    return new Flow(
        algebra,
        shape,
        true,
        null,
        () -> {
          throw new IllegalStateException("this flow is fed");
        },
        NO_STEPS);
  }

  /** The next step's record. */
  PlanStep next(Shape shape, Supplier<String> text) {
    return new PlanStep(step, text, shape.rows);
  }

  /** A flow with a new source, which is made when it is first read. That may read this flow. */
  Flow restart(Shape shape, PlanStep record, Supplier<? extends Source> start) {
    return new Flow(
        algebra,
        shape,
        true,
        record,
        Suppliers.memoize(start::get),
        algebra.isExplaining() ? record::counting : NO_STEPS);
  }

  /** The same, for a source that one thread runs from start to end. */
  Flow restartInOrder(Shape shape, PlanStep record, Consumer<Consumer<Block>> run) {
    Flow serial =
        restart(
            shape,
            record,
            () ->
                new Source() {
                  @Override
                  public int parts() {
                    return 1;
                  }

                  @Override
                  public IntConsumer worker(Consumer<Block> next) {
                    return part -> run.accept(next);
                  }
                });
    serial.isSerial = true;
    return serial;
  }

  Flow then(Shape shape, PlanStep record, boolean isInOrder, UnaryOperator<Consumer<Block>> more) {
    return new Flow(
        algebra,
        shape,
        keepsOrder && isInOrder,
        record,
        source,
        next -> steps.apply(more.apply(algebra.isExplaining() ? record.counting(next) : next)));
  }

  /** A step that keeps the order. */
  Flow then(Shape shape, Supplier<String> text, UnaryOperator<Consumer<Block>> more) {
    return then(shape, next(shape, text), true, more);
  }

  /** Where to push blocks, so that they pass the steps and reach {@code next}. */
  Consumer<Block> feed(Consumer<Block> next) {
    return steps.apply(next);
  }

  /**
   * The same rows, kept in memory first if one thread makes them all. The threads can then share
   * the steps to come.
   */
  Flow spread(Demand demand) {
    return !isSerial || demand.mayStop() || algebra.isExplaining()
        ? this
        : restart(shape(), new PlanStep(null, () -> "keep", rows), () -> Columns.of(this));
  }

  int parts() {
    return source.get().parts();
  }

  IntConsumer worker(Consumer<Block> next) {
    return source.get().worker(feed(next));
  }

  /** The rows, if they lie in memory as they are. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Columns inMemory() {
    return steps == NO_STEPS && source.get() instanceof Columns columns ? columns : null;
  }

  /**
   * Plans the next steps apart for the rows that bind one of some variables and for those that do
   * not. So those steps find each of these variables certain, or else impossible.
   */
  Flow byBoundness(VariableSet variables, Shape result, UnaryOperator<Flow> rest) {
    VariableSet doubtful = variables.and(possible).minus(certain);
    if (doubtful.isEmpty()) {
      return rest.apply(this);
    }
    int variable = doubtful.toArray()[0];
    VariableSet one = VariableSet.of(variable);
    PlanStep record =
        next(result, () -> "apart for the rows with and without " + algebra.name(variable));
    List<Shape> shapes =
        List.of(shape().plus(one, one).times(0.5), shape().keeping(possible.minus(one)).times(0.5));
    List<Supplier<Flow>> cases = new ArrayList<>();
    for (Shape shape : shapes) {
      cases.add(
          Suppliers.memoize(
              () -> {
                Flow flow = given(shape).byBoundness(variables, result.times(0.5), rest);
                record.runs(flow);
                return flow;
              }));
    }
    return then(
        result,
        record,
        false,
        next -> {
          Emitter bound = new Emitter(shapes.get(0).possible, onFirstUse(cases.get(0), next));
          Emitter unbound = new Emitter(shapes.get(1).possible, onFirstUse(cases.get(1), next));
          return block -> {
            int[] values = block.column(variable);
            bound.emitIf(block, row -> values[row] != Elements.UNBOUND);
            unbound.emitIf(block, row -> values[row] == Elements.UNBOUND);
          };
        });
  }

  private static Consumer<Block> onFirstUse(Supplier<Flow> flow, Consumer<Block> next) {
    Supplier<Consumer<Block>> steps = Suppliers.memoize(() -> flow.get().feed(next));
    return block -> steps.get().accept(block);
  }
}
