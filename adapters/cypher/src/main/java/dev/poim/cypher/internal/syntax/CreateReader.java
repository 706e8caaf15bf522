package dev.poim.cypher.internal.syntax;

import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.NodePatternContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternElementContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PropertiesContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RelationshipPatternContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;

/** Reads the patterns of one CREATE, or the pattern of a MERGE. */
final class CreateReader {
  private static final Expression NO_PROPERTIES = new Expression.Constant(Map.of());

  private final Scope scope;
  private final int firstSlot;
  private final List<Integer> old = new ArrayList<>();
  private final List<Clause.NewNode> nodes = new ArrayList<>();
  private final List<Clause.NewEdge> edges = new ArrayList<>();

  private final List<Clause.NamedPath> paths = new ArrayList<>();
  private final boolean merges;

  CreateReader(Scope scope, boolean merges) {
    this.scope = scope;
    this.merges = merges;
    this.firstSlot = scope.slots();
  }

  /** Takes a pattern, and gives its edges as they are written. */
  Seq<Clause.Edge> add(PatternContext pattern) {
    PatternElementContext chain = MatchReader.chainOf(pattern, scope);
    if (merges) {
      MatchReader.checkSize(chain, chain.relationshipPattern().size(), scope);
    }
    boolean alone = chain.relationshipPattern().isEmpty();
    Seq<Integer> slots = Vector.ofAll(chain.nodePattern()).map(node -> node(node, alone));
    Seq<Clause.Edge> steps =
        Vector.ofAll(chain.relationshipPattern())
            .zipWithIndex((edge, i) -> edge(edge, slots.get(i), slots.get(i + 1)));
    if (pattern.variable() != null) {
      paths.add(
          new Clause.NamedPath(
              MatchReader.declarePath(pattern.variable(), scope), slots.head(), steps));
    }
    return steps;
  }

  Clause.Create build(int line) {
    return new Clause.Create(
        line,
        Vector.ofAll(old).filter(slot -> slot < firstSlot),
        Vector.ofAll(nodes),
        Vector.ofAll(edges),
        Vector.ofAll(paths));
  }

  private String keyword() {
    return merges ? "MERGE" : "CREATE";
  }

  private int node(NodePatternContext node, boolean alone) {
    if (node.variable() != null
        && scope.find(Lexemes.name(node.variable())).isDefined()
        && !alone
        && node.labelExpression() == null
        && node.properties() == null
        && node.expression() == null) {
      int slot = scope.slotOf(node.variable());
      scope.require(node.variable(), slot, Type.NODE);
      old.add(slot);
      return slot;
    }
    Seq<String> labels =
        node.labelExpression() == null
            ? Vector.empty()
            : LabelReader.joinedBy("and", node.labelExpression(), scope)
                .getOrElseThrow(
                    () -> scope.fault(node, "a new node takes plain labels, as in :A:B"));
    Expression properties = properties(node.properties(), node.expression());
    int slot = declare(node.variable(), Type.NODE);
    nodes.add(new Clause.NewNode(slot, labels, properties));
    return slot;
  }

  private Clause.Edge edge(RelationshipPatternContext edge, int left, int right) {
    Clause.Direction direction = MatchReader.directionOf(edge);
    Seq<String> types =
        edge.labelExpression() == null
            ? Vector.empty()
            : LabelReader.joinedBy("or", edge.labelExpression(), scope).getOrElse(Vector.empty());
    if ((direction == Clause.Direction.EITHER && !merges)
        || types.size() != 1
        || edge.pathLength() != null) {
      throw scope.fault(
          edge,
          "a new relationship needs "
              + (merges ? "" : "one direction, ")
              + "one type and no length");
    }
    Expression properties = properties(edge.properties(), edge.expression());
    int slot = declare(edge.variable(), Type.RELATIONSHIP);
    boolean forward = direction != Clause.Direction.LEFT;
    edges.add(
        new Clause.NewEdge(
            slot, forward ? left : right, types.head(), forward ? right : left, properties));
    return new Clause.Edge(slot, left, right, direction, types, Option.none());
  }

  private int declare(@Nullable VariableContext variable, Type kind) {
    if (variable == null) {
      return scope.allocate(kind);
    }
    if (scope.find(Lexemes.name(variable)).isDefined()) {
      throw scope.fault(
          variable,
          "the variable "
              + variable.getText()
              + " is already defined, so "
              + keyword()
              + " cannot make it or add to it");
    }
    return scope.declare(Lexemes.name(variable), kind);
  }

  private Expression properties(
      @Nullable PropertiesContext properties, @Nullable ExpressionContext where) {
    if (where != null) {
      throw scope.fault(where, keyword() + " takes no WHERE");
    }
    if (properties == null) {
      return NO_PROPERTIES;
    }
    if (merges && properties.map() == null) {
      throw scope.fault(
          properties, "a parameter cannot stand for the properties of a MERGE; write {key: $name}");
    }
    Expression map =
        scope.types.require(
            properties,
            new ExpressionReader(scope).plain((ParserRuleContext) properties.getChild(0)),
            Type.MAP);
    // The nodes are made first, in their order, so CREATE can read those that came before.
    if (map.reads().stream()
        .anyMatch(slot -> slot >= firstSlot && (merges || scope.typeOf(slot) != Type.NODE))) {
      throw scope.unsupported(
          properties, "reading a variable in the " + keyword() + " clause that makes it");
    }
    return map;
  }
}
