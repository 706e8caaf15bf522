package dev.poim.cypher.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import dev.poim.category.Condition;
import dev.poim.cypher.internal.rules.PatternVariants;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Values;
import dev.poim.cypher.internal.values.WorkingGraph;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.PreparedSearch;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds nodes by their labels and properties, and relationships by their ends, without settling the
 * working graph. The engine's indexes answer for the settled graph, and hash tables for the drafts.
 * It serves until the graph is next settled. A method stops once it has found {@code most}.
 */
public final class Lookups {
  private static final Element FOUND = Local.named("found");
  private static final Element SOURCE = Local.named("source");
  private static final Element TARGET = Local.named("target");

  /** Nodes with all these labels are looked up by the values of these keys. */
  record NodeKey(List<String> labels, List<String> keys) {}

  /** An end that is null is open, and so is a type. */
  private record EdgeKey(
      @Nullable Element source, @Nullable String type, @Nullable Element target) {}

  private final WorkingGraph graph;
  private final PropertyGraph settled;
  private final Spellings spellings;
  private final Map<NodeKey, NodeIndex> nodeIndexes = new HashMap<>();
  private final Map<EdgeKey, EdgeIndex> edgeIndexes = new HashMap<>();

  Lookups(WorkingGraph graph) {
    this.graph = graph;
    this.settled = graph.settled();
    this.spellings = new Spellings(settled);
  }

  public Spellings spellings() {
    return spellings;
  }

  public List<Entity> nodes(NodeKey key, List<Object> values, int most) {
    return nodeIndexes.computeIfAbsent(key, NodeIndex::new).find(values, most);
  }

  public List<PropertyGraph.Edge> edges(
      @Nullable Element source, @Nullable String type, @Nullable Element target, int most) {
    return edgeIndexes
        .computeIfAbsent(
            new EdgeKey(source == null ? null : SOURCE, type, target == null ? null : TARGET),
            EdgeIndex::new)
        .find(Stream.of(source, target).filter(Objects::nonNull).toList(), most);
  }

  private PreparedSearch<Element> prepare(
      PropertyGraphBuilder pattern, Seq<Element> given, Element... wanted) {
    return PatternVariants.CATEGORY.prepare(
        pattern.build(), settled, Condition.always(), given, Vector.of(wanted));
  }

  private final class NodeIndex {
    private final NodeKey key;
    private final PreparedSearch<Element> search;
    private final SetMultimap<Object, Entity> drafted =
        MultimapBuilder.hashKeys().linkedHashSetValues(1).build();
    private int logged;

    NodeIndex(NodeKey key) {
      PropertyGraphBuilder pattern = PropertyGraphs.SINGLE_VALUED.builder();
      pattern.node(FOUND, key.labels().toArray(String[]::new));
      Seq<Element> values = Vector.ofAll(key.keys()).map(name -> Local.named("." + name));
      values.forEachWithIndex((value, index) -> pattern.property(key.keys().get(index), value));
      this.key = key;
      this.search = prepare(pattern, values, FOUND);
    }

    List<Entity> find(List<Object> values, int most) {
      List<Entity> found = new ArrayList<>();
      for (List<Element> spelt :
          settled.isEmpty() ? List.<List<Element>>of() : spellings.ofAll(values)) {
        search.start(spelt);
        while (found.size() < most && search.next()) {
          if (graph.draftOf(search.get(0)) == null) {
            found.add(new Entity(search.get(0), true));
          }
        }
      }
      for (; logged < graph.log().size(); logged++) {
        WorkingGraph.Draft draft = graph.log().get(logged);
        entryOf(draft).forEach(entry -> drafted.put(entry, draft.entity()));
      }
      Object wanted = Values.groupKey(values);
      Iterator<Entity> nodes = drafted.get(wanted).iterator();
      while (found.size() < most && nodes.hasNext()) {
        Entity node = nodes.next();
        // An entry that a later write has outdated is dropped when it is met.
        if (entryOf(requireNonNull(graph.draftOf(node.id()))).contains(wanted)) {
          found.add(node);
        } else {
          nodes.remove();
        }
      }
      return found;
    }

    private Option<Object> entryOf(WorkingGraph.Draft draft) {
      if (!draft.entity().isNode() || !draft.labels().containsAll(key.labels())) {
        return Option.none();
      }
      List<Object> values = new ArrayList<>(key.keys().size());
      for (String name : key.keys()) {
        Value value = draft.properties().get(name);
        if (value == null) {
          return Option.none();
        }
        values.add(Values.groupKey(value.get()));
      }
      return Option.some(values);
    }
  }

  private final class EdgeIndex {
    private final EdgeKey key;
    private final Element type;
    private final PreparedSearch<Element> search;
    private final SetMultimap<List<Element>, PropertyGraph.Edge> drafted =
        MultimapBuilder.hashKeys().linkedHashSetValues(1).build();
    private int logged;

    EdgeIndex(EdgeKey key) {
      this.key = key;
      this.type = key.type() == null ? Local.named("type") : new Symbol(key.type());
      this.search =
          prepare(
              PropertyGraphs.SINGLE_VALUED.builder().edge(FOUND, SOURCE, type, TARGET),
              Vector.ofAll(ends(SOURCE, TARGET)),
              FOUND,
              SOURCE,
              TARGET);
    }

    private List<Element> ends(Element source, Element target) {
      return key.source() == null
          ? List.of(target)
          : key.target() == null ? List.of(source) : List.of(source, target);
    }

    List<PropertyGraph.Edge> find(List<Element> ends, int most) {
      List<PropertyGraph.Edge> found = new ArrayList<>();
      search.start(ends);
      while (found.size() < most && search.next()) {
        found.add(new PropertyGraph.Edge(search.get(0), search.get(1), type, search.get(2)));
      }
      for (; logged < graph.log().size(); logged++) {
        WorkingGraph.Draft draft = graph.log().get(logged);
        PropertyGraph.Edge edge = draft.edge();
        if (edge != null && draft.isNew() && (key.type() == null || edge.type().equals(type))) {
          drafted.put(ends(edge.source(), edge.target()), edge);
        }
      }
      Iterables.addAll(found, Iterables.limit(drafted.get(ends), most - found.size()));
      return found;
    }
  }
}
