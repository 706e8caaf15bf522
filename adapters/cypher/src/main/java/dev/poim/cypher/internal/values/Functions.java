package dev.poim.cypher.internal.values;

import io.vavr.control.Option;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The table of functions, by their names in lower case, and of operators. Those that need the graph
 * have only their type here, and their body in {@link GraphFunctions}.
 */
public final class Functions {
  private static final Functions ALL = new Functions();

  private final Map<String, Function<Object[], Object>> bodies = new HashMap<>();
  private final Map<String, FunctionType> types = new HashMap<>();
  private final Map<String, FunctionType> operatorTypes;

  private Functions() {
    Operators.defineIn(this);
    operatorTypes = Map.copyOf(types);
    define(
        "coalesce",
        "ANY+ -> ANY",
        a -> Arrays.stream(a).filter(value -> value != Null.NULL).findFirst().orElse(Null.NULL));
    define(
        "nullif", "ANY ANY -> ANY", a -> Values.equal(a[0], a[1]).equals(true) ? Null.NULL : a[0]);
    GraphFunctions.declareIn(this);
    ListFunctions.defineIn(this);
    StringFunctions.defineIn(this);
    NumberFunctions.defineIn(this);
    Conversions.defineIn(this);
    Dates.defineIn(this);
  }

  /** A function or an operator whose result depends only on its arguments. */
  public static Option<Function<Object[], Object>> pure(String name) {
    return Option.of(ALL.bodies.get(name));
  }

  /** The type of a function or an operator. */
  public static Option<FunctionType> typeOf(String name) {
    return Option.of(ALL.types.get(name));
  }

  /** May a query call it by this name? */
  public static boolean isCallable(String name) {
    return ALL.types.containsKey(name) && !ALL.operatorTypes.containsKey(name);
  }

  void declare(String name, String type) {
    types.put(name, FunctionType.of(type));
  }

  void define(String name, String type, Function<Object[], Object> body) {
    declare(name, type);
    bodies.put(name, body);
  }

  void defineStrict(String name, String type, Function<Object[], Object> body) {
    define(name, type, strict(body));
  }

  void defineUnary(String name, String type, UnaryOperator<Object> body) {
    define(name, type, a -> a[0] == Null.NULL ? a[0] : body.apply(a[0]));
  }

  /** Null in, null out. */
  static Function<Object[], Object> strict(Function<Object[], Object> body) {
    return arguments -> {
      for (Object argument : arguments) {
        if (argument == Null.NULL) {
          return argument;
        }
      }
      return body.apply(arguments);
    };
  }
}
