package dev.poim.sparql.internal.query;

import com.google.common.base.Suppliers;
import dev.poim.sparql.internal.expressions.Arguments;
import dev.poim.sparql.internal.expressions.Expression;
import dev.poim.sparql.internal.expressions.TermValues;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Elements;
import dev.poim.structures.internal.algebra.Formula;
import dev.poim.triples.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** The expressions of one run, as formulas of the algebra. */
final class Formulas {
  /** The packing of a literal starts with this. */
  static final int LITERAL = '"';

  /** The values of so many recent terms are kept, on each thread. */
  private static final int KEPT_VALUES = 1 << 12;

  private final Algebra<Term> algebra;
  private final Elements<Term> elements;
  private final Function<Expr, String> spelling;
  private final Supplier<FunctionEnv> environment = Suppliers.memoize(Formulas::newEnvironment);
  private final Map<Map.Entry<Integer, String>, NodeValue> blanks = new HashMap<>(0);

  Formulas(Algebra<Term> algebra, Function<Expr, String> spelling) {
    this.algebra = algebra;
    this.elements = algebra.elements();
    this.spelling = spelling;
  }

  private static FunctionEnv newEnvironment() {
    Context context = new Context();
    Context.setCurrentDateTime(context);
    return new FunctionEnvBase(context);
  }

  /** The condition that an expression is true. {@code variables} has one for each of its inputs. */
  Formula condition(Expr source, Expression expression, int[] variables) {
    Formula.Calls calls = calls(expression, expression.isCheap());
    if (source instanceof E_SameTerm same
        && same.getArgs().stream().allMatch(Expr::isVariable)
        && variables.length == 2) {
      return algebra.same(variables[0], variables[1]);
    }
    if (source instanceof ExprFunctionOp) {
      int flip = source instanceof E_Exists ? Formula.FALSE : Formula.TRUE;
      return algebra.formula(
          () -> (flip == Formula.TRUE ? "not " : "") + algebra.name(variables[0]),
          variables,
          calls,
          () -> cells -> cells[0] ^ flip);
    }
    return algebra.formula(
        () -> spelling.apply(source),
        variables,
        calls,
        () -> {
          Row row = new Row(expression);
          return cells ->
              Boolean.TRUE.equals(expression.truth(row.of(cells))) ? Formula.TRUE : Formula.FALSE;
        });
  }

  Formula value(Expr source, Expression expression, int[] variables) {
    return algebra.attribute(
        () -> spelling.apply(source),
        variables,
        calls(expression, false),
        () -> {
          Row row = new Row(expression);
          return cells -> {
            NodeValue value = expression.value(row.of(cells));
            return value == null ? null : TermValues.toTerm(value);
          };
        });
  }

  /** A number that no two rows share. It is no element. */
  Formula rowNumber() {
    int[] next = new int[1];
    return algebra.formula(
        () -> "a number",
        new int[0],
        Formula.Calls.EACH_ROW,
        () -> cells -> next[0]++ & Integer.MAX_VALUE);
  }

  private static Formula.Calls calls(Expression expression, boolean isCheap) {
    return expression.isRandom()
        ? Formula.Calls.EACH_ROW
        : isCheap ? Formula.Calls.CHEAP : Formula.Calls.REMEMBERED;
  }

  /** The cells of one row after another, on one thread. */
  private final class Row implements Arguments {
    private final int[] keptCells;
    private final NodeValue[] keptValues;
    private final Map<String, NodeValue> ownBlanks = new HashMap<>(0);
    private int[] cells = new int[0];
    private int lastTested = Elements.UNBOUND;
    private boolean wasLiteral;

    /** A function of one term is itself remembered, so it keeps just that term. */
    Row(Expression expression) {
      boolean keepsMany = expression.inputs().size() > 1 || expression.isRandom();
      this.keptCells = new int[keepsMany ? KEPT_VALUES : 1];
      this.keptValues = new NodeValue[keptCells.length];
    }

    Row of(int[] next) {
      cells = next;
      if (!ownBlanks.isEmpty()) {
        ownBlanks.clear();
      }
      return this;
    }

    @Override
    public @Nullable NodeValue value(int index) {
      int cell = cells[index];
      int place = cell & (keptCells.length - 1);
      if (cell != Elements.UNBOUND && (keptValues[place] == null || keptCells[place] != cell)) {
        keptCells[place] = cell;
        keptValues[place] = TermValues.toValue(elements.decode(cell));
      }
      return cell == Elements.UNBOUND ? null : keptValues[place];
    }

    @Override
    public boolean isBound(int index) {
      return cells[index] != Elements.UNBOUND;
    }

    @Override
    public boolean isLiteral(int index) {
      if (cells[index] != lastTested) {
        lastTested = cells[index];
        wasLiteral = elements.firstByte(lastTested) == LITERAL;
      }
      return wasLiteral;
    }

    @Override
    public boolean areSameTerm(int first, int second) {
      return cells[first] == cells[second];
    }

    @Override
    public boolean exists(int index) {
      return cells[index] == Formula.TRUE;
    }

    @Override
    public NodeValue blank(int identity, @Nullable String label) {
      return label == null
          ? fresh()
          : isBound(identity)
              ? blanks.computeIfAbsent(Map.entry(cells[identity], label), unused -> fresh())
              : ownBlanks.computeIfAbsent(label, unused -> fresh());
    }

    private NodeValue fresh() {
      return TermValues.toValue(elements.decode(elements.fresh()));
    }

    @Override
    public FunctionEnv environment() {
      return environment.get();
    }
  }
}
