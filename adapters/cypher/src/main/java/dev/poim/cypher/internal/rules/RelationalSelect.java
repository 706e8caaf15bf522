package dev.poim.cypher.internal.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.plan.CellCodec;
import dev.poim.cypher.internal.plan.RowPlan;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.structures.Fact;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A basic select query on a property graph, as the paper has it: the template is a relational
 * graph. A row is a new node, and each of its cells a new key that marks the matched node or edge.
 */
public final class RelationalSelect {
  private static final Value MARK = Value.of(true);

  private RelationalSelect() {}

  /** Joins a plan's rows with those of a pattern. It takes the predicates that it can. */
  public static void compile(
      RowPlan plan,
      Seq<Integer> nodes,
      Seq<Clause.Edge> edges,
      Set<Integer> unbound,
      List<Expression> predicates) {
    Seq<Integer> slots = nodes.appendAll(edges.map(Clause.Edge::slot));
    if (!slots.forAll(unbound::contains) || !PatternVariants.areFew(edges)) {
      throw new Failure(
          (PatternVariants.areFew(edges)
                  ? "a pattern that continues from earlier rows"
                  : "a pattern with more than "
                      + PatternVariants.MOST_VARIANTS
                      + " choices of direction and type")
              + " is no basic query, so only --calculus direct can run it");
    }
    Pushdown pushdown = new Pushdown(nodes, edges);
    predicates.removeIf(test -> pushdown.add(test, true));
    List<List<Element>> rows = new ArrayList<>();
    for (PatternVariants.Variant variant : pushdown.variants(PatternVariants.CATEGORY.empty())) {
      rows.addAll(
          rows(
              variant,
              slots.map(PatternVariants::element),
              plan.execution.graph(),
              plan.execution.calculus));
    }
    int[] variables =
        Ints.toArray(
            slots
                .map(
                    slot ->
                        plan.declare(
                            slot, nodes.contains(slot) ? CellCodec.Kind.NODE : CellCodec.Kind.EDGE))
                .asJava());
    int[][] columns = new int[variables.length][rows.size()];
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < rows.size(); row++) {
        columns[column][row] = plan.algebra.elements().encode(rows.get(row).get(column));
      }
    }
    plan.then(plan.algebra.values(variables, columns, rows.size()));
  }

  private static List<List<Element>> rows(
      PatternVariants.Variant variant,
      Seq<Element> columns,
      PropertyGraph data,
      Calculus calculus) {
    Element row = Local.named("row");
    List<Fact<Element>> template =
        new ArrayList<>(List.of(new Fact<>(PropertyGraph.NODE, Vector.of(row))));
    columns.forEachWithIndex(
        (column, index) -> {
          Element cell = Local.named("cell" + index);
          template.add(
              new Fact<>(
                  PropertyGraph.NODE_PROPERTY,
                  Vector.of(row, new Symbol(Integer.toString(index)), cell)));
          template.add(
              new Fact<>(
                  variant.pattern().edge(column).isEmpty()
                      ? PropertyGraph.NODE_PROPERTY
                      : PropertyGraph.EDGE_PROPERTY,
                  Vector.of(column, cell, MARK)));
        });
    template.add(new Fact<>(PropertyGraph.LABEL, Vector.of(row, new Symbol("row"))));
    PropertyGraph result =
        Poim.in(PatternVariants.CATEGORY)
            .result(CospanRules.rule(variant, template), data, calculus)
            .get();
    Map<Element, Element> marked = new HashMap<>();
    for (Fact<Element> fact :
        Iterables.concat(
            result.facts(PropertyGraph.NODE_PROPERTY), result.facts(PropertyGraph.EDGE_PROPERTY))) {
      marked.put(fact.get(1), fact.get(0));
    }
    return Lists.transform(
        result.facts(PropertyGraph.LABEL),
        label ->
            Vector.range(0, columns.size())
                .map(
                    index ->
                        requireNonNull(
                            marked.get(
                                result.values(label.get(0), Integer.toString(index)).get(0))))
                .asJava());
  }
}
