package dev.poim.cypher.internal.run;

import com.google.common.collect.Sets;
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
final class DeleteStep {
  private DeleteStep() {}

  static void apply(Execution execution, Clause.Delete clause, List<Object[]> rows) {
    Set<Entity> detached = targets(execution, clause.detached(), rows);
    Set<Entity> plain = targets(execution, clause.plain(), rows);
    delete(execution, detached, Semantics.SPO);
    delete(execution, plain, Semantics.DPO);
  }

  private static Set<Entity> targets(
      Execution execution, Seq<Expression> expressions, List<Object[]> rows) {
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

  private static void delete(Execution execution, Set<Entity> targets, Semantics semantics) {
    if (targets.isEmpty()) {
      return;
    }
    WriteSpan rewrite = new WriteSpan(execution);
    PropertyGraph graph = execution.graph();
    for (Entity target : Sets.filter(targets, execution.functions::exists)) {
      execution.tick();
      rewrite.delete(rewrite.definition(target));
      graph.labels(target.id()).forEach(label -> rewrite.delete(WriteSpan.label(target, label)));
      graph
          .properties(target.id())
          .forEach(
              property ->
                  rewrite.delete(WriteSpan.property(target, property.key(), property.value())));
      for (PropertyGraph.Edge edge : graph.edge(target.id())) {
        Stream.of(edge.source(), edge.target())
            .map(end -> new Entity(end, true))
            .filter(end -> !targets.contains(end))
            .forEach(rewrite::keep);
      }
    }
    rewrite.apply(semantics);
  }
}
