package dev.poim.cypher.internal.plan;

import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.internal.algebra.Aggregate;
import dev.poim.structures.internal.algebra.Formula;
import dev.poim.structures.internal.algebra.SortKey;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Compiles WITH and RETURN: group, drop repeats, sort, cut and filter. */
record ProjectionCompiler(RowPlan plan, Clause.Project clause) {
  /** Would it give the same if each row came only once? */
  static boolean ignoresRepeats(Clause.Project clause) {
    return !clause.isRandom()
        && (clause.aggregates().isEmpty()
            ? clause.distinct()
            : clause
                .aggregates()
                .forAll(column -> isDistinctOrExtreme((Expression.Aggregate) column.expression())));
  }

  private static boolean isDistinctOrExtreme(Expression.Aggregate call) {
    return call.distinct() || call.name().equals("min") || call.name().equals("max");
  }

  void compile() {
    long skip = Values.count(plan.execution.compile(clause.skip()).apply(plan.fixed));
    long limit = Values.count(plan.execution.compile(clause.limit()).apply(plan.fixed));
    if (!clause.aggregates().isEmpty()) {
      group(clause.keys(), clause.aggregates());
    }
    // The items that decide nothing are worked out only for the rows that are left.
    Set<Integer> sorted = Clause.readsOf(clause.order().map(Clause.Order::key));
    Predicate<Clause.Column> isEarly = item -> clause.distinct() || sorted.contains(item.slot());
    if (clause.distinct()) {
      distinct(limit < Long.MAX_VALUE && clause.order().isEmpty());
    } else {
      clause.items().filter(isEarly).forEach(this::bind);
    }
    if (!clause.order().isEmpty()) {
      List<SortKey<?>> keys = clause.order().<SortKey<?>>map(this::sortKey).toJavaList();
      plan.rows = plan.rows.orderBy(keys);
    }
    if (skip > 0 || limit < Long.MAX_VALUE) {
      plan.rows = plan.rows.slice(skip, limit);
    }
    clause.items().reject(isEarly).forEach(this::bind);
    plan.formulas.filter(clause.filter().toVector());
  }

  private void bind(Clause.Column item) {
    if (item.expression() instanceof Expression.Constant constant) {
      plan.fixed[item.slot()] = constant.value();
    } else if (item.expression() instanceof Expression.Variable old
        && plan.find(old.slot()).isEmpty()) {
      plan.fixed[item.slot()] = plan.fixed[old.slot()];
    } else {
      plan.alias(item.slot(), plan.formulas.variableFor(item.name(), item.expression()));
    }
  }

  private SortKey<Object> sortKey(Clause.Order order) {
    Supplier<String> text = plan.formulas.text(order.key());
    int variable = plan.formulas.variableFor("key", order.key());
    CellCodec.Kind kind = plan.kindOf(variable);
    Comparator<Object> ascending = Values::order;
    return new SortKey<>(
        () -> text.get() + (order.descending() ? " DESC" : ""),
        variable,
        cell -> plan.codec.decode(cell, kind),
        order.descending() ? ascending.reversed() : ascending);
  }

  /** Grouping must read all its rows, so where a LIMIT could stop the work a filter does it. */
  private void distinct(boolean mayStop) {
    if (!mayStop) {
      group(clause.items(), Vector.empty());
      return;
    }
    clause.items().forEach(this::bind);
    List<Integer> slots = clause.items().map(Clause.Column::slot).asJava();
    int[] columns = plan.columns(slots);
    plan.rows = plan.rows.distinct(columns);
    plan.forgetDerived();
    if (!Arrays.stream(columns).allMatch(plan::isElement)) {
      Set<Object> seen = new HashSet<>();
      Formulas.Reading isNew =
          plan.formulas.reading(
              () -> "a row is new",
              Set.copyOf(slots),
              () ->
                  row -> seen.add(Values.groupKey(slots.stream().map(slot -> row[slot]).toList())));
      plan.rows =
          plan.rows.where(
              plan.formulas.of(
                  new Formulas.Reading(
                      isNew.text(), isNew.variables(), Formula.Calls.EACH_ROW, isNew.function()),
                  value -> value.equals(true) ? Formula.TRUE : Formula.FALSE));
    }
  }

  /** Numbers tell elements apart, but not values. A group of those shows the first that came. */
  private void group(Seq<Clause.Column> keys, Seq<Clause.Column> calls) {
    Set<Integer> by = new LinkedHashSet<>();
    List<Aggregate> aggregates = new ArrayList<>();
    Map<Integer, Integer> results = new HashMap<>();
    for (Clause.Column key : keys) {
      int variable = plan.formulas.variableFor(key.name(), key.expression());
      int shown =
          plan.isElement(variable) ? variable : plan.variable(key.name(), plan.kindOf(variable));
      by.add(keyOf(key.name(), variable));
      if (shown != variable) {
        aggregates.add(Aggregates.first(shown, variable));
      }
      results.put(key.slot(), shown);
      // A pattern or a subquery among the items still reads the key from its old slot.
      if (key.expression() instanceof Expression.Variable old
          && plan.find(old.slot()).isDefined()) {
        results.put(old.slot(), shown);
      }
    }
    for (Clause.Column call : calls) {
      aggregates.add(aggregate((Expression.Aggregate) call.expression()));
      results.put(call.slot(), aggregates.get(aggregates.size() - 1).variable());
    }
    int[] columns = Ints.toArray(by);
    plan.rows =
        aggregates.isEmpty() ? plan.rows.distinct(columns) : plan.rows.group(columns, aggregates);
    plan.forgetDerived();
    results.forEach(plan::alias);
  }

  private int keyOf(String name, int variable) {
    if (plan.isElement(variable)) {
      return variable;
    }
    CellCodec.Kind kind = plan.kindOf(variable);
    return plan.formulas.extend(
        name + "'",
        new Formulas.Reading(
            () -> "the class of " + name,
            new int[] {variable},
            kind == CellCodec.Kind.ANY ? Formula.Calls.CHEAP : Formula.Calls.REMEMBERED,
            () -> cells -> plan.codec.decode(cells[0], kind)),
        plan.codec::key);
  }

  private Aggregate aggregate(Expression.Aggregate call) {
    Supplier<String> text = plan.formulas.text(call);
    int result = plan.variable(call.name(), CellCodec.Kind.ANY);
    Expression argument = call.parts().head();
    if (call.name().equals("count")) {
      if (!call.distinct() && argument.constant().exists(value -> value != Null.NULL)) {
        return Aggregate.count(text, result, -1, plan.codec::encode);
      }
      int counted = plan.formulas.variableFor("counted", argument);
      return call.distinct()
          ? Aggregate.countDistinct(
              text, result, new int[] {keyOf("counted", counted)}, true, plan.codec::encode)
          : Aggregate.count(text, result, counted, plan.codec::encode);
    }
    Formulas.Reading arguments =
        plan.formulas.reading(
            call.parts().size() == 1 ? argument : new Expression.Call("list", call.parts()));
    return Aggregates.of(plan, call, text, result, arguments, isDistinctOrExtreme(call));
  }
}
