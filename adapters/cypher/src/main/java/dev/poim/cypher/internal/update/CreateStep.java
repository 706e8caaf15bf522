package dev.poim.cypher.internal.update;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.cypher.internal.values.WorkingGraph;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.Fact;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.collection.Vector;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** CREATE: one step that adds a copy of the pattern for each row. */
public final class CreateStep implements WriteStep {
  private final Execution execution;
  private final Clause.Create clause;
  private final List<Function<Object[], Object>> properties;

  public CreateStep(Execution execution, Clause.Create clause) {
    this.execution = execution;
    this.clause = clause;
    this.properties = clause.expressions().map(execution::compile).toJavaList();
  }

  /** For each new node and then each new edge, the properties that it gets in a row. */
  public List<Map<String, Element>> propertiesAt(Object[] row) {
    return Lists.transform(
        properties, map -> Collections.<String, Element>unmodifiableMap(storable(map.apply(row))));
  }

  public Entity oldNode(Object value) {
    if (value instanceof Entity entity && entity.isNode()) {
      return execution.working.living(entity);
    }
    throw new Failure("a new relationship needs a node at each end, but got " + value);
  }

  /** The facts that one copy adds. */
  public static void template(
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

  @Override
  public List<Object[]> apply(List<Object[]> rows) {
    if (!clause.readsItself() && clause.searches()) {
      // A pattern among the properties must not see what another row makes.
      List<List<Object>> maps = rows.stream().map(row -> List.copyOf(mapsAt(row))).toList();
      for (int i = 0; i < rows.size(); i++) {
        write(rows.get(i), maps.get(i).iterator());
      }
    } else {
      rows.forEach(this::write);
    }
    execution.endStep();
    return rows;
  }

  /** Each is worked out when it is asked for. */
  private List<Object> mapsAt(Object[] row) {
    return Lists.transform(properties, map -> map.apply(row));
  }

  /** Adds one copy. */
  void write(Object[] row) {
    write(row, mapsAt(row).iterator());
  }

  private void write(Object[] row, Iterator<Object> maps) {
    WorkingGraph graph = execution.working;
    for (Clause.NewNode node : clause.nodes()) {
      Object map = maps.next();
      WorkingGraph.Draft draft = graph.newNode();
      draft.labels().addAll(node.labels().distinct().asJava());
      row[node.slot()] = fill(draft, map);
    }
    for (Clause.NewEdge edge : clause.edges()) {
      Object map = maps.next();
      row[edge.slot()] =
          fill(
              graph.newEdge(oldNode(row[edge.source()]), edge.type(), oldNode(row[edge.target()])),
              map);
    }
    clause.paths().forEach(path -> row[path.slot()] = execution.trail(path, row));
  }

  private Entity fill(WorkingGraph.Draft draft, Object map) {
    Values.heedInterrupt();
    draft.properties().putAll(storable(map));
    return draft.entity();
  }

  private static Map<String, Value> storable(Object map) {
    return Maps.transformValues(
        Maps.filterValues(Values.map(map), value -> value != Null.NULL), Values::storable);
  }
}
