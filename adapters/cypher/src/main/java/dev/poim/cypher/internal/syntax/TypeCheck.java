package dev.poim.cypher.internal.syntax;

import com.google.common.base.Ascii;
import dev.poim.cypher.internal.values.Accumulator;
import dev.poim.cypher.internal.values.FunctionType;
import dev.poim.cypher.internal.values.Functions;
import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Collection;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/**
 * Finds a value of the wrong type before the query runs, so that the fault shows even where no row
 * would reach it. It refuses only what would fail for every value but null.
 */
record TypeCheck(Scope scope) {
  Type of(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return scope.typeOf(variable.slot());
    }
    if (expression instanceof Expression.Constant constant) {
      return Type.of(constant.value());
    }
    if (expression instanceof Expression.Blank blank) {
      return blank.type();
    }
    if (expression instanceof Expression.Call call) {
      return Functions.typeOf(call.name()).map(FunctionType::result).getOrElse(Type.ANY);
    }
    if (expression instanceof Expression.Aggregate call) {
      return Accumulator.typeOf(call.name()).get().result();
    }
    String kind =
        expression instanceof Expression.Loop loop
            ? loop.kind()
            : expression instanceof Expression.Subpattern pattern
                ? pattern.kind()
                : ((Expression.Subquery) expression).kind();
    return switch (kind) {
      case "list", "collect" -> Type.LIST;
      case "count" -> Type.INTEGER;
      case "reduce" -> Type.ANY;
      default -> Type.BOOLEAN;
    };
  }

  /** The type of a list's items, where it is short and constant and they have only one. */
  Type ofItems(Expression list) {

    if (list instanceof Expression.Constant constant
        && constant.value() instanceof List<?> items
        && items.size() <= 100) {
      Seq<Type> types = Vector.ofAll(items).map(Type::of).distinct();
      return types.size() == 1 ? types.head() : Type.ANY;
    }
    return Type.ANY;
  }

  void arguments(ParserRuleContext place, FunctionType function, Seq<Expression> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      require(place, arguments.get(i), function.parameter(i));
    }
  }

  Expression require(ParserRuleContext place, Expression expression, Type... allowed) {
    require(place, expression, List.of(allowed));
    return expression;
  }

  private void require(ParserRuleContext place, Expression expression, Collection<Type> allowed) {
    Type type = of(expression);
    if (type != Type.ANY && !allowed.contains(type)) {
      Seq<String> words = Vector.ofAll(allowed).map(Type::inWords);
      throw scope.fault(
          place,
          "expected %s%s, but got %s, in %s"
              .formatted(
                  words.size() == 1 ? "" : words.init().mkString("", ", ", " or "),
                  words.last(),
                  type.inWords(),
                  Ascii.truncate(Lexemes.source(place).replaceAll("\\s+", " "), 60, "...")));
    }
  }
}
