package dev.poim.grammars.internal.agg;

import static java.util.Objects.requireNonNull;

import dev.poim.grammars.internal.text.Names;
import dev.poim.grammars.internal.text.Xml;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sorts of a grammar: one for each type of nodes, and one for each edge of the type graph. */
final class AggTypes {
  private record EdgeSort(String type, String source, String target, String name) {}

  private final Names names = new Names("src", "tgt");
  private final Map<String, Xml> declared = new LinkedHashMap<>();
  private final Map<String, String> nodeSorts = new LinkedHashMap<>();
  private final List<EdgeSort> edgeSorts = new ArrayList<>();

  /** Without a type graph that is switched on, an edge may join any nodes. */
  private final boolean isClosed;

  AggTypes(Xml types, String level) {
    for (Xml type : types.children().filter(child -> child.name().endsWith("Type"))) {
      for (Xml attribute : type.children("AttrType")) {
        throw attribute.unsupported("attributes, which the type " + label(type) + " has");
      }
      declared.put(type.required("ID"), type);
    }
    types
        .children("NodeType")
        .forEach(type -> nodeSorts.put(type.required("ID"), names.freshWord(label(type))));
    isClosed = types.child("Graph").isDefined() && !level.equals("DISABLED");
    for (Xml graph : types.children("Graph").filter(any -> isClosed)) {
      for (Xml item : graph.children()) {
        checkNoMultiplicity(item, level);
      }
      for (Xml edge : graph.children("Edge")) {
        declare(edge, endType(graph, edge, "source"), endType(graph, edge, "target"));
      }
    }
  }

  private static void checkNoMultiplicity(Xml item, String level) {
    for (String end : List.of("source", "target")) {
      if ((level.contains("MAX") && item.attribute(end + "max").isDefined())
          || (level.contains("MIN") && item.attribute(end + "min").exists(n -> !n.equals("0")))) {
        throw item.unsupported("multiplicities that are enforced, as the level " + level + " asks");
      }
    }
  }

  /** A name is followed by its colour and shape. */
  private static String label(Xml type) {
    String label = type.required("name").replaceFirst("(?s)%.*", "").strip();
    return !label.isEmpty() ? label : type.name().equals("NodeType") ? "Node" : "edge";
  }

  private Xml typeOf(Xml item, String attribute) {
    String id = item.required(attribute);
    return Option.of(declared.get(id))
        .filter(type -> type.name().equals(item.name().equals("Edge") ? "EdgeType" : "NodeType"))
        .getOrElseThrow(() -> item.fault("the type " + id + " is not declared"));
  }

  String labelOf(Xml item) {
    return label(typeOf(item, "type"));
  }

  private String endType(Xml graph, Xml edge, String end) {
    String id = edge.required(end);
    return typeOf(
            graph
                .children("Node")
                .find(node -> node.has("ID", id))
                .getOrElseThrow(() -> edge.fault("the " + end + " " + id + " is no node here")),
            "type")
        .required("ID");
  }

  private EdgeSort declare(Xml edge, String source, String target) {
    EdgeSort sort = new EdgeSort(edge.required("type"), source, target, edgeName(labelOf(edge)));
    edgeSorts.add(sort);
    return sort;
  }

  private String edgeName(String label) {
    return names.freshWord(label.matches("\\d+") ? "edge" + label : label);
  }

  private Seq<String> parents(String type) {
    return requireNonNull(declared.get(type))
        .children("Parent")
        .map(parent -> typeOf(parent, "pID").required("ID"));
  }

  /** A type of nodes, and all those above it. */
  private Seq<String> lineage(String type) {
    Seq<String> all = Vector.of(type);
    for (int i = 0; i < all.size(); i++) {
      all = all.appendAll(parents(all.get(i))).distinct();
    }
    return all;
  }

  String sortOfNode(Xml node) {
    return requireNonNull(nodeSorts.get(typeOf(node, "type").required("ID")));
  }

  String sortOfEdge(Xml edge, Xml source, Xml target) {
    String from = source.required("type");
    String to = target.required("type");
    for (EdgeSort sort : edgeSorts) {
      if (edge.has("type", sort.type)
          && lineage(from).contains(sort.source)
          && lineage(to).contains(sort.target)) {
        return sort.name;
      }
    }
    if (isClosed) {
      throw edge.fault(
          "the type graph has no edge %s from %s to %s"
              .formatted(labelOf(edge), labelOf(source), labelOf(target)));
    }
    if (nodeSorts.keySet().stream().anyMatch(type -> !parents(type).isEmpty())) {
      throw edge.unsupported("inheritance without a type graph that is switched on");
    }
    return declare(edge, from, to).name;
  }

  /** Can one element be of both sorts? */
  boolean overlap(String first, String second) {
    return first.equals(second)
        || nodeSorts.keySet().stream()
            .anyMatch(
                type -> lineage(type).map(nodeSorts::get).containsAll(List.of(first, second)));
  }

  Seq<String> lines() {
    return Vector.ofAll(nodeSorts.keySet())
        .map(
            type ->
                "sort "
                    + nodeSorts.get(type)
                    + (parents(type).isEmpty()
                        ? ""
                        : parents(type).map(nodeSorts::get).mkString(" extends ", ", ", "")))
        .appendAll(
            Vector.ofAll(edgeSorts)
                .map(
                    sort ->
                        "sort %s(src: %s, tgt: %s)"
                            .formatted(
                                sort.name,
                                nodeSorts.get(sort.source),
                                nodeSorts.get(sort.target))));
  }
}
