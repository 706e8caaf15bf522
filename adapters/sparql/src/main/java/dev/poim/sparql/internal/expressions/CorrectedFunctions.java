package dev.poim.sparql.internal.expressions;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.triples.Literal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_NumRound;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.E_StrEndsWith;
import org.apache.jena.sparql.expr.E_StrLowerCase;
import org.apache.jena.sparql.expr.E_StrStartsWith;
import org.apache.jena.sparql.expr.E_StrSubstring;
import org.apache.jena.sparql.expr.E_StrUpperCase;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;

/** Jena's scalar functions, wrapped where they depart from XPath or from SPARQL. */
final class CorrectedFunctions {
  private static final String XPATH = "http://www.w3.org/2005/xpath-functions#";

  /** A function of values. For an error it gives null, or throws. */
  interface Function {
    @Nullable NodeValue apply(NodeValue[] values, Arguments row);
  }

  private CorrectedFunctions() {}

  /**
   * The effective boolean value, which is false for an ill-typed number or boolean; null for an
   * error.
   */
  static @Nullable Boolean truth(@Nullable NodeValue value) {
    if (value == null || value.isBoolean()) {
      return value == null ? null : value.getBoolean();
    }
    if (value.isString() || value.isLangString() || value.isNumber()) {
      return XSDFuncOp.effectiveBooleanValue(value);
    }
    Node node = value.asNode();
    boolean isIllTyped =
        XSDFuncOp.isNumeric(node)
            || (node.isLiteral() && XSDDatatype.XSDboolean.equals(node.getLiteralDatatype()));
    return isIllTyped ? false : null;
  }

  static Function of(ExprFunction function) {
    String name =
        function instanceof E_Function named && named.getFunctionIRI().startsWith(XPATH)
            ? named.getFunctionIRI().substring(XPATH.length())
            : "";
    Function jenas = jenas(function);
    Function comparison = comparison(function, jenas);
    if (comparison != null) {
      return comparison;
    }
    if (function instanceof E_LogicalNot) {
      return (values, row) -> {
        Boolean truth = truth(values[0]);
        return truth == null ? null : NodeValue.booleanReturn(!truth);
      };
    }
    if (function instanceof E_NumRound || (name.equals("round") && function.numArgs() == 1)) {
      return (values, row) ->
          !isFloating(values[0])
              ? jenas.apply(values, row)
              : values[0].isFloat()
                  ? NodeValue.makeFloat((float) round(values[0].getFloat()))
                  : NodeValue.makeDouble(round(values[0].getDouble()));
    }
    if (function instanceof E_StrSubstring
        || (name.equals("substring") && function.numArgs() > 1)) {
      return (values, row) -> substring(values);
    }
    if (function instanceof E_StrLowerCase
        || function instanceof E_StrUpperCase
        || (name.matches("(upper|lower)-case") && function.numArgs() == 1)) {
      // Jena's follow the locale.
      boolean isLower = function instanceof E_StrLowerCase || name.startsWith("lower");
      return (values, row) ->
          !isText(values[0])
              ? null
              : like(
                  values[0],
                  isLower
                      ? values[0].getString().toLowerCase(Locale.ROOT)
                      : values[0].getString().toUpperCase(Locale.ROOT));
    }
    BiPredicate<String, String> search =
        function instanceof E_StrStartsWith
            ? String::startsWith
            : function instanceof E_StrEndsWith
                ? String::endsWith
                : function instanceof E_StrContains ? String::contains : null;
    if (search != null) {
      // Jena's would first make nodes of two plain strings.
      return (values, row) ->
          values[0].isString() && values[1].isString()
              ? NodeValue.booleanReturn(search.test(values[0].getString(), values[1].getString()))
              : jenas.apply(values, row);
    }
    if (function instanceof E_Regex) {
      return new Regex();
    }
    if (function instanceof E_Str) {
      return (values, row) ->
          values[0].isBlank()
              ? null
              : values[0].isString() && !values[0].hasNode() ? values[0] : jenas.apply(values, row);
    }
    return function instanceof E_StrConcat ? (values, row) -> concat(values, jenas, row) : jenas;
  }

  private static Function jenas(ExprFunction function) {
    if (function instanceof E_Function named) {
      List<Var> parameters =
          IntStream.range(0, named.numArgs())
              .mapToObj(index -> Var.alloc("argument" + index))
              .toList();
      Supplier<Expr> call =
          Suppliers.memoize(
              () -> {
                E_Function built =
                    new E_Function(
                        named.getFunctionIRI(),
                        new ExprList(Lists.transform(parameters, ExprVar::new)));
                built.buildFunction(new Context());
                return built;
              });
      return (values, row) -> {
        BindingBuilder binding = Binding.builder();
        for (int i = 0; i < values.length; i++) {
          binding.add(parameters.get(i), values[i].asNode());
        }
        return call.get().eval(binding.build(), row.environment());
      };
    }
    if (function instanceof ExprFunction0 nullary) {
      return (values, row) -> nullary.eval(row.environment());
    }
    if (function instanceof ExprFunction1 unary) {
      return (values, row) -> unary.eval(values[0], row.environment());
    }
    if (function instanceof ExprFunction2 binary) {
      return (values, row) -> binary.eval(values[0], values[1], row.environment());
    }
    if (function instanceof ExprFunction3 ternary) {
      return (values, row) -> ternary.eval(values[0], values[1], values[2], row.environment());
    }
    return (values, row) ->
        ((ExprFunctionN) function).eval(Arrays.asList(values), row.environment());
  }

  /**
   * Jena orders NaN and the two zeros as Java's {@code compare} does, strings by UTF-16 units, and
   * an IRI with itself.
   */
  private static @Nullable Function comparison(ExprFunction function, Function jenas) {
    boolean ifLess =
        function instanceof E_LessThan
            || function instanceof E_LessThanOrEqual
            || function instanceof E_NotEquals;
    boolean ifEqual =
        function instanceof E_Equals
            || function instanceof E_LessThanOrEqual
            || function instanceof E_GreaterThanOrEqual;
    boolean ifMore =
        function instanceof E_GreaterThan
            || function instanceof E_GreaterThanOrEqual
            || function instanceof E_NotEquals;
    if (!ifLess && !ifEqual && !ifMore) {
      return null;
    }
    return (values, row) -> {
      NodeValue one = values[0];
      NodeValue other = values[1];
      int order;
      if (one.isNumber() && other.isNumber()) {
        if (isNaN(one) || isNaN(other)) {
          return NodeValue.booleanReturn(function instanceof E_NotEquals);
        }
        order =
            (isFloating(one) || isFloating(other)) && one.getDouble() == 0 && other.getDouble() == 0
                ? 0
                : XSDFuncOp.compareNumeric(one, other);
      } else if (one.isString() && other.isString()) {
        order = TermOrder.byCodePoints(one.getString(), other.getString());
      } else {
        return ifLess != ifMore && !(one.isLiteral() && other.isLiteral())
            ? null
            : jenas.apply(values, row);
      }
      return NodeValue.booleanReturn(order < 0 ? ifLess : order == 0 ? ifEqual : ifMore);
    };
  }

  /** To Jena every number "is" a double. */
  static boolean isFloating(NodeValue value) {
    return value.isNumber() && !value.isDecimal();
  }

  private static boolean isNaN(NodeValue number) {
    return isFloating(number) && Double.isNaN(number.getDouble());
  }

  /** Halves go up, and what is too large for a long stays as it is. */
  private static double round(double number) {
    double floor = Math.floor(number);
    return Math.copySign(number - floor >= 0.5 ? floor + 1 : floor, number);
  }

  /** Jena's loses the end where the start is below 1, and overflows. */
  private static @Nullable NodeValue substring(NodeValue[] values) {
    if (!isText(values[0])
        || !values[1].isNumber()
        || (values.length > 2 && !values[2].isNumber())) {
      return null;
    }
    String text = values[0].getString();
    double start = round(values[1].getDouble());
    double end =
        values.length > 2 ? start + round(values[2].getDouble()) : Double.POSITIVE_INFINITY;
    double from = Math.max(1, start);
    double to = Math.min(text.codePointCount(0, text.length()) + 1, end);
    return like(
        values[0],
        from < to
            ? text.substring(
                text.offsetByCodePoints(0, (int) from - 1),
                text.offsetByCodePoints(0, (int) to - 1))
            : "");
  }

  private static @Nullable NodeValue concat(NodeValue[] values, Function jenas, Arguments row) {
    StringBuilder text = new StringBuilder();
    boolean hasTag = false;
    for (NodeValue value : values) {
      if (!isText(value)) {
        return null;
      }
      hasTag |= value.isLangString();
      TermValues.checkLength(text.append(value.getString()));
    }
    return hasTag ? jenas.apply(values, row) : NodeValue.makeString(text.toString());
  }

  private static boolean isText(NodeValue value) {
    return value.isString() || value.isLangString();
  }

  /** A string with the tag of another. */
  private static NodeValue like(NodeValue original, String text) {
    return original.isLangString()
        ? TermValues.toValue(
            Literal.tagged(text, ((Literal) Nodes.toTerm(original.asNode())).language()))
        : NodeValue.makeString(text);
  }

  /** Jena's cannot be interrupted, and logs a bad pattern. */
  private static final class Regex implements Function {
    private record Compiled(String text, String flags, Pattern pattern) {}

    private volatile @Nullable Compiled last;

    @Override
    public @Nullable NodeValue apply(NodeValue[] values, Arguments row) {
      if (!isText(values[0])
          || !values[1].isString()
          || (values.length > 2 && !values[2].isString())) {
        return null;
      }
      String text = values[1].getString();
      String flags = values.length > 2 ? values[2].getString() : "";
      Compiled known = last;
      if (known == null || !known.text.equals(text) || !known.flags.equals(flags)) {
        known = new Compiled(text, flags, RegexEngine.makePattern("REGEX", text, flags));
        last = known;
      }
      return NodeValue.booleanReturn(
          known.pattern.matcher(new Interruptible(values[0].getString())).find());
    }
  }

  /** A text that notices an interrupt while it is being read. */
  private static final class Interruptible implements CharSequence {
    private final String text;
    private int reads;

    Interruptible(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if ((++reads & 0xFFFF) == 0 && Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return text.substring(from, to);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
