package dev.poim.cypher.internal.syntax;

import dev.poim.category.LimitExceededException;
import dev.poim.cypher.internal.values.Type;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
  final TypeCheck types = new TypeCheck(this);
  private final String source;
  private final Map<String, ?> parameters;
  private final List<Type> slotTypes = new ArrayList<>();
  final Map<Integer, String> names = new HashMap<>();
  private Map<String, Integer> visible = new HashMap<>();

  /** In a subquery, the variables from outside. They stay in sight after a WITH. */
  private Map<String, Integer> imported = Map.of();

  private int subqueries;

  Scope(String source, Map<String, ?> parameters) {
    this.source = source;
    this.parameters = parameters;
  }

  int slots() {
    return slotTypes.size();
  }

  int allocate(Type type) {
    slotTypes.add(type);
    return slotTypes.size() - 1;
  }

  int declare(String name, Type type) {
    names.put(slotTypes.size(), name);
    visible.put(name, allocate(type));
    return slotTypes.size() - 1;
  }

  Option<Integer> find(String name) {
    return Option.of(visible.get(name));
  }

  int slotOf(VariableContext variable) {
    return find(Lexemes.name(variable))
        .getOrElseThrow(
            () -> fault(variable, "the variable " + variable.getText() + " is not defined"));
  }

  Type typeOf(int slot) {
    return slotTypes.get(slot);
  }

  /** Requires that a variable which is used as a node or a relationship can be one. */
  void require(ParserRuleContext place, int slot, Type wanted) {
    if (typeOf(slot) != wanted && typeOf(slot) != Type.ANY) {
      throw fault(
          place,
          "%s is %s, not %s".formatted(place.getText(), typeOf(slot).inWords(), wanted.inWords()));
    }
  }

  SortedMap<String, Integer> visible() {
    return new TreeMap<>(visible);
  }

  void show(Map<String, Integer> variables) {
    visible = new HashMap<>(imported);
    visible.putAll(variables);
  }

  /** Reads something whose own variables are out of sight afterwards. */
  <T> T nested(Supplier<T> reading) {
    Map<String, Integer> outer = new HashMap<>(visible);
    T result = reading.get();
    visible = outer;
    return result;
  }

  /** Reads a subquery. */
  <T> T importing(Supplier<T> reading) {
    Map<String, Integer> outer = imported;
    imported = Map.copyOf(visible);
    subqueries++;
    T result = reading.get();
    subqueries--;
    imported = outer;
    return result;
  }

  boolean isInSubquery() {
    return subqueries > 0;
  }

  boolean isImported(int slot) {
    return imported.containsValue(slot);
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
