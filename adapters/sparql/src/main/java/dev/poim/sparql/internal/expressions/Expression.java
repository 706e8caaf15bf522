package dev.poim.sparql.internal.expressions;

import dev.poim.category.LimitExceededException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_BNode;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;
import org.jspecify.annotations.Nullable;

/**
 * An expression, ready to be evaluated by any thread. An error is a null, so it concerns its own
 * row alone.
 */
public final class Expression {
  /**
   * The input that tells one solution from another, for BNODE with a label. No query can name it.
   */
  public static final Expr SOLUTION = new ExprVar(Var.alloc(".solution"));

  private interface Scalar {
    @Nullable NodeValue on(Arguments row);
  }

  private final List<Expr> inputs = new ArrayList<>();
  private final Scalar scalar;
  private boolean isRandom;
  private boolean readsValues;

  public Expression(Expr expression) {
    scalar = compile(expression);
  }

  /** What it reads: variables, EXISTS and NOT EXISTS, and perhaps {@link #SOLUTION}. */
  public List<Expr> inputs() {
    return inputs;
  }

  /** May it differ on two equal rows? */
  public boolean isRandom() {
    return isRandom;
  }

  /** Does it mostly do without decoding a term? */
  public boolean isCheap() {
    return !readsValues;
  }

  public @Nullable NodeValue value(Arguments row) {
    return scalar.on(row);
  }

  /** The effective boolean value; null for an error. */
  public @Nullable Boolean truth(Arguments row) {
    return CorrectedFunctions.truth(scalar.on(row));
  }

  private int indexOf(Expr input) {
    int index = input.isVariable() ? inputs.indexOf(input) : -1;
    if (index < 0) {
      inputs.add(input);
    }
    return index < 0 ? inputs.size() - 1 : index;
  }

  private Scalar compile(Expr expression) {
    if (expression.isConstant()) {
      NodeValue constant = expression.getConstant();
      return row -> constant;
    }
    if (expression.isVariable() || expression instanceof ExprAggregator) {
      int index =
          indexOf(
              expression instanceof ExprAggregator aggregate ? aggregate.getAggVar() : expression);
      readsValues = true;
      return row -> row.value(index);
    }
    isRandom |= expression instanceof Unstable;
    Scalar onTerms = onTerms(expression.getFunction());
    if (onTerms != null) {
      return onTerms;
    }
    Scalar[] arguments =
        expression.getFunction().getArgs().stream().map(this::compile).toArray(Scalar[]::new);
    Scalar lenient = lenient(expression, arguments);
    return lenient == null
        ? strict(CorrectedFunctions.of(expression.getFunction()), arguments)
        : lenient;
  }

  /** The forms that need no value of a variable, or seldom. */
  private @Nullable Scalar onTerms(ExprFunction function) {
    if (function instanceof ExprFunctionOp) {
      int index = indexOf(function);
      return row -> NodeValue.booleanReturn(row.exists(index) == (function instanceof E_Exists));
    }
    if (function.numArgs() == 0 || !function.getArgs().stream().allMatch(Expr::isVariable)) {
      return null;
    }
    int first = indexOf(function.getArg(1));
    if (function instanceof E_Bound) {
      return row -> NodeValue.booleanReturn(row.isBound(first));
    }
    if (function instanceof E_IsLiteral) {
      return row -> row.isBound(first) ? NodeValue.booleanReturn(row.isLiteral(first)) : null;
    }
    if (!(function instanceof E_SameTerm
        || function instanceof E_Equals
        || function instanceof E_NotEquals)) {
      return null;
    }
    int second = indexOf(function.getArg(2));
    Scalar byValue =
        strict(
            CorrectedFunctions.of(function),
            new Scalar[] {row -> row.value(first), row -> row.value(second)});
    // Only two literals can be equal without being the same term.
    return row ->
        !row.isBound(first) || !row.isBound(second)
            ? null
            : !(function instanceof E_SameTerm) && row.isLiteral(first) && row.isLiteral(second)
                ? byValue.on(row)
                : NodeValue.booleanReturn(
                    row.areSameTerm(first, second) != (function instanceof E_NotEquals));
  }

  /** The forms that may have a value though an argument has none, and BNODE. */
  private @Nullable Scalar lenient(Expr form, Scalar[] arguments) {
    if (form instanceof E_LogicalAnd || form instanceof E_LogicalOr) {
      return row -> decide(form instanceof E_LogicalOr, arguments, row);
    }
    if (form instanceof E_OneOfBase) {
      return oneOf(arguments, form instanceof E_OneOf);
    }
    if (form instanceof E_If) {
      return row -> {
        Boolean test = CorrectedFunctions.truth(arguments[0].on(row));
        return test == null ? null : arguments[test ? 1 : 2].on(row);
      };
    }
    if (form instanceof E_Coalesce) {
      return row -> {
        NodeValue value = null;
        for (int i = 0; value == null && i < arguments.length; i++) {
          value = arguments[i].on(row);
        }
        return value;
      };
    }
    if (form instanceof E_BNode.BNode1) {
      int solution = indexOf(SOLUTION);
      return row -> {
        NodeValue label = arguments[0].on(row);
        return label == null || !label.isString() ? null : row.blank(solution, label.getString());
      };
    }
    return form instanceof E_BNode.BNode0 ? row -> row.blank(-1, null) : null;
  }

  /** One operand with the deciding truth value outweighs the errors of the others. */
  private static @Nullable NodeValue decide(boolean deciding, Scalar[] operands, Arguments row) {
    boolean hasError = false;
    for (int i = 0; i < operands.length; i++) {
      Boolean truth = CorrectedFunctions.truth(operands[i].on(row));
      if (truth != null && truth == deciding) {
        return NodeValue.booleanReturn(deciding);
      }
      hasError |= truth == null;
    }
    return hasError ? null : NodeValue.booleanReturn(!deciding);
  }

  private static Scalar oneOf(Scalar[] arguments, boolean wanted) {
    CorrectedFunctions.Function equals =
        CorrectedFunctions.of(new E_Equals(NodeValue.TRUE, NodeValue.TRUE));
    return row -> {
      NodeValue sought = arguments[0].on(row);
      boolean hasError = false;
      for (int i = 1; i < arguments.length; i++) {
        NodeValue item = sought == null ? null : arguments[i].on(row);
        NodeValue same =
            sought == null || item == null
                ? null
                : call(equals, new NodeValue[] {sought, item}, row);
        if (same != null && same.getBoolean()) {
          return NodeValue.booleanReturn(wanted);
        }
        hasError |= same == null;
      }
      return hasError ? null : NodeValue.booleanReturn(!wanted);
    };
  }

  private static Scalar strict(CorrectedFunctions.Function function, Scalar[] arguments) {
    return row -> {
      NodeValue[] values = new NodeValue[arguments.length];
      for (int i = 0; i < values.length; i++) {
        NodeValue value = arguments[i].on(row);
        if (value == null) {
          return null;
        }
        values[i] = value;
      }
      return call(function, values, row);
    };
  }

  /**
   * Some of Jena's functions let the JDK's exceptions out, where SPARQL asks for an error value.
   */
  private static @Nullable NodeValue call(
      CorrectedFunctions.Function function, NodeValue[] values, Arguments row) {
    try {
      return function.apply(values, row);
    } catch (CancellationException | LimitExceededException notAnError) {
      throw notAnError;
    } catch (RuntimeException error) {
      return null;
    }
  }
}
