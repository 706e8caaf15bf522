package dev.poim.cypher.internal.syntax;

import dev.poim.category.LimitExceededException;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ParameterContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;

/** The variables in sight while one statement is read, and the faults found in it. */
final class Scope {
  enum Kind {
    NODE,
    RELATIONSHIP,
    LIST,
    PATH,
    VALUE,
    UNKNOWN
  }

  private final String source;
  private final Map<String, ?> parameters;
  private final List<Kind> kinds = new ArrayList<>();
  final Map<Integer, String> names = new HashMap<>();
  private Map<String, Integer> visible = new HashMap<>();

  Scope(String source, Map<String, ?> parameters) {
    this.source = source;
    this.parameters = parameters;
  }

  int slots() {
    return kinds.size();
  }

  int allocate(Kind kind) {
    kinds.add(kind);
    return kinds.size() - 1;
  }

  int declare(String name, Kind kind) {
    names.put(kinds.size(), name);
    visible.put(name, allocate(kind));
    return kinds.size() - 1;
  }

  Option<Integer> find(String name) {
    return Option.of(visible.get(name));
  }

  int slotOf(VariableContext variable) {
    return find(Lexemes.name(variable))
        .getOrElseThrow(
            () -> fault(variable, "the variable " + variable.getText() + " is not defined"));
  }

  Kind kindOf(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return kinds.get(variable.slot());
    }
    if (expression instanceof Expression.Constant constant) {
      return constant.value() == Null.NULL
          ? Kind.UNKNOWN
          : constant.value() instanceof List ? Kind.LIST : Kind.VALUE;
    }
    String name = expression instanceof Expression.Call call ? call.name() : "";
    return name.equals("list") ? Kind.LIST : name.equals("map") ? Kind.VALUE : Kind.UNKNOWN;
  }

  /** Requires that a variable which is used as a node or a relationship can be one. */
  void require(ParserRuleContext place, int slot, Kind wanted) {
    if (kinds.get(slot) != wanted && kinds.get(slot) != Kind.UNKNOWN) {
      throw fault(
          place,
          "%s is a %s, not a %s"
              .formatted(
                  place.getText(),
                  kinds.get(slot).name().toLowerCase(Locale.ROOT),
                  wanted.name().toLowerCase(Locale.ROOT)));
    }
  }

  SortedMap<String, Integer> visible() {
    return new TreeMap<>(visible);
  }

  void show(Map<String, Integer> variables) {
    visible = new HashMap<>(variables);
  }

  /** Reads something whose own variables are out of sight afterwards. */
  <T> T nested(Supplier<T> reading) {
    Map<String, Integer> outer = new HashMap<>(visible);
    T result = reading.get();
    visible = outer;
    return result;
  }

  Object parameter(ParameterContext parameter) {
    String name = Lexemes.name(parameter.parameterName());
    if (!parameters.containsKey(name)) {
      throw fault(
          parameter,
          "the parameter $"
              + name
              + " has no value; give it one among the parameters, as in --param "
              + name
              + "=1");
    }
    return Values.fromJava(parameters.get(name));
  }

  InputException fault(ParserRuleContext place, String cause) {
    return fault(place.getStart(), cause);
  }

  InputException fault(Token place, String cause) {
    return new InputException(source, place.getLine(), place.getCharPositionInLine() + 1, cause);
  }

  LimitExceededException limit(ParserRuleContext place, String cause) {
    return new LimitExceededException(
        InputException.describe(source, place.getStart().getLine(), 0, cause));
  }

  InputException unsupported(ParserRuleContext place, String what) {
    return fault(place, what + " is not supported");
  }

  /** Refuses an optional part of the grammar if it is there. */
  void refuse(@Nullable ParserRuleContext part, String what) {
    if (part != null) {
      throw unsupported(part, what);
    }
  }
}
