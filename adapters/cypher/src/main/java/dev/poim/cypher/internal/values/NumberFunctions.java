package dev.poim.cypher.internal.values;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;

/** The functions on numbers. */
final class NumberFunctions {
  private NumberFunctions() {}

  static void defineIn(Functions table) {
    ImmutableMap.<String, DoubleUnaryOperator>builder()
        .put("ceil", Math::ceil)
        .put("floor", Math::floor)
        .put("sqrt", Math::sqrt)
        .put("exp", Math::exp)
        .put("log", Math::log)
        .put("log10", Math::log10)
        .put("sin", Math::sin)
        .put("cos", Math::cos)
        .put("tan", Math::tan)
        .put("asin", Math::asin)
        .put("acos", Math::acos)
        .put("atan", Math::atan)
        .put("degrees", Math::toDegrees)
        .put("radians", Math::toRadians)
        .buildOrThrow()
        .forEach(
            (name, body) ->
                table.defineUnary(
                    name, "NUMBER -> FLOAT", value -> body.applyAsDouble(Values.real(value))));
    table.defineStrict(
        "atan2", "NUMBER NUMBER -> FLOAT", a -> Math.atan2(Values.real(a[0]), Values.real(a[1])));
    table.defineUnary(
        "abs",
        "NUMBER -> ANY",
        value ->
            Operators.arithmetic((x, y) -> Math.absExact(x), (x, y) -> Math.abs(x), value, 1L));
    table.defineUnary("sign", "NUMBER -> INTEGER", value -> (long) Math.signum(Values.real(value)));
    table.defineUnary("isnan", "NUMBER -> BOOLEAN", value -> Double.isNaN(Values.real(value)));
    table.define("pi", "-> FLOAT", a -> Math.PI);
    table.define("e", "-> FLOAT", a -> Math.E);
    table.defineStrict(
        "round",
        "NUMBER INTEGER? -> FLOAT",
        a -> round(Values.real(a[0]), a.length == 1 ? 0 : (int) Math.min(400, Values.count(a[1]))));
  }

  /** To a whole number a tie goes up; to some decimals it goes away from zero. */
  private static double round(double number, int decimals) {
    if (!Double.isFinite(number) || Math.abs(number) >= 0x1p52) {
      return number;
    }
    return decimals == 0
        ? (double) Math.round(number)
        : BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }
}
