package dev.poim.cypher.internal.run;

import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.rewriting.Application;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/** One write of a query as a span, L ← I → R, which is applied along the inclusion of L. */
final class WriteSpan {
  private final List<Fact<Element>> kept = new ArrayList<>();
  private final List<Fact<Element>> deleted = new ArrayList<>();
  private final List<Fact<Element>> created = new ArrayList<>();
  private final Execution execution;

  WriteSpan(Execution execution) {
    this.execution = execution;
  }

  void keep(Entity entity) {
    kept.add(definition(entity));
  }

  void delete(Fact<Element> fact) {
    deleted.add(fact);
  }

  void create(Fact<Element> fact) {
    created.add(fact);
  }

  Fact<Element> definition(Entity entity) {
    return execution.functions.living(entity).isNode()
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

  /** Takes the step, and returns its comatch R → H. */
  Homomorphism<Element> apply(Semantics semantics) {
    var category = PatternVariants.CATEGORY;
    PropertyGraph shared = with(category.empty(), kept);
    PropertyGraph pattern = with(shared, deleted);
    var application =
        new Application<>(
            semantics,
            new RuleSchema.Instance<>(
                category,
                Span.of(
                    category,
                    category.inclusion(shared, pattern),
                    category.inclusion(shared, with(shared, created))),
                category.inclusion(pattern, execution.graph())));
    execution.observer.accept(application);
    var step =
        application
            .derive()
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
    execution.functions.replace(step.result(), !deleted.isEmpty());
    return step.n();
  }

  private static PropertyGraph with(PropertyGraph base, List<Fact<Element>> facts) {
    return PatternVariants.CATEGORY.object(base.toBuilder().addAll(facts).build());
  }
}
