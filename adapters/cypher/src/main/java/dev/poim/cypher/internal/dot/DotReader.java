package dev.poim.cypher.internal.dot;

import com.google.common.collect.Iterables;
import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.UntypedColumn;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Reads DOT as Graphviz does: a default holds for what is first named after it in its subgraph, and
 * an edge to a subgraph goes to each of its nodes.
 */
public final class DotReader {
  /** A node or an edge. */
  private record Entry(List<String> ends, Map<String, String> attributes, long line) {}

  private record End(String node, String port) {}

  private record Subgraph(
      Map<String, String> nodeDefaults,
      Map<String, String> edgeDefaults,
      Set<String> nodes,
      Map<String, Subgraph> parts) {
    Subgraph() {
      this(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashSet<>(), new HashMap<>());
    }
  }

  private final Report report;
  private final DotTokens tokens;
  private final Map<String, Entry> nodes = new LinkedHashMap<>();
  private final List<Entry> edges = new ArrayList<>();

  /** The edges that a later statement means again: all in a strict graph, else those with a key. */
  private final Map<List<String>, Entry> namedEdges = new HashMap<>();

  /** For a node, the named subgraphs that it is in. */
  private final Map<String, Set<String>> memberships = new HashMap<>();

  /** The subgraphs that are open, the whole graph first. */
  private final List<Subgraph> open = new ArrayList<>();

  private final boolean isStrict;
  private final boolean isDirected;

  private DotReader(Text text, Report report) {
    this.report = report;
    tokens = new DotTokens(text, report);
    isStrict = tokens.accept("strict");
    isDirected = tokens.accept("digraph");
    if (!isDirected && !tokens.accept("graph")) {
      throw tokens.expected("graph or digraph");
    }
  }

  public static PropertyGraph read(Text text, Report report) {
    return new DotReader(text, report).file();
  }

  private PropertyGraph file() {
    if (tokens.atId()) {
      tokens.id();
    }
    body(new Subgraph());
    tokens.accept(";");
    if (tokens.at("strict") || tokens.at("graph") || tokens.at("digraph")) {
      throw report.fault(tokens.line(), "a second graph starts here; put each in its own file");
    }
    if (!tokens.at("")) {
      throw tokens.expected("the end of the file");
    }
    return build();
  }

  private void body(Subgraph subgraph) {
    report.checkDepth(tokens.line(), open.size());
    tokens.expect("{");
    open.add(subgraph);
    while (!tokens.accept("}")) {
      if (!tokens.accept(";")) {
        statement(subgraph);
      }
    }
    open.remove(open.size() - 1);
  }

  private void statement(Subgraph subgraph) {
    long line = tokens.line();
    if (tokens.accept("node")) {
      subgraph.nodeDefaults().putAll(attributes());
    } else if (tokens.accept("edge")) {
      subgraph.edgeDefaults().putAll(attributes());
    } else if (tokens.accept("graph")) {
      attributes().forEach((name, value) -> leaveOut(name, line));
    } else if (tokens.at("subgraph") || tokens.at("{")) {
      chain(subgraph(), false, line);
    } else if (!tokens.atId()) {
      throw tokens.expected("a statement or }");
    } else {
      String first = tokens.id();
      if (tokens.accept("=")) {
        tokens.id();
        leaveOut(first, line);
      } else {
        chain(nodeList(first), true, line);
      }
    }
  }

  /** The charset is not lost, since it has decoded the text. */
  private void leaveOut(String attribute, long line) {
    if (!attribute.equals("charset")) {
      report.warnOnce(line, "the attributes of the graph and its subgraphs are left out");
    }
  }

  /** The rest of a statement that starts with nodes: edges from them, or their attributes. */
  private void chain(List<End> first, boolean areListed, long line) {
    List<List<End>> steps = new ArrayList<>(List.of(first));
    while (tokens.accept(isDirected ? "->" : "--")) {
      steps.add(tokens.atId() ? nodeList(tokens.id()) : subgraph());
    }
    if (tokens.at("->") || tokens.at("--")) {
      throw report.fault(
          tokens.line(),
          isDirected ? "a digraph has ->, not --" : "a graph has --; for ->, start with digraph");
    }
    Map<String, String> attributes = attributes();
    if (steps.size() == 1 && areListed) {
      first.forEach(end -> node(end.node()).attributes().putAll(attributes));
    }
    for (int i = 1; i < steps.size(); i++) {
      for (End source : steps.get(i - 1)) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("interrupted");
        }
        steps.get(i).forEach(target -> edge(source, target, attributes, line));
      }
    }
  }

  private List<End> nodeList(String first) {
    List<End> ends = new ArrayList<>(List.of(end(first)));
    while (tokens.accept(",")) {
      ends.add(end(tokens.id()));
    }
    return ends;
  }

  private End end(String name) {
    node(name);
    List<String> port = new ArrayList<>();
    while (tokens.accept(":")) {
      port.add(tokens.id());
    }
    return new End(name, String.join(":", port));
  }

  private List<End> subgraph() {
    if (!tokens.at("subgraph") && !tokens.at("{")) {
      throw tokens.expected("a node or a subgraph");
    }
    String name = tokens.accept("subgraph") && tokens.atId() ? tokens.id() : "";
    Subgraph part =
        name.isEmpty()
            ? new Subgraph()
            : open.get(open.size() - 1).parts().computeIfAbsent(name, unused -> new Subgraph());
    body(part);
    if (!name.isEmpty()) {
      part.nodes()
          .forEach(
              node -> memberships.computeIfAbsent(node, unused -> new LinkedHashSet<>()).add(name));
    }
    return part.nodes().stream().map(node -> new End(node, "")).toList();
  }

  private Entry node(String name) {
    Iterables.skip(open, 1).forEach(subgraph -> subgraph.nodes().add(name));
    return nodes.computeIfAbsent(
        name, unused -> new Entry(List.of(name), defaults(Subgraph::nodeDefaults), tokens.line()));
  }

  private void edge(End source, End target, Map<String, String> attributes, long line) {
    String key = isStrict ? "" : attributes.get("key");
    Entry edge = key == null ? null : namedEdges.get(List.of(source.node(), target.node(), key));
    boolean isReversed =
        edge == null
            && key != null
            && !isDirected
            && namedEdges.containsKey(List.of(target.node(), source.node(), key));
    if (isReversed) {
      edge(target, source, attributes, line);
      return;
    }
    if (edge == null) {
      edge =
          new Entry(List.of(source.node(), target.node()), defaults(Subgraph::edgeDefaults), line);
      edges.add(edge);
    }
    if (key != null) {
      namedEdges.put(List.of(source.node(), target.node(), key), edge);
    }
    if (!source.port().isEmpty()) {
      edge.attributes().put("tailport", source.port());
    }
    if (!target.port().isEmpty()) {
      edge.attributes().put("headport", target.port());
    }
    edge.attributes().putAll(attributes);
  }

  private Map<String, String> defaults(Function<Subgraph, Map<String, String>> kind) {
    Map<String, String> all = new LinkedHashMap<>();
    open.forEach(subgraph -> all.putAll(kind.apply(subgraph)));
    return all;
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        attributes.put(tokens.id(), tokens.accept("=") ? tokens.id() : "true");
        if (!tokens.accept(",")) {
          tokens.accept(";");
        }
      }
    }
    return attributes;
  }

  private PropertyGraph build() {
    GraphDraft graph = new GraphDraft();
    nodes.forEach((name, node) -> node.attributes().replace("label", "\\N", name));
    Function<Entry, Map<String, Object>> ofNode = typed(nodes.values());
    nodes.forEach(
        (name, node) -> {
          Map<String, Object> properties = ofNode.apply(node);
          if (memberships.containsKey(name)) {
            GraphDraft.addBeside(properties, "subgraphs", List.copyOf(memberships.get(name)));
          }
          graph.node(
              ElementIds.element(name),
              List.of(),
              properties,
              new GraphDraft.Place(report, node.line()));
        });
    Function<Entry, Map<String, Object>> ofEdge = typed(edges);
    for (Entry edge : edges) {
      graph.edge(
          new GraphDraft.Edge(
              edge.attributes().get("id"),
              ElementIds.element(edge.ends().get(0)),
              GraphDraft.typeByLabel(edge.attributes().get("label")),
              ElementIds.element(edge.ends().get(1)),
              ofEdge.apply(edge)),
          new GraphDraft.Place(report, edge.line()));
    }
    return graph.build();
  }

  /** DOT has only text, so each attribute is an untyped column. An empty value is one not set. */
  private static Function<Entry, Map<String, Object>> typed(Collection<Entry> entries) {
    Map<String, UntypedColumn> columns = new HashMap<>();
    Function<String, UntypedColumn> column =
        name -> columns.computeIfAbsent(name, unused -> new UntypedColumn(false));
    entries.forEach(
        entry -> entry.attributes().forEach((name, text) -> column.apply(name).see(text)));
    return entry -> {
      Map<String, Object> properties = new LinkedHashMap<>();
      entry
          .attributes()
          .forEach(
              (name, text) -> {
                if (!text.isEmpty()) {
                  properties.put(name, column.apply(name).read(text));
                }
              });
      return properties;
    };
  }
}
