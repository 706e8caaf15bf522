package dev.poim.cypher.internal.run;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Accumulator;
import dev.poim.cypher.internal.values.Values;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** WITH and RETURN: group, compute the items, drop repeats, sort, cut and filter. */
final class ProjectionStage implements Stage {
  private static final int LEAST_SORT_BATCH = 4096;

  private final Execution execution;
  private final Clause.Project clause;
  private final Stage next;
  private final Function<Object[], List<Object>> keys;
  private final Function<Object[], List<Object>> aggregated;
  private final Function<Object[], List<Object>> items;
  private final Function<Object[], List<Object>> sortKeys;
  private final Map<Object, Group> groups = new LinkedHashMap<>();
  private final Set<Object> seen = new HashSet<>();
  private final List<Sorted> sorted = new ArrayList<>();
  private final Function<Object[], List<Object>> amounts;
  private Object[] outer = new Object[0];
  private long toSkip;
  private long toTake;

  private record Group(List<Object> keys, List<Accumulator> accumulators) {}

  private record Sorted(List<Object> keys, List<Object> row, long weight) {}

  ProjectionStage(Execution execution, Clause.Project clause, Stage next) {
    this.execution = execution;
    this.clause = clause;

    this.next = clause.filter().map(test -> execution.filter(test, next)).getOrElse(next);
    this.keys = all(execution, clause.keys().map(Clause.Column::expression));
    this.aggregated =
        all(execution, clause.aggregates().flatMap(item -> item.expression().parts()));
    this.items = all(execution, clause.items().map(Clause.Column::expression));
    this.sortKeys = all(execution, clause.order().map(Clause.Order::key));
    this.amounts = all(execution, Vector.of(clause.skip(), clause.limit()));
  }

  @Override
  public void start(Object[] outer) {
    this.outer = outer;
    List<Object> cut = amounts.apply(outer);
    toSkip = Values.count(cut.get(0));
    toTake = Values.count(cut.get(1));
    groups.clear();
    seen.clear();
    sorted.clear();
    if (!clause.aggregates().isEmpty() && clause.keys().isEmpty()) {
      group(List.of());
    }
  }

  private static Function<Object[], List<Object>> all(
      Execution execution, Seq<Expression> expressions) {
    List<Function<Object[], Object>> parts = expressions.map(execution::compile).toJavaList();
    return row -> {
      List<Object> values = new ArrayList<>(parts.size());
      parts.forEach(part -> values.add(part.apply(row)));
      return values;
    };
  }

  private Group group(List<Object> key) {
    return groups.computeIfAbsent(
        key.isEmpty() ? key : Values.groupKey(key),
        unused ->
            new Group(
                key,
                clause
                    .aggregates()
                    .map(item -> (Expression.Aggregate) item.expression())
                    .map(call -> new Accumulator(call.name(), call.distinct(), false))
                    .toJavaList()));
  }

  @Override
  public boolean accept(Object[] row, long weight) {
    if (clause.aggregates().isEmpty()) {
      return project(row, weight);
    }
    List<Accumulator> accumulators = group(keys.apply(row)).accumulators();
    Iterator<Object> values = aggregated.apply(row).iterator();
    for (Accumulator accumulator : accumulators) {
      accumulator.add(values.next(), weight);
      if (accumulator.isPercentile()) {
        accumulator.aimAt(values.next());
      }
    }
    return true;
  }

  private boolean project(Object[] row, long occurrences) {
    List<Object> values = items.apply(row);
    if (clause.distinct() && !seen.add(Values.groupKey(values))) {
      return true;
    }
    long weight = clause.distinct() ? 1 : occurrences;
    store(clause.items(), values, row);
    if (clause.order().isEmpty()) {
      return cut(row, weight);
    }
    sorted.add(new Sorted(sortKeys.apply(row), List.of(row), weight));
    long wanted = LongMath.saturatedAdd(toSkip, toTake);
    if (sorted.size() >= LEAST_SORT_BATCH && sorted.size() / 2 > wanted) {
      sorted.sort(this::compare);
      sorted.subList((int) wanted, sorted.size()).clear();
    }
    return true;
  }

  private boolean cut(Object[] row, long weight) {
    long skipped = Math.min(toSkip, weight);
    long taken = Math.min(toTake, weight - skipped);
    toSkip -= skipped;
    toTake -= taken;
    return (taken == 0 || next.accept(row, taken)) && toTake > 0;
  }

  @Override
  public void finish() {
    Object[] row = groups.isEmpty() ? outer : outer.clone();
    for (Group group : groups.values()) {
      store(clause.keys(), group.keys(), row);
      for (Clause.Column key : clause.keys()) {
        if (key.expression() instanceof Expression.Variable old) {
          row[old.slot()] = row[key.slot()];
        }
      }
      store(clause.aggregates(), Lists.transform(group.accumulators(), Accumulator::result), row);
      if (!project(row, 1)) {
        break;
      }
    }
    sorted.sort(this::compare);
    for (Sorted next : sorted) {
      if (!cut(next.row().toArray(), next.weight())) {
        break;
      }
    }
  }

  private static void store(Seq<Clause.Column> items, List<Object> values, Object[] row) {
    for (int i = 0; i < values.size(); i++) {
      row[items.get(i).slot()] = values.get(i);
    }
  }

  private int compare(Sorted first, Sorted second) {
    execution.tick();
    for (int i = 0; i < first.keys().size(); i++) {
      int order = Integer.signum(Values.order(first.keys().get(i), second.keys().get(i)));
      if (order != 0) {
        return clause.order().get(i).descending() ? -order : order;
      }
    }
    return 0;
  }
}
