package dev.poim.cypher.internal.run;

import dev.poim.cypher.internal.plan.Subqueries;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns an expression into a function of a row. */
record ExpressionCompiler(Execution execution) {
  Function<Object[], Object> compile(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return row -> constant.value();
    }
    if (expression instanceof Expression.Blank blank) {
      return row -> execution.literal(blank);
    }
    if (expression instanceof Expression.Variable variable) {
      return row -> row[variable.slot()];
    }
    if (expression instanceof Expression.Subpattern pattern) {
      return new Subqueries(execution).of(pattern);
    }
    if (expression instanceof Expression.Subquery query) {
      return new Subqueries(execution).of(query);
    }
    List<Function<Object[], Object>> parts = expression.parts().map(this::compile).toJavaList();
    if (expression instanceof Expression.Loop loop) {
      return row -> loop(loop, parts, row);
    }
    String name = ((Expression.Call) expression).name();
    if (name.equals("case")) {
      return row -> choose(parts, row);
    }
    Function<Object[], Object> function = execution.functions.named(name);
    // These stop at an operand that decides, so that an earlier one can guard a later one.
    Object decisive = name.equals("and") ? false : name.equals("or") ? true : this;
    return row -> {
      Object[] arguments = new Object[parts.size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = parts.get(i).apply(row);
        if (decisive.equals(arguments[i])) {
          return decisive;
        }
      }
      return function.apply(arguments);
    };
  }

  private static Object choose(List<Function<Object[], Object>> parts, Object[] row) {
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      if (Values.isTrue(parts.get(i).apply(row))) {
        return parts.get(i + 1).apply(row);
      }
    }
    return parts.get(parts.size() - 1).apply(row);
  }

  private Object loop(Expression.Loop loop, List<Function<Object[], Object>> parts, Object[] row) {
    Object list = parts.get(0).apply(row);
    if (list == Null.NULL) {
      return list;
    }
    List<Object> results = new ArrayList<>();
    int accumulator = loop.slots().last();
    row[accumulator] = parts.get(3).apply(row);
    for (Object item : Values.list(list)) {
      Values.heedInterrupt();
      row[loop.slots().head()] = item;
      if (loop.kind().equals("reduce")) {
        row[accumulator] = parts.get(2).apply(row);
      } else if (Values.isTrue(parts.get(1).apply(row))) {
        results.add(parts.get(2).apply(row));
      }
    }
    if (loop.kind().equals("list") || loop.kind().equals("reduce")) {
      return loop.kind().equals("list") ? results : row[accumulator];
    }
    long passed = results.stream().filter(Values::isTrue).count();
    boolean unknown = results.contains(Null.NULL);
    return switch (loop.kind()) {
      case "all" -> results.contains(false) ? false : unknown ? Null.NULL : true;
      case "single" -> passed > 1 ? false : unknown ? Null.NULL : passed == 1;
      default ->
          passed > 0 ? loop.kind().equals("any") : unknown ? Null.NULL : loop.kind().equals("none");
    };
  }
}
