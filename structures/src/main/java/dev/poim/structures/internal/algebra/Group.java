package dev.poim.structures.internal.algebra;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ObjectArrays;
import dev.poim.structures.internal.join.BlockSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** See {@link Operator#group}. */
final class Group extends WholeOperator {
  private final int[] keys;
  private final List<Aggregate> aggregates;

  private Group(Operator inner, int[] keys, List<Aggregate> aggregates) {
    super(
        inner,
        inner.certain.and(VariableSet.of(keys)),
        inner
            .possible
            .and(VariableSet.of(keys))
            .plus(aggregates.stream().mapToInt(Aggregate::variable).toArray()),
        read(keys, aggregates));
    this.keys = keys;
    this.aggregates = aggregates;
  }

  static Operator of(Operator inner, int[] keys, List<Aggregate> given) {
    // The matcher drops repeats faster than a table of pairs does.
    boolean dropsFirst =
        !given.isEmpty()
            && inner.asMatch() != null
            && given.stream()
                .allMatch(
                    aggregate ->
                        aggregate.repeats() == Aggregate.Repeats.DROPPED
                            && Arrays.equals(aggregate.arguments(), given.get(0).arguments()));
    List<Aggregate> aggregates = new ArrayList<>();
    for (Aggregate aggregate : given) {
      Aggregate plain =
          dropsFirst
              ? new Aggregate(
                  aggregate.text(),
                  aggregate.variable(),
                  aggregate.arguments(),
                  Aggregate.Repeats.COUNTED,
                  aggregate.accumulator())
              : aggregate;
      boolean readsNothing =
          inner.certain.containsAll(VariableSet.of(plain.arguments())) && plain.isCount();
      aggregates.add(
          readsNothing
              ? new Aggregate(
                  plain.text(), plain.variable(), new int[0], plain.repeats(), plain.accumulator())
              : plain);
    }
    return new Group(dropsFirst ? new Distinct(inner, read(keys, given)) : inner, keys, aggregates);
  }

  private static VariableSet read(int[] keys, List<Aggregate> aggregates) {
    VariableSet read = VariableSet.of(keys);
    for (Aggregate aggregate : aggregates) {
      read = read.plus(aggregate.arguments());
    }
    return read;
  }

  @Override
  double size(double innerRows) {
    return keys.length == 0 ? 1 : Math.pow(innerRows, 0.8);
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    boolean counts =
        aggregates.stream().anyMatch(aggregate -> aggregate.repeats() == Aggregate.Repeats.COUNTED);
    Flow rows =
        inner.joinTo(
            in,
            demand.all(
                read(keys, aggregates),
                counts ? BlockSearch.Repeats.WEIGHED : BlockSearch.Repeats.IGNORED));
    Flow.Shape shape = shape(rows, demand);
    return rows.restart(shape, rows.next(shape, this::describe), () -> compute(rows));
  }

  private String describe() {
    return (keys.length == 0 ? "one group" : "group by " + algebra.names(keys))
        + aggregates.stream()
            .map(
                aggregate ->
                    "; " + aggregate.text().get() + " as " + algebra.name(aggregate.variable()))
            .collect(joining());
  }

  private Columns compute(Flow rows) {
    KeyTable groups = new KeyTable(keys.length);
    List<State> states = aggregates.stream().map(State::new).toList();
    int[] numbers = new int[Block.CAPACITY];
    Exchange.run(
        rows,
        block -> {
          groups.addAll(block.columns(keys), block.size, numbers);
          for (State state : states) {
            state.accumulator.reserve(groups.size());
            state.add(block, numbers);
          }
        });
    int size = keys.length == 0 ? 1 : groups.size();
    int[] variables = Arrays.copyOf(keys, keys.length + states.size());
    int[][] cells = new int[variables.length][size];
    for (int key = 0; key < keys.length; key++) {
      for (int group = 0; group < size; group++) {
        cells[key][group] = groups.get(group, key);
      }
    }
    for (int index = 0; index < states.size(); index++) {
      Aggregate.Accumulator accumulator = states.get(index).accumulator;
      accumulator.reserve(size);
      variables[keys.length + index] = aggregates.get(index).variable();
      Arrays.setAll(cells[keys.length + index], accumulator::result);
    }
    return new Columns(variables, cells, size);
  }

  /** An accumulator, behind a table of what each group has had where repeats are dropped. */
  private static final class State {
    final Aggregate.Accumulator accumulator;
    private final int[] arguments;
    private final @Nullable KeyTable seen;

    State(Aggregate aggregate) {
      this.accumulator = aggregate.accumulator().get();
      this.arguments = aggregate.arguments();
      this.seen =
          aggregate.repeats() == Aggregate.Repeats.DROPPED
              ? new KeyTable(arguments.length + 1)
              : null;
    }

    void add(Block block, int[] groups) {
      int[][] columns = block.columns(arguments);
      if (seen == null) {
        accumulator.add(groups, columns, block.weights, block.size);
        return;
      }
      int[] rows = new int[block.size];
      int count = seen.addNew(ObjectArrays.concat(columns, groups), block.size, rows);
      int[][] kept = new int[arguments.length][count];
      int[] keptGroups = new int[count];
      for (int i = 0; i < arguments.length; i++) {
        Emitter.gather(columns[i], rows, kept[i], count);
      }
      Emitter.gather(groups, rows, keptGroups, count);
      accumulator.add(keptGroups, kept, null, count);
    }
  }
}
