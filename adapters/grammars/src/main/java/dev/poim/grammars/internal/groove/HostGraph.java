package dev.poim.grammars.internal.groove;

import static java.util.Objects.requireNonNull;

import dev.poim.grammars.internal.text.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A start graph. Where it is made of several files, nodes with the same {@code id:} are one. */
final class HostGraph {
  /** Its target is a node, or a value of some sort. */
  record Edge(String source, Label label, String target, Sort sort) {}

  private final Set<String> nodes = new LinkedHashSet<>();
  private final Set<Edge> edges = new LinkedHashSet<>();
  private final Names names = new Names();
  private final Map<String, String> identified = new HashMap<>();
  private final TypeGraph types;

  HostGraph(Seq<Gxl> files, TypeGraph types) {
    this.types = types;
    for (Gxl file : files) {
      add(file.content());
    }
    Set<String> typed =
        edges().filter(edge -> edge.label.kind() == Label.Kind.TYPE).map(Edge::source).toJavaSet();
    for (String node : nodes().filter(node -> types.isExplicit() && !typed.contains(node))) {
      throw files.head().place.fault("the node " + node + " has no type");
    }
  }

  private void add(Gxl.Content graph) {
    Map<String, Syntax.Literal> values = new HashMap<>();
    Map<String, String> own = new HashMap<>();
    for (Marking edge : graph.edges()) {
      if (edge.sort().isDefined()) {
        values.put(edge.from(), constant(edge, new SyntaxParser(edge)));
      } else if (edge.aspect().equals("id")) {
        own.put(edge.from(), identified.computeIfAbsent(edge.rest(), names::freshWord));
      }
    }
    for (String id : graph.nodes().reject(values::containsKey)) {
      nodes.add(own.computeIfAbsent(id, names::freshWord));
    }
    for (Marking edge : graph.edges()) {
      if (edge.sort().isEmpty() && !List.of("id", "color").contains(edge.aspect())) {
        String source = own.get(edge.from());
        if (source == null) {
          throw edge.fault("an edge cannot start at a value");
        }
        Syntax.Literal value = values.get(edge.to());
        add(
            edge,
            source,
            value != null
                ? value
                : new Syntax.Literal(Sort.NODE, requireNonNull(own.get(edge.to()))));
      }
    }
  }

  private void add(Marking edge, String source, Syntax.Literal given) {
    Label label = edge.label();
    Syntax.Literal target = given;
    if (edge.aspect().equals("let")) {
      SyntaxParser parser = new SyntaxParser(edge);
      label =
          Label.edge(parser.assigned().getOrElseThrow(() -> edge.fault("expected name = value")));
      target = constant(edge, parser);
    } else if (edge.role().isDefined() || !List.of("", ":").contains(edge.aspect())) {
      throw edge.fault("this prefix has no place in a start graph");
    }
    if (label.kind() != Label.Kind.EDGE && !edge.isLoop()) {
      throw edge.fault("a type or a flag must be a loop");
    }
    if (!label.text().isEmpty()) {
      types.checkDeclared(label, edge);
      edges.add(new Edge(source, label, target.text(), target.sort()));
    }
  }

  private static Syntax.Literal constant(Marking edge, SyntaxParser parser) {
    if (!(parser.expression() instanceof Syntax.Literal literal)) {
      throw edge.unsupported("values of a start graph that are no constants");
    }
    if (edge.sort().exists(sort -> sort != literal.sort())) {
      throw edge.fault(literal.text() + " is no " + edge.aspect());
    }
    return literal;
  }

  Seq<String> nodes() {
    return Vector.ofAll(nodes);
  }

  Seq<Edge> edges() {
    return Vector.ofAll(edges);
  }
}
