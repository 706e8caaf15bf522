package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Predicate;

/** Finds the negative conditions of a level: each connected part of what it forbids is one. */
final class Embargoes {
  private Embargoes() {}

  static Seq<Conditions.Part> of(Level level, Options options) {
    boolean forbidsResult = options.is("rhsIsNAC", false);
    boolean checksEdges = options.is("checkCreatorEdges", false);
    Predicate<Role> forbids = role -> role.isForbidden() || (forbidsResult && role.isCreated());
    Seq<Level.Edge> edges =
        Vector.ofAll(level.edges)
            .filter(
                edge ->
                    forbids.test(edge.role())
                        || (checksEdges
                            && edge.role().isCreated()
                            && edge.ends().forAll(end -> end.role.isMatched())));
    Seq<Level.Node> nodes =
        Vector.ofAll(level.nodes)
            .appendAll(Vector.ofAll(level.edges).flatMap(Level.Edge::ends))
            .distinct()
            .filter(node -> forbids.test(node.role));
    Seq<Conditions.Part> parts =
        nodes.map(node -> new Conditions.Part(Vector.of(node), Vector.empty(), Vector.empty()));
    for (Level.Edge edge : edges) {
      parts = joined(parts, edge.ends(), Vector.of(edge), Vector.empty());
    }
    for (Level.Equation equation : level.equations) {
      if (equation.role() == Role.EMBARGO) {
        Seq<Level.Node> read = equation.value().nodes().append(equation.target());
        parts = joined(parts, read, Vector.empty(), Vector.of(equation));
      }
    }
    for (Seq<Level.Node> pair : level.joins) {
      parts = joined(parts, pair, Vector.empty(), Vector.empty());
    }
    return parts.reject(
        part -> part.nodes().isEmpty() && part.edges().isEmpty() && part.equations().isEmpty());
  }

  private static Seq<Conditions.Part> joined(
      Seq<Conditions.Part> parts,
      Seq<Level.Node> nodes,
      Seq<Level.Edge> edges,
      Seq<Level.Equation> equations) {
    Seq<Conditions.Part> touched = parts.filter(part -> part.nodes().exists(nodes::contains));
    return parts
        .removeAll(touched)
        .append(
            new Conditions.Part(
                touched.flatMap(Conditions.Part::nodes),
                touched.flatMap(Conditions.Part::edges).appendAll(edges),
                touched.flatMap(Conditions.Part::equations).appendAll(equations)));
  }
}
