package dev.poim.cypher.internal.syntax;

import com.google.common.collect.Lists;
import dev.poim.cypher.internal.values.Accumulator;
import dev.poim.cypher.internal.values.FunctionType;
import dev.poim.cypher.internal.values.Functions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.CaseExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.CountStarContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExtendedCaseExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.FunctionInvocationContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ListComprehensionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ListItemsPredicateContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ListLiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MapContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MapProjectionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MapProjectionElementContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.NumberLiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ParameterContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ParenthesizedExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PropertyKeyNameContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ReduceExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.StringLiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.TrimFunctionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.WhenEqualsContext;

/** Reads the expressions that operators join: literals, calls, CASE and comprehensions. */
record OperandReader(Scope scope, ExpressionReader expressions) {
  Expression of(ParserRuleContext context) {
    if (context instanceof VariableContext variable) {
      return new Expression.Variable(scope.slotOf(variable));
    }
    if (context instanceof ParameterContext parameter) {
      return new Expression.Constant(scope.parameter(parameter));
    }
    if (context instanceof ParenthesizedExpressionContext inner) {
      return expressions.of(inner.expression());
    }
    if (context instanceof LiteralContext
        || context instanceof NumberLiteralContext
        || context instanceof StringLiteralContext) {
      return context.getStart() instanceof Templates.BlankToken token
          ? token.blank
          : new Expression.Constant(literal(context));
    }
    if (context instanceof ListLiteralContext list) {
      return expressions.call(context, "list", all(list.expression()));
    }
    if (context instanceof MapContext map) {
      List<Expression> parts = new ArrayList<>();
      for (ParserRuleContext part : map.getRuleContexts(ParserRuleContext.class)) {
        parts.add(part instanceof PropertyKeyNameContext ? key(part) : expressions.of(part));
      }
      return expressions.call(map, "map", Vector.ofAll(parts));
    }
    if (context instanceof MapProjectionContext projection) {
      return projection(projection);
    }
    if (context instanceof CountStarContext) {
      return new Expression.Aggregate("count", false, Vector.of(ExpressionReader.TRUE));
    }
    if (context instanceof FunctionInvocationContext function) {
      return function(function);
    }
    if (context instanceof TrimFunctionContext trim && trim.FROM() == null) {
      return expressions.call(context, "trim", all(trim.expression()));
    }
    if (context instanceof CaseExpressionContext cases) {
      return new Expression.Call(
          "case",
          Vector.ofAll(cases.caseAlternative())
              .flatMap(
                  branch ->
                      List.of(
                          scope.types.require(
                              branch.expression(0),
                              expressions.of(branch.expression(0)),
                              Type.BOOLEAN),
                          expressions.of(branch.expression(1))))
              .append(orNull(cases.expression())));
    }
    if (context instanceof ExtendedCaseExpressionContext cases) {
      return simpleCase(cases);
    }
    if (context instanceof ListComprehensionContext list) {
      return loop(
          "list", List.of(list.variable()), list.expression(0), list.whereExp, list.barExp, null);
    }
    if (context instanceof ListItemsPredicateContext test && test.whereExp != null) {
      return loop(
          test.getStart().getText().toLowerCase(Locale.ROOT),
          List.of(test.variable()),
          test.inExp,
          null,
          test.whereExp,
          null);
    }
    if (context instanceof ReduceExpressionContext reduce) {
      return loop(
          "reduce",
          Lists.reverse(reduce.variable()),
          reduce.expression(1),
          null,
          reduce.expression(2),
          reduce.expression(0));
    }
    return scope.nested(() -> new SubqueryReader(scope, expressions).of(context));
  }

  private Seq<Expression> all(List<? extends ParserRuleContext> parts) {
    return Vector.ofAll(parts).map(expressions::of);
  }

  private Expression orNull(@Nullable ExpressionContext part) {
    return part == null ? ExpressionReader.NULL : expressions.of(part);
  }

  private static Expression key(ParserRuleContext name) {
    return new Expression.Constant(Lexemes.name(name));
  }

  /** As in {@code n {.name, .*, age: 3, x}}. What is named wins over {@code .*}. */
  private Expression projection(MapProjectionContext projection) {
    Expression owner =
        scope.types.require(
            projection, of(projection.variable()), Type.MAP, Type.NODE, Type.RELATIONSHIP);
    Expression below = new Expression.Constant(Map.of());
    List<Expression> parts = new ArrayList<>();
    for (MapProjectionElementContext element : projection.mapProjectionElement()) {
      if (element.property() != null) {
        PropertyKeyNameContext name = element.property().propertyKeyName();
        parts.addAll(List.of(key(name), expressions.property(owner, name)));
      } else if (element.variable() != null) {
        parts.addAll(List.of(key(element.variable()), of(element.variable())));
      } else if (element.expression() != null) {
        parts.addAll(List.of(key(element.propertyKeyName()), expressions.of(element.expression())));
      } else {
        below = Expression.call("properties", owner);
      }
    }
    return Expression.call(
        "case",
        Expression.call("isNull", owner),
        ExpressionReader.NULL,
        Expression.call("overlay", below, new Expression.Call("map", Vector.ofAll(parts))));
  }

  private Object literal(ParserRuleContext literal) {
    String text = literal.getText();
    try {
      if (literal instanceof NumberLiteralContext number) {
        return Lexemes.number(text, number.DECIMAL_DOUBLE() != null);
      }
      if (literal instanceof StringLiteralContext) {
        return Lexemes.string(text);
      }
    } catch (IllegalArgumentException bad) {
      throw scope.fault(literal, String.valueOf(bad.getMessage()));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      case "null" -> Null.NULL;
      case "nan" -> Double.NaN;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  private Expression function(FunctionInvocationContext call) {
    String written = call.functionName().getText();
    String name = written.toLowerCase(Locale.ROOT);
    Option<FunctionType> aggregate = Accumulator.typeOf(name);
    if (aggregate.isEmpty() && !Functions.isCallable(name) && !name.equals("exists")) {
      throw scope.unsupported(call, "the function " + written + "()");
    }
    Seq<Expression> arguments =
        Vector.ofAll(call.functionArgument())
            .map(aggregate.isDefined() ? expressions::plain : expressions::of);
    if (name.equals("exists")) {
      if (arguments.size() == 1 && arguments.head() instanceof Expression.Subpattern) {
        return arguments.head();
      }
      throw scope.fault(
          call, "exists() of anything but a pattern is not supported; write IS NOT NULL");
    }
    if (name.equals("date") && arguments.isEmpty()) {
      throw scope.unsupported(call, "today's date, date(),");
    }
    FunctionType type = aggregate.orElse(Functions.typeOf(name)).get();
    if (!type.arity().contains(arguments.size())
        || (call.DISTINCT() != null && aggregate.isEmpty())) {
      throw scope.unsupported(call, "the function " + written + "() with these arguments");
    }
    if (aggregate.isEmpty()) {
      return expressions.call(call, name, arguments);
    }
    scope.types.arguments(call, type, arguments);
    if (arguments.exists(Expression::isRandom)) {
      throw scope.fault(call, "an aggregate cannot take rand(); project that with WITH first");
    }
    return new Expression.Aggregate(name, call.DISTINCT() != null, arguments);
  }

  private Expression simpleCase(ExtendedCaseExpressionContext cases) {
    Expression subject = expressions.of(cases.expression(0));
    if (!subject.isRandom()) {
      return branches(cases, subject);
    }
    // A comprehension over one item works the subject out once for all the branches.
    int slot = scope.allocate(Type.ANY);
    Seq<Expression> parts =
        Vector.of(
            Expression.call("list", subject),
            ExpressionReader.TRUE,
            branches(cases, new Expression.Variable(slot)),
            ExpressionReader.NULL);
    return Expression.call("head", new Expression.Loop("list", Vector.of(slot), parts));
  }

  private Expression branches(ExtendedCaseExpressionContext cases, Expression subject) {
    return new Expression.Call(
        "case",
        Vector.ofAll(cases.extendedCaseAlternative())
            .flatMap(
                branch ->
                    List.of(
                        new Expression.Call(
                            "or",
                            Vector.ofAll(branch.extendedWhen())
                                .map(
                                    when -> {
                                      if (when instanceof WhenEqualsContext equals) {
                                        return Expression.call(
                                            "=", subject, expressions.of(equals.expression()));
                                      }
                                      throw scope.unsupported(
                                          when, "a comparison after WHEN in a simple CASE");
                                    })),
                        expressions.of(branch.expression())))
            .append(orNull(cases.elseExp)));
  }

  private Expression loop(
      String kind,
      List<VariableContext> variables,
      ExpressionContext over,
      @Nullable ExpressionContext filter,
      @Nullable ExpressionContext result,
      @Nullable ExpressionContext start) {
    Expression list = scope.types.require(over, expressions.of(over), Type.LIST);
    Expression first = orNull(start);
    return scope.nested(
        () -> {
          Seq<Integer> slots =
              Vector.ofAll(variables)
                  .zipWithIndex(
                      (variable, index) ->
                          scope.declare(
                              Lexemes.name(variable),
                              index == 0 ? scope.types.ofItems(list) : Type.ANY));
          return new Expression.Loop(
              kind,
              slots,
              Vector.of(
                  list,
                  filter == null ? ExpressionReader.TRUE : expressions.predicate(filter),
                  result == null
                      ? new Expression.Variable(slots.head())
                      : kind.equals("list") || kind.equals("reduce")
                          ? expressions.plain(result)
                          : expressions.predicate(result),
                  first));
        });
  }
}
