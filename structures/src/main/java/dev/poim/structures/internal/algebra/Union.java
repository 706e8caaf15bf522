package dev.poim.structures.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The rows of several operators. */
final class Union extends Operator {
  private final List<Operator> parts;

  private Union(
      List<Operator> parts, VariableSet certain, VariableSet possible, VariableSet mentioned) {
    super(parts.get(0).algebra, certain, possible, mentioned);
    this.parts = parts;
  }

  static Operator of(List<Operator> alternatives) {
    List<Operator> parts = new ArrayList<>();
    VariableSet certain = alternatives.get(0).certain;
    VariableSet possible = VariableSet.NONE;
    VariableSet mentioned = VariableSet.NONE;
    for (Operator part : alternatives) {
      parts.addAll(part instanceof Union union ? union.parts : List.of(part));
      certain = certain.and(part.certain);
      possible = possible.plus(part.possible);
      mentioned = mentioned.plus(part.mentioned);
    }
    return parts.size() == 1 ? parts.get(0) : new Union(parts, certain, possible, mentioned);
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return true;
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    Flow.Shape shape = joined(in, demand);
    PlanStep record = in.next(shape, () -> "union");
    List<Flow> flows = new ArrayList<>();
    for (Operator part : parts) {
      flows.add(part.joinTo(in.isUnit() ? in : in.given(in.shape()), demand));
      record.runs(flows.get(flows.size() - 1));
    }
    if (in.isUnit()) {
      return in.restart(shape, record, () -> new EndToEnd(flows));
    }
    return in.then(
        shape,
        record,
        false,
        next -> {
          List<Consumer<Block>> branches = flows.stream().map(flow -> flow.feed(next)).toList();
          return block -> branches.forEach(branch -> branch.accept(block));
        });
  }

  /** The parts of one flow after those of another. */
  private static final class EndToEnd implements Flow.Source {
    private final List<Flow> flows;
    private final int[] starts;

    EndToEnd(List<Flow> flows) {
      this.flows = flows;
      this.starts = new int[flows.size() + 1];
      for (int i = 0; i < flows.size(); i++) {
        starts[i + 1] = starts[i] + flows.get(i).parts();
      }
    }

    @Override
    public int parts() {
      return starts[flows.size()];
    }

    @Override
    public IntConsumer worker(Consumer<Block> next) {
      return new IntConsumer() {
        private int index = -1;
        private IntConsumer current = part -> {};

        @Override
        public void accept(int part) {
          int before = index;
          while (part >= starts[index + 1]) {
            index++;
          }
          current = index == before ? current : flows.get(index).worker(next);
          current.accept(part - starts[index]);
        }
      };
    }
  }

  @Override
  double estimate(VariableSet given) {
    double rows = 0;
    for (Operator part : parts) {
      rows += part.rowsFor(given);
    }
    return rows;
  }

  @Override
  @Nullable Operator push(Formula condition) {
    return of(parts.stream().map(part -> part.where(condition)).toList());
  }
}
