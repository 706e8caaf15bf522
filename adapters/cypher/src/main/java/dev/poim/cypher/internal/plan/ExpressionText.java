package dev.poim.cypher.internal.plan;

import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;

/** An expression in short, for a plan. */
record ExpressionText(IntFunction<String> names) {
  private static final Set<String> INFIX =
      Set.of(
          "and", "or", "xor", "in", "=", "<>", "<", "<=", ">", ">=", "=~", "+", "-", "*", "/", "%",
          "^", "||");

  String of(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return names.apply(variable.slot());
    }
    if (expression instanceof Expression.Constant constant) {
      return constant.value() instanceof String text
          ? Value.of(Values.brief(text)).toString()
          : Values.brief(constant.value());
    }
    if (expression instanceof Expression.Blank) {
      return "?";
    }
    if (expression instanceof Expression.Aggregate call) {
      return call.name()
          + (call.distinct() ? "(DISTINCT " : "(")
          + (call.parts().head().constant().contains(true)
              ? "*"
              : call.parts().map(this::of).mkString(", "))
          + ")";
    }
    if (expression instanceof Expression.Call call) {
      return call(call.name(), call.parts());
    }
    if (expression instanceof Expression.Loop loop) {
      return loop.kind()
          + "("
          + names.apply(loop.slots().head())
          + " IN "
          + of(loop.parts().head())
          + " ...)";
    }
    String kind =
        expression instanceof Expression.Subpattern pattern
            ? pattern.kind()
            : ((Expression.Subquery) expression).kind();
    return kind.toUpperCase(Locale.ROOT) + " {...}";
  }

  private String call(String name, Seq<Expression> parts) {
    if (name.equals(".") || name.equals("hasLabel")) {
      return of(parts.head()) + (name.equals(".") ? "." : ":") + parts.get(1).constant().get();
    }
    return INFIX.contains(name)
        ? parts.map(this::operand).mkString(" " + name.toUpperCase(Locale.ROOT) + " ")
        : name + parts.map(this::of).mkString("(", ", ", ")");
  }

  private String operand(Expression part) {
    return part instanceof Expression.Call call && INFIX.contains(call.name())
        ? "(" + of(part) + ")"
        : of(part);
  }
}
