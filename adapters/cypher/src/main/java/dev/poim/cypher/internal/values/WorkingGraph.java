package dev.poim.cypher.internal.values;

import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The graph as a run sees it: a settled graph, and drafts of the nodes and relationships that have
 * been made or changed since. A write to a draft takes constant time, where a rewriting step of its
 * own would cost a share of the graph's size. One step later settles all the drafts.
 */
public final class WorkingGraph {
  /** A node or a relationship as it is now. Only a relationship has an edge. */
  public record Draft(
      Entity entity,
      boolean isNew,
      PropertyGraph.@Nullable Edge edge,
      List<String> labels,
      Map<String, Value> properties) {}

  private final Map<Element, String> deletedTypes = new HashMap<>();

  /** One supply for the whole run, since a row may still hold the name of what has been deleted. */
  private final PropertyGraphBuilder names;

  private Map<Element, Draft> drafts = new LinkedHashMap<>();
  private List<Draft> log = new ArrayList<>();
  private PropertyGraph settled;
  private boolean hasDeleted;

  public WorkingGraph(PropertyGraph graph) {
    this.settled = graph;
    this.names = graph.extend();
  }

  public PropertyGraph settled() {
    return settled;
  }

  public Collection<Draft> drafts() {
    return drafts.values();
  }

  /** The draft of each write since the graph was settled, for an index to catch up with. */
  public List<Draft> log() {
    return log;
  }

  public @Nullable Draft draftOf(Element id) {
    return drafts.isEmpty() ? null : drafts.get(id);
  }

  /** Takes the result of a step that has applied all the drafts. */
  public void settle(PropertyGraph result) {
    settled = result;
    drafts = new LinkedHashMap<>();
    log = new ArrayList<>();
  }

  /** Notes what a step is about to delete. A relationship's type can be asked afterwards. */
  public void noteDeletion(Entity entity) {
    hasDeleted = true;
    if (!entity.isNode()) {
      deletedTypes.put(entity.id(), type(entity));
    }
  }

  public Draft newNode() {
    return add(
        new Draft(
            new Entity(names.fresh(), true),
            true,
            null,
            new ArrayList<>(2),
            new LinkedHashMap<>(4)));
  }

  public Draft newEdge(Entity source, String type, Entity target) {
    var edge = new PropertyGraph.Edge(names.fresh(), source.id(), new Symbol(type), target.id());
    return add(
        new Draft(new Entity(edge.id(), false), true, edge, List.of(), new LinkedHashMap<>(2)));
  }

  /** The draft to write to, which must be done before the next lookup. */
  public Draft edit(Entity entity) {
    Draft draft = draftOf(entity.id());
    if (draft == null) {
      Map<String, Value> properties = new LinkedHashMap<>();
      properties(entity).forEach((key, value) -> properties.put(key, Value.of(value)));
      draft =
          entity.isNode()
              ? new Draft(entity, false, null, new ArrayList<>(labels(entity)), properties)
              : new Draft(entity, false, edge(entity), List.of(), properties);
    }
    return add(draft);
  }

  private Draft add(Draft draft) {
    drafts.putIfAbsent(draft.entity().id(), draft);
    log.add(draft);
    return draft;
  }

  public boolean exists(Entity entity) {
    return !hasDeleted || draftOf(entity.id()) != null || settled.hasElement(entity.id());
  }

  public Entity living(Object value) {
    Entity entity = Values.as(Entity.class, value);
    if (!exists(entity)) {
      throw new Failure(entity + " has been deleted");
    }
    return entity;
  }

  public List<String> labels(Entity node) {
    if (!living(node).isNode()) {
      throw new Failure("expected a node, but got " + node);
    }
    Draft draft = draftOf(node.id());
    return draft != null
        ? List.copyOf(draft.labels())
        : settled.labels(node.id()).stream().map(GraphFunctions::nameOf).toList();
  }

  public PropertyGraph.Edge edge(Entity entity) {
    Draft draft = draftOf(living(entity).id());
    PropertyGraph.Edge edge = draft != null ? draft.edge() : settled.edge(entity.id()).getOrNull();
    if (edge == null) {
      throw new Failure("expected a relationship, but got " + entity);
    }
    return edge;
  }

  public String type(Entity entity) {
    String deleted = deletedTypes.get(entity.id());
    return deleted != null ? deleted : GraphFunctions.nameOf(edge(entity).type());
  }

  public Object property(Entity owner, String key) {
    Draft draft = draftOf(living(owner).id());
    if (draft != null) {
      Value value = draft.properties().get(key);
      return value == null ? Null.NULL : value.get();
    }
    List<Element> values = settled.values(owner.id(), key);
    return values.isEmpty() ? Null.NULL : GraphFunctions.content(values.get(0));
  }

  public Map<String, Object> properties(Entity owner) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Draft draft = draftOf(living(owner).id());
    if (draft != null) {
      draft.properties().forEach((key, value) -> properties.put(key, value.get()));
    } else {
      for (PropertyGraph.Property property : settled.properties(owner.id())) {
        properties.put(
            GraphFunctions.nameOf(property.key()), GraphFunctions.content(property.value()));
      }
    }
    return properties;
  }
}
