package dev.poim.cypher.internal.run;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import io.vavr.collection.Vector;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** CREATE: one pushout that adds a copy of the pattern for each row. */
final class CreateStep {
  private final Execution execution;
  private final Clause.Create clause;
  private final List<Function<Object[], Object>> properties;

  CreateStep(Execution execution, Clause.Create clause) {
    this.execution = execution;
    this.clause = clause;
    this.properties = clause.properties().map(execution::compile).toJavaList();
  }

  /** For each new node and then each new edge, the properties that it gets in a row. */
  List<Map<String, Element>> propertiesAt(Object[] row) {
    return Lists.transform(
        properties,
        map ->
            Maps.transformValues(
                Maps.filterValues(Values.map(map.apply(row)), value -> value != Null.NULL),
                Values::storable));
  }

  Entity oldNode(Object value) {
    if (value instanceof Entity entity && entity.isNode()) {
      return execution.functions.living(entity);
    }
    throw new Failure("a new relationship needs a node at each end, but got " + value);
  }

  /** The facts that one copy adds. */
  static void template(
      Clause.Create clause,
      IntFunction<Element> element,
      List<Map<String, Element>> properties,
      Consumer<Fact<Element>> facts) {
    Iterator<Map<String, Element>> next = properties.iterator();
    for (Clause.NewNode made : clause.nodes()) {
      Entity node = new Entity(element.apply(made.slot()), true);
      facts.accept(new Fact<>(PropertyGraph.NODE, Vector.of(node.id())));
      made.labels().forEach(label -> facts.accept(WriteSpan.label(node, new Symbol(label))));
      next.next()
          .forEach((key, value) -> facts.accept(WriteSpan.property(node, new Symbol(key), value)));
    }
    for (Clause.NewEdge made : clause.edges()) {
      Entity edge = new Entity(element.apply(made.slot()), false);
      facts.accept(
          new PropertyGraph.Edge(
                  edge.id(),
                  element.apply(made.source()),
                  new Symbol(made.type()),
                  element.apply(made.target()))
              .fact());
      next.next()
          .forEach((key, value) -> facts.accept(WriteSpan.property(edge, new Symbol(key), value)));
    }
  }

  void apply(List<Object[]> rows) {
    WriteSpan rewrite = new WriteSpan(execution);
    PropertyGraphBuilder names = execution.graph().extend();
    for (Object[] row : rows) {
      execution.tick();
      clause.old().forEach(slot -> rewrite.keep(oldNode(row[slot])));
      clause.nodes().forEach(node -> row[node.slot()] = new Entity(names.fresh(), true));
      clause.edges().forEach(edge -> row[edge.slot()] = new Entity(names.fresh(), false));
      template(clause, slot -> ((Entity) row[slot]).id(), propertiesAt(row), rewrite::create);
    }
    Homomorphism<Element> comatch = rewrite.apply(Semantics.DPO);
    for (Object[] row : rows) {
      clause
          .nodes()
          .forEach(
              node ->
                  row[node.slot()] =
                      new Entity(comatch.apply(((Entity) row[node.slot()]).id()), true));
      clause
          .edges()
          .forEach(
              edge ->
                  row[edge.slot()] =
                      new Entity(comatch.apply(((Entity) row[edge.slot()]).id()), false));
      clause
          .paths()
          .forEach(path -> row[path.slot()] = VariableLengthStage.trail(execution, path, row));
    }
  }
}
