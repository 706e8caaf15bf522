package dev.poim.cypher.internal.syntax;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LabelExpression1Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LabelExpression4Context;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LabelExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.LabelNameContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ParenthesizedLabelExpressionContext;

/** Reads label expressions, such as {@code :A|B&!C}. */
final class LabelReader {
  private LabelReader() {}

  static Expression test(Expression owner, LabelExpressionContext labels, Scope scope) {
    scope.refuse(labels.labelExpression4Is(), "a label after IS");
    return any(owner, labels.labelExpression4(), scope);
  }

  /** The names, if they are joined by one operator and nothing else. */
  static Option<Seq<String>> joinedBy(String operator, LabelExpressionContext labels, Scope scope) {
    Expression test = test(ExpressionReader.NULL, labels, scope);
    Seq<Expression> parts =
        test instanceof Expression.Call call && call.name().equals(operator)
            ? call.parts()
            : Vector.of(test);
    return Option.when(
        parts.forAll(part -> ((Expression.Call) part).name().equals("hasLabel")),
        () -> parts.map(part -> (String) ((Expression.Constant) part.parts().get(1)).value()));
  }

  private static Expression any(Expression owner, LabelExpression4Context options, Scope scope) {
    return join(
        "or",
        Vector.ofAll(options.labelExpression3())
            .map(
                all ->
                    join(
                        "and",
                        Vector.ofAll(all.labelExpression2())
                            .map(
                                one -> {
                                  Expression test = single(owner, one.labelExpression1(), scope);
                                  return one.EXCLAMATION_MARK().size() % 2 == 0
                                      ? test
                                      : Expression.call("not", test);
                                }))));
  }

  private static Expression single(Expression owner, LabelExpression1Context label, Scope scope) {
    if (label instanceof LabelNameContext named) {
      return Expression.call(
          "hasLabel", owner, new Expression.Constant(Lexemes.name(named.symbolicNameString())));
    }
    if (label instanceof ParenthesizedLabelExpressionContext inner) {
      return any(owner, inner.labelExpression4(), scope);
    }
    throw scope.unsupported(label, "the " + Lexemes.describe(label) + " " + label.getText());
  }

  private static Expression join(String operator, Seq<Expression> parts) {
    return parts.size() == 1 ? parts.head() : new Expression.Call(operator, parts);
  }
}
