package dev.poim.cypher.internal.syntax;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LabelExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.NodePatternContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PathLengthContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternElementContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternListContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PropertiesContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RelationshipPatternContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.WhereClauseContext;

/** Reads patterns that are to be matched. */
final class MatchReader {
  private static final int MOST_EDGES = 500;

  /** An edge is compared one by one with this many before it, which the matcher can do itself. */
  private static final int NEAR_EDGES = 16;

  private final Scope scope;
  private final ExpressionReader expressions;
  private final boolean mayDeclare;
  private final int firstSlot;
  private final Set<Integer> nodes = new LinkedHashSet<>();
  private final List<Clause.Edge> edges = new ArrayList<>();
  private final List<Clause.NamedPath> paths = new ArrayList<>();

  /** Read last, since a predicate may name a variable that comes later in the pattern. */
  private final List<Supplier<Expression>> predicates = new ArrayList<>();

  MatchReader(Scope scope, boolean mayDeclare) {
    this.scope = scope;
    this.expressions = new ExpressionReader(scope);
    this.mayDeclare = mayDeclare;
    this.firstSlot = scope.slots();
  }

  static PatternElementContext chainOf(PatternContext pattern, Scope scope) {
    scope.refuse(pattern.selector(), "a path selector such as SHORTEST");
    scope.refuse(pattern.anonymousPattern().shortestPathPattern(), "shortestPath");
    PatternElementContext chain = pattern.anonymousPattern().patternElement();
    chain.parenthesizedPath().forEach(part -> scope.refuse(part, "a quantified path pattern"));
    chain.quantifier().forEach(part -> scope.refuse(part, "a quantified relationship"));
    if (chain.nodePattern().size() != chain.relationshipPattern().size() + 1) {
      throw scope.fault(chain, "two nodes need a relationship or a comma between them");
    }
    return chain;
  }

  static Clause.Direction directionOf(RelationshipPatternContext edge) {
    boolean left = edge.leftArrow() != null;
    return left == (edge.rightArrow() != null)
        ? Clause.Direction.EITHER
        : left ? Clause.Direction.LEFT : Clause.Direction.RIGHT;
  }

  static int declarePath(VariableContext name, Scope scope) {
    if (scope.find(Lexemes.name(name)).isDefined()) {
      throw scope.fault(name, "the variable " + name.getText() + " is already defined");
    }
    return scope.declare(Lexemes.name(name), Type.PATH);
  }

  static void checkSize(ParserRuleContext place, int size, Scope scope) {
    if (size > MOST_EDGES) {
      throw scope.limit(
          place, "the pattern is beyond the limit of " + MOST_EDGES + " nodes or relationships");
    }
  }

  /** The predicates which say that an edge repeats none of the earlier ones. */
  static Seq<Expression> apart(Clause.Edge edge, Seq<Clause.Edge> earlier) {
    Expression own = new Expression.Variable(edge.slot());
    Seq<Clause.Edge> alike =
        earlier.filter(
            other ->
                other.types().isEmpty()
                    || edge.types().isEmpty()
                    || other.types().exists(edge.types()::contains));
    Seq<Expression> near =
        alike
            .takeRight(NEAR_EDGES)
            .map(
                other ->
                    Expression.call(
                        edge.walk().isDefined() || other.walk().isDefined() ? "apart" : "<>",
                        new Expression.Variable(other.slot()),
                        own));
    Seq<Expression> far =
        alike.dropRight(NEAR_EDGES).map(other -> new Expression.Variable(other.slot()));
    return far.isEmpty() ? near : near.append(new Expression.Call("apart", far.prepend(own)));
  }

  MatchReader patterns(PatternListContext list) {
    for (PatternContext pattern : list.pattern()) {
      PatternElementContext chain = chainOf(pattern, scope);
      chain(pattern.variable(), chain.nodePattern(), chain.relationshipPattern());
    }
    return this;
  }

  MatchReader chain(
      @Nullable VariableContext name,
      List<NodePatternContext> chainNodes,
      List<RelationshipPatternContext> chainEdges) {
    int first = edges.size();
    checkSize(chainNodes.get(0), Math.max(first + chainEdges.size(), nodes.size()), scope);
    Seq<Integer> slots = Vector.ofAll(chainNodes).map(this::node);
    for (int i = 0; i < chainEdges.size(); i++) {
      edge(chainEdges.get(i), slots.get(i), slots.get(i + 1));
    }
    if (name != null) {
      paths.add(
          new Clause.NamedPath(
              declarePath(name, scope),
              slots.head(),
              Vector.ofAll(edges.subList(first, edges.size()))));
    }
    return this;
  }

  MatchReader where(@Nullable WhereClauseContext where) {
    return where == null ? this : filter(where.expression());
  }

  MatchReader filter(@Nullable ExpressionContext test) {
    if (test != null) {
      predicates.add(() -> expressions.predicate(test));
    }
    return this;
  }

  Clause.Match build(int line, boolean optional) {
    Seq<Expression> all =
        Vector.ofAll(predicates).map(Supplier::get).flatMap(MatchReader::conjuncts);
    return new Clause.Match(
        line,
        optional,
        Vector.ofAll(nodes),
        Vector.ofAll(edges),
        Vector.ofAll(paths),
        all,
        Vector.range(firstSlot, scope.slots()).toJavaSet());
  }

  private static Seq<Expression> conjuncts(Expression test) {
    return test instanceof Expression.Call call && call.name().equals("and")
        ? call.parts().flatMap(MatchReader::conjuncts)
        : test.equals(ExpressionReader.TRUE) ? Vector.empty() : Vector.of(test);
  }

  private int slot(@Nullable VariableContext variable, Type kind) {
    if (variable == null) {
      return scope.allocate(kind);
    }
    if (mayDeclare && scope.find(Lexemes.name(variable)).isEmpty()) {
      return scope.declare(Lexemes.name(variable), kind);
    }
    int slot = scope.slotOf(variable);
    scope.require(variable, slot, kind);
    return slot;
  }

  private int node(NodePatternContext node) {
    int slot = slot(node.variable(), Type.NODE);
    nodes.add(slot);
    predicates.add(() -> constraints(slot, node.labelExpression(), node.properties()));
    filter(node.expression());
    return slot;
  }

  private void edge(RelationshipPatternContext edge, int left, int right) {
    boolean isWalk = edge.pathLength() != null;
    int before = scope.slots();
    int named = slot(edge.variable(), isWalk ? Type.LIST : Type.RELATIONSHIP);
    if (edges.stream().anyMatch(other -> other.slot() == named)) {
      throw scope.fault(
          edge, "one MATCH cannot use the relationship " + edge.variable().getText() + " twice");
    }
    // A list that is bound already must be the walk that is found.
    Option<Expression> given =
        Option.when(isWalk && named < before, new Expression.Variable(named));
    int slot = given.isDefined() ? scope.allocate(Type.LIST) : named;
    given.forEach(
        list -> predicates.add(() -> Expression.call("=", new Expression.Variable(slot), list)));
    if (isWalk && edge.expression() != null) {
      throw scope.unsupported(edge, "a variable-length relationship with WHERE");
    }
    Option<Seq<String>> types =
        edge.labelExpression() == null
            ? Option.some(Vector.empty())
            : LabelReader.joinedBy("or", edge.labelExpression(), scope);
    LabelExpressionContext other = types.isEmpty() ? edge.labelExpression() : null;
    Clause.Edge read =
        new Clause.Edge(
            slot,
            left,
            right,
            directionOf(edge),
            types.getOrElse(Vector.empty()).distinct(),
            isWalk ? Option.some(walk(edge, other, given)) : Option.none());
    if (!isWalk) {
      predicates.add(() -> constraints(slot, other, edge.properties()));
    }
    filter(edge.expression());
    apart(read, Vector.ofAll(edges)).forEach(test -> predicates.add(() -> test));
    edges.add(read);
  }

  private Clause.Walk walk(
      RelationshipPatternContext edge,
      @Nullable LabelExpressionContext types,
      Option<Expression> given) {
    PathLengthContext range = edge.pathLength();
    int step = scope.allocate(Type.RELATIONSHIP);
    Expression filter = constraints(step, types, edge.properties());
    if (filter.reads().stream().anyMatch(slot -> slot >= firstSlot && slot != step)) {
      throw scope.unsupported(
          edge, "a variable-length relationship whose properties name a variable of its own MATCH");
    }
    return new Clause.Walk(
        bound(range.single == null ? range.from : range.single, 1),
        bound(range.single == null ? range.to : range.single, Long.MAX_VALUE),
        step,
        given
            .toList()
            .foldLeft(
                filter,
                (test, list) ->
                    Expression.call(
                        "and", test, Expression.call("in", new Expression.Variable(step), list))));
  }

  private long bound(@Nullable Token number, long otherwise) {
    Long value =
        number == null
            ? Long.valueOf(otherwise)
            : Longs.tryParse(number.getText().replace("_", ""));
    if (value == null) {
      throw scope.fault(requireNonNull(number), "this length does not fit in 64 bits");
    }
    return value;
  }

  private Expression constraints(
      int slot, @Nullable LabelExpressionContext labels, @Nullable PropertiesContext properties) {
    Expression owner = new Expression.Variable(slot);
    List<Expression> tests =
        new ArrayList<>(
            List.of(
                labels == null ? ExpressionReader.TRUE : LabelReader.test(owner, labels, scope)));
    if (properties != null) {
      if (properties.map() == null) {
        throw scope.fault(
            properties,
            "a parameter cannot stand for the properties of a MATCH; write {key: $name}");
      }
      for (int i = 0; i < properties.map().expression().size(); i++) {
        tests.add(
            Expression.call(
                "=",
                expressions.property(owner, properties.map().propertyKeyName(i)),
                expressions.plain(properties.map().expression(i))));
      }
    }
    return new Expression.Call("and", Vector.ofAll(tests));
  }
}
