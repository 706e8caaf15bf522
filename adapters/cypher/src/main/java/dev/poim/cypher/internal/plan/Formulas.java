package dev.poim.cypher.internal.plan;

import com.google.common.collect.Sets;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Values;
import dev.poim.rules.Calculus;
import dev.poim.structures.internal.algebra.Formula;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Expressions as functions of the cells of a {@link RowPlan}. The properties, labels and patterns
 * that they ask about become joins, and the rest is worked out on decoded values.
 */
record Formulas(RowPlan plan) {
  /**
   * Each is a step of the plan, so an expression that reads more of them reads the graph itself.
   */
  private static final int MOST_JOINED = 32;

  private static final Set<String> CONNECTIVES = Set.of("and", "or", "xor", "not");
  private static final Set<String> TESTS =
      Set.of(
          "=", "<>", "<", "<=", ">", ">=", "starts", "ends", "contains", "=~", "isNull", "apart");

  /** A value of the cells of some variables. Each thread gets a function of its own. */
  @SuppressWarnings("ArrayRecordComponent")
  record Reading(
      Supplier<String> text,
      int[] variables,
      Formula.Calls calls,
      Supplier<Function<int[], Object>> function) {}

  /**
   * For a reader that is no formula. Only a formula can draw for each row or ask about a pattern,
   * so such a value becomes a column first.
   */
  Reading reading(Expression expression) {
    List<Integer> joined = new ArrayList<>();
    Reading value = reading(expression, withJoins(expression, joined, true), joined);
    if (!expression.isRandom()
        && joined.stream().noneMatch(each -> plan.kindOf(each) == CellCodec.Kind.ANSWER)) {
      return value;
    }
    return new Reading(
        value.text(),
        new int[] {extend("value", value, plan.codec::encode)},
        Formula.Calls.CHEAP,
        () -> cells -> plan.codec.decode(cells[0], CellCodec.Kind.ANY));
  }

  private Reading reading(Expression written, Expression rest, List<Integer> joined) {
    return reading(
        text(written),
        rest.reads(),
        joined,
        written.isRandom(),
        () -> plan.execution.compile(rest));
  }

  /** A function of a row, which reads some of its slots. */
  Reading reading(
      Supplier<String> text, Set<Integer> slots, Supplier<Function<Object[], Object>> function) {
    return reading(text, slots, List.of(), false, function);
  }

  /** The joined variables stand in further slots after the row's own. */
  private Reading reading(
      Supplier<String> text,
      Set<Integer> reads,
      List<Integer> joined,
      boolean isRandom,
      Supplier<Function<Object[], Object>> function) {
    int own = plan.fixed.length;
    int[] slots =
        reads.stream()
            .filter(slot -> slot >= own || plan.find(slot).isDefined())
            .mapToInt(slot -> slot)
            .sorted()
            .toArray();
    int[] variables =
        Arrays.stream(slots)
            .map(slot -> slot < own ? plan.find(slot).get() : joined.get(slot - own))
            .toArray();
    CellCodec.Kind[] kinds =
        Arrays.stream(variables).mapToObj(plan::kindOf).toArray(CellCodec.Kind[]::new);
    boolean recurs = kinds.length == 1 && kinds[0] != CellCodec.Kind.ANY;
    int line = plan.line;
    return new Reading(
        text,
        variables,
        isRandom ? Formula.Calls.EACH_ROW : recurs ? Formula.Calls.REMEMBERED : Formula.Calls.CHEAP,
        () -> {
          Function<Object[], Object> onRow = function.get();
          Object[] row = Arrays.copyOf(plan.fixed, own + joined.size());
          return cells -> {
            try {
              for (int i = 0; i < slots.length; i++) {
                row[slots[i]] = plan.codec.decode(cells[i], kinds[i]);
              }
              return onRow.apply(row);
            } catch (Failure failure) {
              throw plan.execution.fault(line, failure);
            }
          };
        });
  }

  Supplier<String> text(Expression expression) {
    return () -> new ExpressionText(plan.execution::nameOf).of(expression);
  }

  Formula of(Reading reading, ToIntFunction<Object> encode) {
    int line = plan.line;
    return plan.algebra.formula(
        reading.text(),
        reading.variables(),
        reading.calls(),
        () -> {
          Function<int[], Object> function = reading.function().get();
          return cells -> {
            try {
              return encode.applyAsInt(function.apply(cells));
            } catch (Failure failure) {
              throw plan.execution.fault(line, failure);
            }
          };
        });
  }

  /** The variable that holds a value, which is added to the rows unless it is there. */
  int variableFor(String name, Expression expression) {
    List<Integer> joined = new ArrayList<>();
    Expression rest = withJoins(expression, joined, true);
    Option<Integer> known =
        variableOf(rest, joined).filter(variable -> plan.kindOf(variable) != CellCodec.Kind.ANSWER);
    return known.getOrElse(
        () -> extend(name, reading(expression, rest, joined), plan.codec::encode));
  }

  int extend(String name, Reading reading, ToIntFunction<Object> encode) {
    int variable = plan.variable(name, CellCodec.Kind.ANY);
    plan.rows = plan.rows.extend(variable, of(reading, encode));
    return variable;
  }

  /** Keeps the rows where a predicate is true. It is tested as early as it can be. */
  void filterEarly(Expression predicate) {
    Formula test = condition(predicate);
    plan.rows = plan.rows.where(test);
  }

  /** The same for predicates that may fail. They see only the rows so far, and run in order. */
  void filter(Seq<Expression> predicates) {
    if (!predicates.isEmpty()) {
      Formula test =
          condition(
              predicates.size() == 1 ? predicates.head() : new Expression.Call("and", predicates));
      int passes = plan.variable("test", CellCodec.Kind.ANSWER);
      Formula passed =
          plan.algebra.formula(
              () -> "test", new int[] {passes}, Formula.Calls.CHEAP, () -> cells -> cells[0]);
      plan.rows = plan.rows.extend(passes, test).where(passed);
    }
  }

  Formula condition(Expression predicate) {
    List<Integer> joined = new ArrayList<>();
    Expression rest = withJoins(predicate, joined, true);
    return onNumbers(text(predicate), rest, joined)
        .getOrElse(
            () ->
                of(
                    reading(predicate, rest, joined),
                    value -> Values.isTrue(value) ? Formula.TRUE : Formula.FALSE));
  }

  /** The commonest conditions decode nothing. */
  private Option<Formula> onNumbers(Supplier<String> text, Expression test, List<Integer> joined) {
    boolean isNegated = test.isCall("not");
    for (int answer : variableOf(isNegated ? test.parts().head() : test, joined)) {
      if (plan.kindOf(answer) == CellCodec.Kind.ANSWER) {
        return Option.some(
            cheap(text, cells -> isNegated ? cells[0] ^ Formula.TRUE : cells[0], answer));
      }
    }
    Seq<Integer> sides = test.parts().flatMap(plan::elementOf);
    boolean wantsSame = test.isCall("=");
    return Option.when(
        (wantsSame || test.isCall("<>")) && sides.size() == 2,
        () ->
            cheap(
                text,
                cells ->
                    (cells[0] | cells[1]) >= 0 && (cells[0] == cells[1]) == wantsSame
                        ? Formula.TRUE
                        : Formula.FALSE,
                sides.get(0),
                sides.get(1)));
  }

  private Formula cheap(Supplier<String> text, ToIntFunction<int[]> function, int... variables) {
    return plan.algebra.formula(text, variables, Formula.Calls.CHEAP, () -> function);
  }

  private Option<Integer> variableOf(Expression expression, List<Integer> joined) {
    if (expression instanceof Expression.Variable variable) {
      int beyond = variable.slot() - plan.fixed.length;
      return beyond >= 0 ? Option.some(joined.get(beyond)) : plan.find(variable.slot());
    }
    return Option.none();
  }

  /** Replaces what a join can answer by a further slot, and lists the variables of those slots. */
  private Expression withJoins(Expression expression, List<Integer> joined, boolean takesPatterns) {
    return expression.replace(
        part -> {
          if (takesPatterns && part instanceof Expression.Loop) {
            return Option.some(withJoins(part, joined, false));
          }
          return (joined.size() < MOST_JOINED ? join(part, takesPatterns) : Option.<Integer>none())
              .map(
                  variable -> {
                    if (!joined.contains(variable)) {
                      joined.add(variable);
                    }
                    return new Expression.Variable(plan.fixed.length + joined.indexOf(variable));
                  });
        });
  }

  private Option<Integer> join(Expression part, boolean takesPatterns) {
    // A join would not see the writes that wait.
    if (!plan.execution.working.drafts().isEmpty()) {
      return Option.none();
    }
    if (part.isCall(".")
        && part.parts().head() instanceof Expression.Variable owner
        && plan.elementOf(owner).isDefined()) {
      return Option.some(plan.property(owner.slot(), part.key()));
    }
    if (part.isCall("type")
        && part.parts().head() instanceof Expression.Variable edge
        && plan.elementOf(edge).exists(variable -> plan.kindOf(variable) == CellCodec.Kind.EDGE)) {
      return Option.some(plan.type(edge.slot()));
    }
    if (part.isCall("hasLabel") && plan.elementOf(part.parts().head()).exists(plan::isSureNode)) {
      String label = part.key();
      return Option.some(
          plan.algebra.exists(plan.labelAtom(plan.elementOf(part.parts().head()).get(), label)));
    }
    if (takesPatterns
        && part instanceof Expression.Subpattern pattern
        && cannotFail(pattern, Set.of())) {
      PatternCompiler compiler = new PatternCompiler(plan, pattern.match(), slot -> false, true);
      return Option.some(plan.algebra.exists(plan.tentatively(compiler::search)));
    }
    return Option.none();
  }

  /**
   * May a predicate be tried on any row at all? {@code elements} are the slots that a pattern is
   * yet to bind.
   */
  boolean cannotFail(Expression test, Set<Integer> elements) {
    if (test instanceof Expression.Subpattern pattern) {
      Clause.Match match = pattern.match();
      Set<Integer> inner = Sets.union(elements, match.binds());
      return pattern.kind().equals("exists")
          && plan.execution.calculus == Calculus.DIRECT
          && match.paths().isEmpty()
          && match.edges().forAll(edge -> edge.walk().isEmpty())
          && match
              .nodes()
              .appendAll(match.edges().map(Clause.Edge::slot))
              .forAll(slot -> isElement(new Expression.Variable(slot), inner))
          && match.predicates().forAll(predicate -> cannotFail(predicate, inner));
    }
    if (!(test instanceof Expression.Call call)) {
      return false;
    }
    if (CONNECTIVES.contains(call.name())) {
      return call.parts().forAll(part -> cannotFail(part, elements));
    }
    boolean isTest =
        TESTS.contains(call.name())
            || (call.name().equals("hasLabel") && isElement(call.parts().head(), elements))
            || (call.name().equals("in") && call.parts().get(1).constant().isDefined());
    return isTest
        && call.parts()
            .forAll(
                part ->
                    part instanceof Expression.Constant
                        || part instanceof Expression.Variable
                        || (part.isCall(".") && isElement(part.parts().head(), elements)));
  }

  private boolean isElement(Expression expression, Set<Integer> elements) {
    return plan.elementOf(expression).isDefined()
        || (expression instanceof Expression.Variable variable
            && elements.contains(variable.slot()));
  }
}
