package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** A quantifier of a rule, or the rule's top, with what belongs to it. */
final class Level {
  /** A node of a rule. It is equal only to itself. */
  static final class Node {
    final String name;
    Level level;
    Role role = Role.READER;
    Sort sort = Sort.NODE;
    Option<String> constant = Option.none();
    Option<String> type = Option.none();

    /** Matches that differ in it are different steps, whether or not the rule changes it. */
    boolean isParameter;

    Node(String name, Level level) {
      this.name = name;
      this.level = level;
    }
  }

  record Edge(Node source, Regex label, Node target, Role role, Marking origin) {
    Seq<Node> ends() {
      return Vector.of(source, target);
    }

    boolean isLike(Edge other) {
      return ends().equals(other.ends()) && label.equals(other.label);
    }
  }

  /** Gives a node its value, or tests it if it has one already. */
  record Equation(Node target, Formula value, Role role, Marking origin) {}

  final String quantifier;
  final List<Level> children = new ArrayList<>();
  final List<Node> nodes = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();
  final List<Equation> equations = new ArrayList<>();

  /** The pairs of forbidden nodes that {@code or:} joins into one condition. */
  final List<Seq<Node>> joins = new ArrayList<>();

  Option<Level> parent = Option.none();

  Level(String quantifier) {
    this.quantifier = quantifier;
  }

  boolean isUniversal() {
    return quantifier.startsWith("forall");
  }

  /** Is it the other, or inside it? */
  boolean isWithin(Level other) {
    return equals(other) || parent.exists(above -> above.isWithin(other));
  }

  Seq<Level> withDescendants() {
    return Vector.ofAll(children).flatMap(Level::withDescendants).prepend(this);
  }

  boolean hasEffect() {
    return withDescendants()
        .exists(
            level ->
                Vector.ofAll(level.nodes)
                    .map(node -> node.role)
                    .appendAll(Vector.ofAll(level.edges).map(Edge::role))
                    .exists(role -> role == Role.ERASER || role.isCreated()));
  }
}
