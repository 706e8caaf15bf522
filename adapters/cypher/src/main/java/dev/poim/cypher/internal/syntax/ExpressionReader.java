package dev.poim.cypher.internal.syntax;

import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Functions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ComparisonExpression6Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression10Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression11Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression2Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression3Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression4Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression5Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression6Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression7Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression8Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.Expression9Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.IndexPostfixContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LabelPostfixContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ListLiteralContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MapContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.NullComparisonContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PostFixContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PropertyKeyNameContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PropertyPostfixContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RangePostfixContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.StringAndListComparisonContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;

/** Reads operators. What is constant is worked out at once. */
final class ExpressionReader {
  static final Expression NULL = new Expression.Constant(Null.NULL);
  static final Expression TRUE = new Expression.Constant(true);

  private static final int LONGEST_CHAIN = 1_000;

  /** Without its sign it does not fit in 64 bits. */
  private static final Pattern LEAST_INTEGER =
      Pattern.compile("-(9223372036854775808|0x80{15}|0o?10{21})");

  private final Scope scope;

  ExpressionReader(Scope scope) {
    this.scope = scope;
  }

  /** An expression where no aggregate may stand. */
  Expression plain(ParserRuleContext context) {
    Expression expression = of(context);
    if (ProjectionReader.hasAggregate(expression)) {
      throw scope.fault(
          context, "an aggregate can stand only in WITH or RETURN, and not inside another");
    }
    return expression;
  }

  Expression predicate(ParserRuleContext context) {
    return scope.types.require(context, plain(context), Type.BOOLEAN);
  }

  /** The grammar has a rule for each level of precedence. This skips those that add nothing. */
  static ParserRuleContext innermost(ParserRuleContext outer) {
    ParserRuleContext context = outer;
    while (context.getChildCount() == 1
        && context.getChild(0) instanceof ParserRuleContext only
        && !(context instanceof VariableContext)
        && !(context instanceof PatternExpressionContext)) {
      context = only;
    }
    return context;
  }

  Expression of(ParserRuleContext outer) {
    ParserRuleContext context = innermost(outer);
    if (context.getChildCount() > 2 * LONGEST_CHAIN
        && !(context instanceof ListLiteralContext || context instanceof MapContext)) {
      throw scope.limit(context, "this chain of operators is beyond the limit of " + LONGEST_CHAIN);
    }
    if (context instanceof ExpressionContext
        || context instanceof Expression11Context
        || context instanceof Expression10Context) {
      return call(
          context,
          context.getChild(1).getText().toLowerCase(Locale.ROOT),
          operands(context).map(this::of));
    }
    if (context instanceof Expression9Context negated) {
      return Vector.ofAll(negated.NOT())
          .foldLeft(
              of(negated.expression8()), (inner, not) -> call(context, "not", Vector.of(inner)));
    }
    if (context instanceof Expression8Context) {
      Seq<Expression> sides = operands(context).map(this::of);

      Seq<Expression> tests =
          Vector.range(1, sides.size())
              .map(
                  i ->
                      call(
                          context,
                          context.getChild(2 * i - 1).getText().replace("!=", "<>"),
                          sides.slice(i - 1, i + 1)));
      return tests.size() == 1 ? tests.head() : call(context, "and", tests);
    }
    if (context instanceof Expression7Context test) {
      return comparison(of(test.expression6()), test.comparisonExpression6());
    }
    if (context instanceof Expression6Context
        || context instanceof Expression5Context
        || context instanceof Expression4Context) {
      Expression result = of((ParserRuleContext) context.getChild(0));
      for (int i = 1; i < context.getChildCount(); i += 2) {
        result =
            call(
                context,
                context.getChild(i).getText(),
                Vector.of(result, of((ParserRuleContext) context.getChild(i + 1))));
      }
      return result;
    }
    if (context instanceof Expression3Context signed) {
      return LEAST_INTEGER.matcher(signed.getText()).matches()
          ? new Expression.Constant(Long.MIN_VALUE)
          : call(
              context,
              "*",
              Vector.of(
                  new Expression.Constant(signed.MINUS() == null ? 1L : -1L),
                  of(signed.expression2())));
    }
    if (context instanceof Expression2Context postfixed) {
      return Vector.ofAll(postfixed.postFix()).foldLeft(of(postfixed.expression1()), this::postfix);
    }
    return new OperandReader(scope, this).of(context);
  }

  private static Seq<ParserRuleContext> operands(ParserRuleContext context) {
    return Vector.ofAll(context.getRuleContexts(ParserRuleContext.class));
  }

  private Expression comparison(Expression left, ComparisonExpression6Context test) {
    if (test instanceof StringAndListComparisonContext binary) {
      return call(
          test.getParent(),
          binary.getStart().getText().toLowerCase(Locale.ROOT),
          Vector.of(left, of(binary.expression6())));
    }
    if (test instanceof NullComparisonContext isNull) {
      Expression missing = call(test.getParent(), "isNull", Vector.of(left));
      return isNull.NOT() == null ? missing : call(test.getParent(), "not", Vector.of(missing));
    }
    throw scope.unsupported(test, "the " + Lexemes.describe(test));
  }

  private Expression postfix(Expression owner, PostFixContext postfix) {
    if (postfix instanceof PropertyPostfixContext property) {
      return property(
          scope.types.require(
              postfix.getParent(), owner, Type.MAP, Type.NODE, Type.RELATIONSHIP, Type.DATE),
          property.property().propertyKeyName());
    }
    if (postfix instanceof LabelPostfixContext label) {
      return LabelReader.test(
          scope.types.require(postfix.getParent(), owner, Type.NODE, Type.RELATIONSHIP),
          label.labelExpression(),
          scope);
    }
    if (postfix instanceof IndexPostfixContext index) {
      return call(postfix.getParent(), "[]", Vector.of(owner, of(index.expression())));
    }
    RangePostfixContext range = (RangePostfixContext) postfix;
    return call(
        postfix.getParent(),
        "..",
        Vector.of(
            owner,
            range.fromExp == null ? new Expression.Constant(0L) : of(range.fromExp),
            range.toExp == null ? new Expression.Constant(Long.MAX_VALUE) : of(range.toExp)));
  }

  Expression property(Expression owner, PropertyKeyNameContext key) {
    return Expression.call(".", owner, new Expression.Constant(Lexemes.name(key)));
  }

  Expression call(ParserRuleContext place, String name, Seq<Expression> parts) {
    scope.types.arguments(place, Functions.typeOf(name).get(), parts);
    if (parts.forAll(part -> part instanceof Expression.Constant)) {
      try {
        for (Function<Object[], Object> function : Functions.pure(name)) {
          return new Expression.Constant(
              function.apply(
                  parts.map(part -> ((Expression.Constant) part).value()).toJavaArray()));
        }
      } catch (Failure notYet) {
        // It is a fault only if it is ever evaluated.
      }
    }
    return new Expression.Call(name, parts);
  }
}
