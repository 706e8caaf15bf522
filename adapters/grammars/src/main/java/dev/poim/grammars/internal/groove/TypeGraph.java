package dev.poim.grammars.internal.groove;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The union of the type graphs that are switched on. With none, a type is just a label. */
final class TypeGraph {
  /** An edge between types, or a field if its target is empty. */
  record Edge(String source, Label label, String target, Sort sort, Marking origin) {}

  private final Map<String, Set<String>> parents = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final boolean isExplicit;

  TypeGraph(Seq<Gxl> graphs) {
    this.isExplicit = !graphs.isEmpty();
    graphs.forEach(graph -> add(graph.content()));
  }

  private void add(Gxl.Content graph) {
    Map<String, String> types = new HashMap<>();
    Map<String, Sort> values = new HashMap<>();
    List<Marking> rest = new ArrayList<>();
    for (Marking edge : graph.edges()) {
      if (edge.sort().isDefined() && edge.rest().isEmpty()) {
        values.put(edge.from(), edge.sort().get());
      } else if (edge.label().kind() == Label.Kind.TYPE) {
        types.put(edge.from(), edge.label().text());
        parents.putIfAbsent(edge.label().text(), new LinkedHashSet<>());
      } else if (edge.aspect().equals("sub")
          || !(edge.rest().isEmpty() || List.of("edge", "color").contains(edge.aspect()))) {
        rest.add(edge);
      }
    }
    for (Marking edge : rest) {
      Sort sort = edge.sort().orElse(Option.of(values.get(edge.to()))).getOrElse(Sort.NODE);
      String source = types.get(edge.from());
      String target = sort == Sort.NODE ? types.get(edge.to()) : "";
      if (source == null || target == null) {
        throw edge.fault("an end of this edge has no type");
      }
      if (!edge.aspect().equals("sub")) {
        edges.add(new Edge(source, edge.label(), target, sort, edge));
      } else if (lineage(target).contains(source)) {
        throw edge.fault(source + " is its own supertype");
      } else {
        requireNonNull(parents.get(source)).add(target);
      }
    }
  }

  boolean isExplicit() {
    return isExplicit;
  }

  Seq<String> types() {
    return Vector.ofAll(parents.keySet());
  }

  Seq<Edge> edges() {
    return Vector.ofAll(edges);
  }

  Seq<String> parents(String type) {
    return Vector.ofAll(parents.getOrDefault(type, Set.of()));
  }

  boolean hasInheritance() {
    return types().exists(type -> !parents(type).isEmpty());
  }

  /** A type, and all those above it. */
  Seq<String> lineage(String type) {
    Seq<String> all = Vector.of(type);
    for (int i = 0; i < all.size(); i++) {
      all = all.appendAll(parents(all.get(i))).distinct();
    }
    return all;
  }

  /** A type, and all those below it. */
  Seq<String> subtypes(String type) {
    return types().filter(other -> lineage(other).contains(type)).prepend(type).distinct();
  }

  /** The types that a field can have, on a node whose own type may be known. */
  Seq<Sort> sortsOf(Option<String> type, String field) {
    Seq<Sort> declared =
        edges()
            .filter(edge -> edge.sort != Sort.NODE && edge.label.equals(Label.edge(field)))
            .filter(edge -> type.forAll(known -> lineage(known).contains(edge.source)))
            .map(Edge::sort)
            .distinct();
    return declared.isEmpty() ? Sort.DATA : declared;
  }

  void checkDeclared(Label label, Marking origin) {
    if (isExplicit
        && (label.kind() == Label.Kind.TYPE
            ? !parents.containsKey(label.text())
            : edges.stream().noneMatch(edge -> edge.label.equals(label)))) {
      throw origin.fault(
          "the type graph has no %s %s".formatted(label.kind().word(), label.text()));
    }
  }
}
