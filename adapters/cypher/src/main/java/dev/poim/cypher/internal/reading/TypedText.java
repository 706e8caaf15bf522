package dev.poim.cypher.internal.reading;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Typed values as people and spreadsheets write them. What could be read in two ways is refused.
 */
public final class TypedText {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** graph-tool writes floats so, to lose no bit. */
  private static final Pattern HEXADECIMAL =
      Pattern.compile("[+-]?0x[\\da-f]++(\\.[\\da-f]*+)?p[+-]?\\d{1,4}");

  private static final Pattern SPACED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '’\u00A0\u202F]\\d{3})++([.,]\\d++)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d++)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d++)?");
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("(\\d\\d?)([/-])(\\d\\d?)\\2(\\d{4})");
  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i)[T ]\\s*(0?0:00(:00(\\.0+)?)?Z?|12:00(:00)? AM)$");
  private static final List<DateTimeFormatter> DATES =
      Stream.of(
              "uuuu-M-d",
              "uuuu/M/d",
              "uuuu.M.d",
              "uuuuMMdd",
              "d.M.uuuu",
              "d MMM uuuu",
              "d MMMM uuuu",
              "d-MMM-uuuu",
              "MMM d[,] uuuu",
              "MMMM d[,] uuuu")
          .map(
              pattern ->
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(pattern)
                      .toFormatter(Locale.ENGLISH)
                      .withResolverStyle(ResolverStyle.STRICT))
          .toList();

  private TypedText() {}

  /**
   * A reader for one column of a type, unless a property cannot have that type. The reader fails
   * with an {@link IllegalArgumentException}.
   */
  public static Option<Function<String, Object>> reader(String type) {
    return switch (type) {
      case "string", "char" -> Option.some(text -> text);
      case "int", "integer", "long", "short", "byte" -> Option.some(text -> integer(tidy(text)));
      case "float", "double" -> Option.some(new Reals());
      case "boolean", "bool" -> Option.some(text -> truth(tidy(text)));
      case "date" -> Option.some(text -> date(MIDNIGHT.matcher(tidy(text)).replaceFirst("")));
      default -> Option.none();
    };
  }

  public static String tidy(String text) {
    return CharMatcher.whitespace().trimFrom(text).replace('−', '-');
  }

  private static long integer(String text) {
    Long plain = Longs.tryParse(text);
    if (plain != null) {
      return plain;
    }
    // A spreadsheet shows a long number rounded, with an exponent.
    checkArgument(
        !text.matches("(?i)[-+\\d.,]+e[-+]?\\d+"),
        "'%s' has an exponent, so it may have lost digits; write the integer in full",
        text);
    checkArgument(
        !AMBIGUOUS.matcher(text).matches() || !text.endsWith("000"),
        "'%s' is ambiguous: write it with no separator",
        text);
    try {
      return new BigDecimal(
              AMBIGUOUS.matcher(text).matches() ? text.replace(",", "") : standard(text))
          .longValueExact();
    } catch (ArithmeticException | NumberFormatException bad) {
      throw new IllegalArgumentException("'" + text + "' is not an integer of 64 bits", bad);
    }
  }

  private static double real(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (word.matches("[+-]?nan|[+-]?inf(inity)?")) {
      return word.endsWith("nan")
          ? Double.NaN
          : word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (HEXADECIMAL.matcher(word).matches()) {
      return Double.parseDouble(word);
    }
    checkArgument(
        !text.contains(",") || !AMBIGUOUS.matcher(text).matches(),
        "'%s' is ambiguous: its comma may mark decimals or thousands; write a point, or no separator",
        text);
    String standard = standard(text);
    checkArgument(
        PLAIN.matcher(standard).matches() && Double.isFinite(Double.parseDouble(standard)),
        "'%s' is not a number",
        text);
    return Double.parseDouble(standard);
  }

  private static String standard(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      return text.replace(",", "");
    }
    return (SPACED.matcher(text).matches()
            ? text.replaceAll("[^-+\\d.,]", "")
            : POINT_GROUPS.matcher(text).matches() ? text.replace(".", "") : text)
        .replace(',', '.');
  }

  private static boolean truth(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    checkArgument(word.matches("true|false|yes|no|1|0"), "'%s' is neither true nor false", text);
    return word.matches("true|yes|1");
  }

  private static LocalDate date(String text) {
    Matcher parts = DAY_AND_MONTH.matcher(text);
    String ordered = text;
    if (parts.matches()) {
      int first = Integer.parseInt(parts.group(1));
      int second = Integer.parseInt(parts.group(3));
      checkArgument(
          first == second || Math.max(first, second) > 12,
          "'%s' is ambiguous: the day or the month may come first; write it like 2020-12-31",
          text);
      ordered = parts.group(4) + "-" + Math.min(first, second) + "-" + Math.max(first, second);
    }
    for (DateTimeFormatter format : DATES) {
      try {
        return LocalDate.parse(ordered, format);
      } catch (DateTimeParseException other) {
        // The next spelling may fit.
      }
    }
    throw new IllegalArgumentException("'" + text + "' is not a date; write it like 2020-12-31");
  }

  /** A lone point marks decimals, unless the column's commas do. */
  private static final class Reals implements Function<String, Object> {
    private String doubtful = "";
    private boolean hasDecimalCommas;

    @Override
    public Object apply(String cell) {
      String text = tidy(cell);
      double value = real(text);
      doubtful = AMBIGUOUS.matcher(text).matches() ? text : doubtful;
      hasDecimalCommas |= text.contains(",") && !COMMA_GROUPS.matcher(text).matches();
      checkArgument(
          doubtful.isEmpty() || !hasDecimalCommas,
          "'%s' is ambiguous in a column with decimal commas: its point may mark thousands; write it with no separator, or with a comma",
          doubtful);
      return value;
    }
  }
}
