package dev.poim.cypher.internal.update;

import com.google.common.collect.Sets;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.rewriting.Semantics;
import io.vavr.collection.Seq;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** DETACH DELETE is an SPO step, and DELETE a DPO step. Each is one step over all the rows. */
record DeleteStep(Execution execution, Clause.Delete clause) implements WriteStep {
  @Override
  public List<Object[]> apply(List<Object[]> rows) {
    Set<Entity> detached = targets(clause.detached(), rows);
    Set<Entity> plain = targets(clause.plain(), rows);
    delete(detached, Semantics.SPO);
    delete(plain, Semantics.DPO);
    return rows;
  }

  private Set<Entity> targets(Seq<Expression> expressions, List<Object[]> rows) {
    Set<Entity> targets = new LinkedHashSet<>();
    for (Function<Object[], Object> expression : expressions.map(execution::compile)) {
      for (Object[] row : rows) {
        Object value = expression.apply(row);
        if (value != Null.NULL) {
          targets.addAll(
              value instanceof Entity.Trail trail
                  ? trail.steps()
                  : List.of(Values.as(Entity.class, value)));
        }
      }
    }
    return targets;
  }

  private void delete(Set<Entity> targets, Semantics semantics) {
    if (targets.isEmpty()) {
      return;
    }
    WriteSpan span = new WriteSpan(execution);
    PropertyGraph graph = execution.graph();
    for (Entity target : Sets.filter(targets, execution.working::exists)) {
      Values.heedInterrupt();
      execution.working.noteDeletion(target);
      span.delete(span.definition(target));
      span.description(target).forEach(span::delete);
      for (PropertyGraph.Edge edge : graph.edge(target.id())) {
        Stream.of(edge.source(), edge.target())
            .map(end -> new Entity(end, true))
            .filter(end -> !targets.contains(end))
            .forEach(span::keep);
      }
    }
    span.apply(semantics);
  }
}
