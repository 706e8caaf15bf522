package dev.poim.cypher.internal.syntax;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import dev.poim.cypher.internal.values.Accumulator;
import dev.poim.cypher.internal.values.Functions;
import dev.poim.cypher.internal.values.Null;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.CaseExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ClauseContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.CountExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.CountStarContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExistsExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExtendedCaseExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.FunctionInvocationContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ListComprehensionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ListItemsPredicateContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ListLiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MapContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MatchClauseContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MatchModeContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.NumberLiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ParameterContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ParenthesizedExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PathPatternNonEmptyContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternComprehensionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternListContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ReduceExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RegularQueryContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.StringLiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.TrimFunctionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.WhenEqualsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.WhereClauseContext;

/**
 * Reads the expressions that operators join: literals, calls, CASE, comprehensions and patterns.
 */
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
      return new Expression.Constant(literal(context));
    }
    if (context instanceof ListLiteralContext list) {
      return expressions.call("list", all(list.expression()));
    }
    if (context instanceof MapContext map) {
      return expressions.call(
          "map",
          Vector.ofAll(map.propertyKeyName())
              .zipWith(
                  all(map.expression()),
                  (key, value) -> List.of(new Expression.Constant(Lexemes.name(key)), value))
              .flatMap(pair -> pair));
    }
    if (context instanceof CountStarContext) {
      return new Expression.Aggregate("count", false, Vector.of(ExpressionReader.TRUE));
    }
    if (context instanceof FunctionInvocationContext function) {
      return function(function);
    }
    if (context instanceof TrimFunctionContext trim && trim.FROM() == null) {
      return expressions.call("trim", all(trim.expression()));
    }
    if (context instanceof CaseExpressionContext cases) {
      return new Expression.Call(
          "case",
          Vector.ofAll(cases.caseAlternative())
              .flatMap(branch -> all(branch.expression()))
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
    return scope.nested(() -> subpattern(context));
  }

  private Seq<Expression> all(List<? extends ParserRuleContext> parts) {
    return Vector.ofAll(parts).map(expressions::of);
  }

  private Expression orNull(@Nullable ExpressionContext part) {
    return part == null ? ExpressionReader.NULL : expressions.of(part);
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
    int count = call.functionArgument().size();
    if (Accumulator.NAMES.contains(name) && count == 1) {
      return new Expression.Aggregate(
          name, call.DISTINCT() != null, Vector.of(expressions.plain(call.functionArgument(0))));
    }
    Seq<Expression> arguments = all(call.functionArgument());
    if (name.equals("exists") && count == 1 && arguments.head() instanceof Expression.Subpattern) {
      return arguments.head();
    }
    Range<Integer> arity =
        Functions.arity(name)
            .getOrElseThrow(
                () ->
                    scope.unsupported(
                        call, "the function " + written + "() with " + count + " arguments"));
    if (!arity.contains(count) || call.DISTINCT() != null) {
      throw scope.unsupported(call, "the function " + written + "() with these arguments");
    }
    return expressions.call(name, arguments);
  }

  private Expression simpleCase(ExtendedCaseExpressionContext cases) {
    Expression subject = expressions.of(cases.expression(0));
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
    Expression list = expressions.of(over);
    Expression first = orNull(start);
    return scope.nested(
        () -> {
          Seq<Integer> slots =
              Vector.ofAll(variables)
                  .map(variable -> scope.declare(Lexemes.name(variable), Scope.Kind.UNKNOWN));
          return new Expression.Loop(
              kind,
              slots,
              Vector.of(
                  list,
                  filter == null ? ExpressionReader.TRUE : expressions.plain(filter),
                  result == null
                      ? new Expression.Variable(slots.head())
                      : expressions.plain(result),
                  first));
        });
  }

  private Expression subpattern(ParserRuleContext context) {
    int line = context.getStart().getLine();
    if (context instanceof PatternExpressionContext pattern) {
      PathPatternNonEmptyContext chain = pattern.pathPatternNonEmpty();
      return new Expression.Subpattern(
          "exists",
          new MatchReader(scope, false)
              .chain(null, chain.nodePattern(), chain.relationshipPattern())
              .build(line, false),
          ExpressionReader.TRUE);
    }
    if (context instanceof PatternComprehensionContext list) {
      PathPatternNonEmptyContext chain = list.pathPatternNonEmpty();
      Clause.Match match =
          new MatchReader(scope, true)
              .chain(list.variable(), chain.nodePattern(), chain.relationshipPattern())
              .filter(list.whereExp)
              .build(line, false);
      return new Expression.Subpattern("collect", match, expressions.plain(list.barExp));
    }
    if (context instanceof ExistsExpressionContext || context instanceof CountExpressionContext) {
      RegularQueryContext query = context.getRuleContext(RegularQueryContext.class, 0);
      ParserRuleContext body = query == null ? context : onlyMatch(query);
      scope.refuse(body.getRuleContext(MatchModeContext.class, 0), "a match mode");
      MatchReader match =
          new MatchReader(scope, true)
              .patterns(body.getRuleContext(PatternListContext.class, 0))
              .where(body.getRuleContext(WhereClauseContext.class, 0));
      return new Expression.Subpattern(
          context instanceof CountExpressionContext ? "count" : "exists",
          match.build(line, false),
          ExpressionReader.TRUE);
    }
    throw scope.unsupported(context, "the " + Lexemes.describe(context));
  }

  private MatchClauseContext onlyMatch(RegularQueryContext query) {
    List<ClauseContext> clauses = query.singleQuery(0).clause();
    MatchClauseContext match = clauses.get(0).matchClause();
    if (query.singleQuery().size() > 1
        || clauses.size() > 1
        || match == null
        || match.OPTIONAL() != null
        || !match.hint().isEmpty()) {
      throw scope.unsupported(query, "a subquery that is more than one MATCH");
    }
    return match;
  }
}
