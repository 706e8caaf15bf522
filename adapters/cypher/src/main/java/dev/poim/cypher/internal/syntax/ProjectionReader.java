package dev.poim.cypher.internal.syntax;

import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ReturnBodyContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ReturnItemContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ReturnItemsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.WhereClauseContext;

/** Reads the body of WITH or RETURN. */
final class ProjectionReader {
  private final Scope scope;
  private final ExpressionReader expressions;
  private final List<Clause.Column> aggregates = new ArrayList<>();

  ProjectionReader(Scope scope) {
    this.scope = scope;
    this.expressions = new ExpressionReader(scope);
  }

  Clause.Project read(ReturnBodyContext body, @Nullable WhereClauseContext where, boolean returns) {
    int firstSlot = scope.slots();
    Seq<Clause.Column> written = items(body.returnItems(), returns);
    boolean groups = written.exists(item -> hasAggregate(item.expression()));
    Seq<Clause.Column> keys =
        groups ? written.filter(item -> !hasAggregate(item.expression())) : Vector.empty();
    Seq<Clause.Column> items =
        groups
            ? written.map(
                item ->
                    new Clause.Column(
                        item.name(),
                        item.slot(),
                        within(
                            body,
                            hoist(item.expression()),
                            usableIn(item.expression(), keys),
                            firstSlot)))
            : written;
    boolean forgets = groups || body.DISTINCT() != null;
    Map<String, Integer> projected = new HashMap<>();
    written.forEach(item -> projected.put(item.name(), item.slot()));
    written.forEach(item -> scope.names.put(item.slot(), item.name()));
    SortedMap<String, Integer> both = scope.visible();
    both.putAll(projected);
    scope.show(both);
    Function<ExpressionContext, Expression> after =
        context -> {
          Expression read = expressions.of(context);
          Expression expression =
              forgets ? within(context, read, usableIn(read, written), firstSlot) : read;
          if (hasAggregate(expression)) {
            throw scope.fault(
                context, "an aggregate can be used here only if it is also projected");
          }
          return expression;
        };
    Seq<Clause.Order> order =
        body.orderBy() == null
            ? Vector.empty()
            : Vector.ofAll(body.orderBy().orderItem())
                .map(
                    item ->
                        new Clause.Order(after.apply(item.expression()), item.descToken() != null));
    Option<Expression> filter =
        where == null
            ? Option.none()
            : Option.some(
                scope.types.require(
                    where.expression(), after.apply(where.expression()), Type.BOOLEAN));
    scope.show(projected);
    return new Clause.Project(
        body.getStart().getLine(),
        keys,
        Vector.ofAll(aggregates),
        items,
        body.DISTINCT() != null,
        order,
        body.skip() == null ? new Expression.Constant(0L) : amount(body.skip().expression()),
        body.limit() == null
            ? new Expression.Constant(Long.MAX_VALUE)
            : amount(body.limit().expression()),
        filter,
        returns);
  }

  private Seq<Clause.Column> items(ReturnItemsContext list, boolean returns) {
    Map<String, Expression> named = new LinkedHashMap<>();
    if (list.TIMES() != null) {
      scope.visible().forEach((name, slot) -> named.put(name, new Expression.Variable(slot)));
    }
    for (ReturnItemContext item : list.returnItem()) {
      Expression expression = expressions.of(item.expression());
      refuseBarePattern(item.expression());
      boolean isVariable =
          expression instanceof Expression.Variable && item.getStart().equals(item.getStop());
      if (item.variable() == null && !isVariable && !returns) {
        throw scope.fault(item, "an expression in WITH needs a name; add AS");
      }
      String name =
          item.variable() != null
              ? Lexemes.name(item.variable())
              : isVariable ? Lexemes.name(item) : Lexemes.source(item);
      if (named.put(name, expression) != null) {
        throw scope.fault(item, "two columns are named " + name);
      }
    }
    if (named.isEmpty() && returns) {
      throw scope.fault(list, "RETURN * has no variable to return");
    }
    return Vector.ofAll(named.entrySet())
        .map(
            item ->
                new Clause.Column(
                    item.getKey(),
                    scope.allocate(scope.types.of(item.getValue())),
                    item.getValue()));
  }

  private void refuseBarePattern(ParserRuleContext item) {
    if (ExpressionReader.innermost(item) instanceof PatternExpressionContext) {
      throw scope.fault(
          item, "a pattern is no value; put it in EXISTS { } or in a pattern comprehension");
    }
  }

  static boolean hasAggregate(Expression expression) {
    return expression.contains(part -> part instanceof Expression.Aggregate);
  }

  private Expression hoist(Expression expression) {
    return expression.replace(
        part ->
            Option.when(
                part instanceof Expression.Aggregate,
                () -> {
                  aggregates.add(new Clause.Column("", scope.allocate(scope.types.of(part)), part));
                  return new Expression.Variable(scope.slots() - 1);
                }));
  }

  /** Beside an aggregate, a key can be used only if it is a variable or a property of one. */
  private static Seq<Clause.Column> usableIn(Expression expression, Seq<Clause.Column> items) {
    return items.filter(
        item ->
            !hasAggregate(expression)
                || hasAggregate(item.expression())
                || isPropertyChain(item.expression()));
  }

  private static boolean isPropertyChain(Expression expression) {
    return expression instanceof Expression.Variable
        || (expression instanceof Expression.Call call
            && call.name().equals(".")
            && isPropertyChain(call.parts().head()));
  }

  /** The expression in terms of some items, which are all that is left of the rows before. */
  private Expression within(
      ParserRuleContext place, Expression expression, Seq<Clause.Column> items, int firstSlot) {
    Expression rewritten =
        expression.replace(
            part ->
                items
                    .find(item -> item.expression().equals(part))
                    .map(item -> new Expression.Variable(item.slot())));
    // A pattern or a subquery still reads a projected variable from its old slot.
    Set<Integer> kept =
        items
            .map(Clause.Column::expression)
            .filter(Expression.Variable.class::isInstance)
            .flatMap(Expression::reads)
            .toJavaSet();
    if (rewritten.reads().stream()
        .anyMatch(slot -> slot < firstSlot && !kept.contains(slot) && !scope.isImported(slot))) {
      throw scope.fault(
          place,
          "after DISTINCT or beside an aggregate, only what is projected by itself can be used");
    }
    return rewritten;
  }

  private Expression amount(ExpressionContext context) {
    Expression amount = expressions.plain(context);
    if (amount instanceof Expression.Constant constant
        ? constant.value() instanceof Long number && number >= 0
        : amount.reads().isEmpty()) {
      return amount;
    }
    throw scope.fault(
        context, "SKIP and LIMIT take an integer from 0 up that depends on no variable");
  }
}
