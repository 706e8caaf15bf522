package dev.poim.cypher.internal.update;

import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.cypher.internal.rules.PatternVariants;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.WorkingGraph;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.rewriting.Application;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/** Writes as a span, L ← I → R, which is applied along the inclusion of L. */
public final class WriteSpan {
  private final List<Fact<Element>> kept = new ArrayList<>();
  private final List<Fact<Element>> deleted = new ArrayList<>();
  private final List<Fact<Element>> created = new ArrayList<>();
  private final Execution execution;

  public WriteSpan(Execution execution) {
    this.execution = execution;
  }

  /** Takes in how a draft differs from the settled graph. */
  public void add(WorkingGraph.Draft draft) {
    Entity entity = draft.entity();
    PropertyGraph.Edge edge = draft.edge();
    for (Element end : edge == null ? List.<Element>of() : List.of(edge.source(), edge.target())) {
      if (execution.working.draftOf(end) == null) {
        keep(new Entity(end, true));
      }
    }
    List<Fact<Element>> now = new ArrayList<>();
    draft.labels().forEach(label -> now.add(label(entity, new Symbol(label))));
    draft.properties().forEach((key, value) -> now.add(property(entity, new Symbol(key), value)));
    if (draft.isNew()) {
      created.add(definition(entity));
    } else {
      keep(entity);
      for (Fact<Element> old : description(entity)) {
        if (!now.remove(old)) {
          delete(old);
        }
      }
    }
    created.addAll(now);
  }

  /** The labels and properties that an entity has in the settled graph. */
  List<Fact<Element>> description(Entity entity) {
    PropertyGraph graph = execution.working.settled();
    List<Fact<Element>> facts = new ArrayList<>();
    graph.labels(entity.id()).forEach(label -> facts.add(label(entity, label)));
    graph
        .properties(entity.id())
        .forEach(property -> facts.add(property(entity, property.key(), property.value())));
    return facts;
  }

  void keep(Entity entity) {
    kept.add(definition(entity));
  }

  void delete(Fact<Element> fact) {
    deleted.add(fact);
  }

  Fact<Element> definition(Entity entity) {
    return execution.working.living(entity).isNode()
        ? new Fact<>(PropertyGraph.NODE, Vector.of(entity.id()))
        : execution.functions.edge(entity).fact();
  }

  static Fact<Element> property(Entity owner, Element key, Element value) {
    return new Fact<>(
        owner.isNode() ? PropertyGraph.NODE_PROPERTY : PropertyGraph.EDGE_PROPERTY,
        Vector.of(owner.id(), key, value));
  }

  static Fact<Element> label(Entity node, Element label) {
    return new Fact<>(PropertyGraph.LABEL, Vector.of(node.id(), label));
  }

  /** Takes the step, whose result is then the settled graph. */
  public void apply(Semantics semantics) {
    var category = PatternVariants.CATEGORY;
    PropertyGraph shared = with(category.empty(), kept);
    PropertyGraph pattern = with(shared, deleted);
    PropertyGraph result = with(shared, created);
    var span =
        Span.of(category, category.inclusion(shared, pattern), category.inclusion(shared, result));
    Homomorphism<Element> match = category.inclusion(pattern, execution.working.settled());
    if (execution.observer != null) {
      execution.observer.accept(
          new Application<>(semantics, new RuleSchema.Instance<>(category, span, match)));
    }
    // Rows hold the new elements already, so the pushout must not rename them.
    var step =
        semantics
            .derive(created.isEmpty() ? category : category.alsoFixing(result), span, match)
            .getOrElseThrow(
                why ->
                    new ObstructedException(
                        why.toString().startsWith("dangling")
                            ? new Obstruction(
                                why.conflicts()
                                    .append(
                                        new Obstruction.Conflict(
                                            "delete its relationships too, or use DETACH DELETE",
                                            Vector.empty())))
                            : why));
    execution.settle(step.result());
  }

  private static PropertyGraph with(PropertyGraph base, List<Fact<Element>> facts) {
    return PatternVariants.CATEGORY.object(base.toBuilder().addAll(facts).build());
  }
}
