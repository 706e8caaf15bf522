package dev.poim.cypher.internal.reading;

import com.google.common.primitives.Longs;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Values with no declared type. They become numbers if all of them can with no change: not {@code
 * 007} or {@code +1}, nor more digits than 64 bits hold. It must see every value before it reads
 * one.
 */
public final class UntypedColumn {
  /** A capital E with neither a point nor a sign is likelier part of a code, as in 2310009E13. */
  private static final Pattern DECIMAL =
      Pattern.compile(
          "-?((0|[1-9]\\d{0,99})?\\.\\d{1,99}([eE][+-]?\\d{1,3})?|[1-9]\\d{0,99}(e[+-]?|E[+-])\\d{1,3})");

  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern MAYBE_VERSION = Pattern.compile("\\d++\\.\\d*[1-9]0*+");
  private static final int MOST_REMEMBERED = 10_000;

  private final boolean mayHaveDecimalCommas;

  /** Versions 1.1 and 1.10 would become one number. */
  private final Map<Double, String> spellings = new HashMap<>();

  private @Nullable String obstacle;

  /** Where commas may mark decimals: the last value with a mark, and what the marks have shown. */
  private @Nullable String marked;

  private boolean hasComma;
  private boolean hasPoint;
  private boolean marksDecimals;
  private long numbersLessTexts;

  public UntypedColumn(boolean mayHaveDecimalCommas) {
    this.mayHaveDecimalCommas = mayHaveDecimalCommas;
  }

  /** The integer that is written just so. */
  public static Option<Object> integer(String text) {
    Long value = Longs.tryParse(text);
    return Option.when(value != null && value.toString().equals(text), value);
  }

  /** The number that a text spells, if no digit of it is lost. */
  public static Option<Object> number(String text) {
    return integer(text)
        .orElse(() -> DECIMAL.matcher(text).matches() ? decimal(text) : Option.none());
  }

  private static Option<Object> decimal(String text) {
    double value = Double.parseDouble(text);
    BigDecimal written = new BigDecimal(text).stripTrailingZeros();
    return Option.when(
        Double.isFinite(value)
            && (BigDecimal.valueOf(value).compareTo(written) == 0
                || new BigDecimal(value)
                        .round(new MathContext(written.precision()))
                        .compareTo(written)
                    == 0),
        value);
  }

  public void see(String cell) {
    String text = cell.strip();
    if (text.isEmpty()) {
      return;
    }
    Object value = number(standard(text)).getOrNull();
    numbersLessTexts += value == null ? -1 : 1;
    if (value instanceof Double decimal) {
      if (mayHaveDecimalCommas && (text.contains(".") || text.contains(","))) {
        marked = text;
        hasPoint |= text.contains(".");
        hasComma |= text.contains(",");
        marksDecimals |= !MAYBE_THOUSANDS.matcher(text).matches();
      }
      if (spellings.size() < MOST_REMEMBERED
          && MAYBE_VERSION.matcher(text).matches()
          && !spellings.computeIfAbsent(decimal, unused -> text).equals(text)) {
        value = null;
      }
    }
    if (value == null && obstacle == null) {
      obstacle = text;
    }
  }

  private String standard(String text) {
    return mayHaveDecimalCommas ? text.replace(',', '.') : text;
  }

  private @Nullable String obstacle() {
    return obstacle != null || (marksDecimals && hasComma != hasPoint) ? obstacle : marked;
  }

  public boolean isNumbers() {
    return obstacle() == null;
  }

  /** Warns where a few values keep the rest from being numbers. */
  public void explain(String name, Report report) {
    if (!isNumbers() && numbersLessTexts >= 0 && !String.valueOf(obstacle).matches("0\\d++")) {
      report.warnOnce(
          0, name + " stays text, since '" + obstacle() + "' would not be the same as a number");
    }
  }

  public Object read(String cell) {
    return isNumbers() ? number(standard(cell.strip())).getOrElse(cell) : cell;
  }
}
