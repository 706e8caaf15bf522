package dev.poim.sparql.internal.expressions;

import com.google.common.primitives.Doubles;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * A term's place in ORDER BY: a total order that extends {@code <}. Equal values, such as 1 and
 * 1.0, have the same place. A time with no zone is taken to be in UTC, which agrees with {@code <}
 * wherever that has an answer.
 */
public final class TermOrder implements Comparable<TermOrder> {
  private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);

  /** Of a mean Gregorian month. */
  private static final BigDecimal SECONDS_A_MONTH = BigDecimal.valueOf(2_629_746);

  private static final BigInteger YEARS_A_CYCLE = BigInteger.valueOf(400);
  private static final BigDecimal DAYS_A_CYCLE = BigDecimal.valueOf(146_097);

  /** In a packed literal it comes before the tag. The greater bytes come before a datatype. */
  private static final byte TAG = (byte) 0xFD;

  private enum Kind {
    UNBOUND,
    BLANK,
    IRI,
    STRING,
    TAGGED,
    NOT_A_NUMBER,
    NUMBER,
    BOOLEAN,
    TIME,
    DURATION,
    OTHER
  }

  private final Kind kind;

  /** A tag or a datatype, where terms compare only within one. */
  private final String group;

  private final String text;
  private final boolean isNarrow;
  private final double rough;
  private final BigDecimal exact;

  private TermOrder(Kind kind, String group, String text, double rough, BigDecimal exact) {
    this.kind = kind;
    this.group = group;
    this.text = text;
    this.isNarrow = isNarrow(text);
    this.rough = rough;
    this.exact = exact;
  }

  private static TermOrder ofText(Kind kind, String group, String text) {
    return new TermOrder(kind, group, text, 0, BigDecimal.ZERO);
  }

  private static TermOrder ofNumber(Kind kind, String group, BigDecimal number) {
    // Adding zero makes one of the two zeros, and no finite number may tie with an infinity.
    return new TermOrder(
        kind,
        group,
        "",
        Doubles.constrainToRange(number.doubleValue(), -Double.MAX_VALUE, Double.MAX_VALUE) + 0.0,
        number);
  }

  /** The place of a term, or of none. */
  public static TermOrder of(@Nullable Term term) {
    if (!(term instanceof Literal literal)) {
      return term instanceof Iri iri
          ? ofText(Kind.IRI, "", iri.value())
          : term == null ? ofText(Kind.UNBOUND, "", "") : ofText(Kind.BLANK, "", term.toString());
    }
    if (literal.isString() || !literal.language().isEmpty()) {
      return ofText(
          literal.isString() ? Kind.STRING : Kind.TAGGED,
          literal.language(),
          literal.lexicalForm());
    }
    NodeValue value = TermValues.toValue(literal);
    if (value.isNumber()) {
      double number = value.isDecimal() ? 0 : value.getDouble();
      return Double.isFinite(number)
          ? ofNumber(
              Kind.NUMBER, "", value.isDecimal() ? value.getDecimal() : new BigDecimal(number))
          : new TermOrder(
              Double.isNaN(number) ? Kind.NOT_A_NUMBER : Kind.NUMBER,
              "",
              "",
              number,
              BigDecimal.ZERO);
    }
    if (value.isBoolean()) {
      return ofNumber(Kind.BOOLEAN, "", value.getBoolean() ? BigDecimal.ONE : BigDecimal.ZERO);
    }
    if (value.hasDateTime()) {
      return ofNumber(
          Kind.TIME,
          value.isDateTime() || value.isDate() ? "" : literal.datatype(),
          seconds(value.getDateTime()));
    }
    if (value.isDuration()) {
      return ofNumber(Kind.DURATION, "", seconds(value.getDuration()));
    }
    return value.isString()
        ? ofText(Kind.STRING, "", value.getString())
        : ofText(Kind.OTHER, literal.datatype(), literal.lexicalForm());
  }

  /**
   * Turns the packing of a blank, an IRI or a string into bytes that have this order, since UTF-8
   * has that of the code points. Null for any other term.
   */
  @SuppressWarnings("EnumOrdinal") // The kinds are declared in their order.
  static byte @Nullable [] spelling(byte[] packed) {
    if (packed[0] != '"') {
      boolean isVariable = packed[0] == '?';
      packed[0] = (byte) (packed[0] == '<' ? Kind.IRI : Kind.BLANK).ordinal();
      return isVariable ? null : packed;
    }
    int end = 1;
    while (end < packed.length && (packed[end] >= 0 || packed[end] < TAG)) {
      end++;
    }
    if (end == packed.length) {
      packed[0] = (byte) Kind.STRING.ordinal();
      return packed;
    }
    return packed[end] != TAG
        ? null
        : ByteBuffer.allocate(packed.length)
            .put((byte) Kind.TAGGED.ordinal())
            .put(packed, end + 1, packed.length - end - 1)
            .put((byte) 0)
            .put(packed, 1, end - 1)
            .array();
  }

  private static BigDecimal seconds(XMLGregorianCalendar time) {
    // A missing year is a leap year, so that any day of the year exists.
    BigInteger[] cycles =
        Objects.requireNonNullElse(time.getEonAndYear(), BigInteger.ZERO)
            .divideAndRemainder(YEARS_A_CYCLE);
    long day =
        LocalDate.of(cycles[1].intValue(), Math.max(1, time.getMonth()), 1).toEpochDay()
            + Math.max(1, time.getDay());
    int zone = time.getTimezone() == DatatypeConstants.FIELD_UNDEFINED ? 0 : time.getTimezone();
    long minutes = 60L * Math.max(0, time.getHour()) + Math.max(0, time.getMinute()) - zone;
    return new BigDecimal(cycles[0])
        .multiply(DAYS_A_CYCLE)
        .add(BigDecimal.valueOf(day))
        .multiply(SECONDS_A_DAY)
        .add(BigDecimal.valueOf(60 * minutes + Math.max(0, time.getSecond())))
        .add(Objects.requireNonNullElse(time.getFractionalSecond(), BigDecimal.ZERO));
  }

  private static BigDecimal seconds(javax.xml.datatype.Duration duration) {
    Function<DatatypeConstants.Field, BigDecimal> part =
        field ->
            duration.isSet(field)
                ? new BigDecimal(duration.getField(field).toString())
                : BigDecimal.ZERO;
    BigDecimal months =
        part.apply(DatatypeConstants.YEARS)
            .multiply(BigDecimal.valueOf(12))
            .add(part.apply(DatatypeConstants.MONTHS));
    BigDecimal minutes =
        part.apply(DatatypeConstants.HOURS)
            .multiply(BigDecimal.valueOf(60))
            .add(part.apply(DatatypeConstants.MINUTES));
    return months
        .multiply(SECONDS_A_MONTH)
        .add(part.apply(DatatypeConstants.DAYS).multiply(SECONDS_A_DAY))
        .add(minutes.multiply(BigDecimal.valueOf(60)))
        .add(part.apply(DatatypeConstants.SECONDS))
        .multiply(BigDecimal.valueOf(duration.getSign()));
  }

  /** Java's own order puts the characters beyond U+FFFF before those from U+E000 on. */
  static int byCodePoints(String one, String other) {
    if (isNarrow(one) && isNarrow(other)) {
      return one.compareTo(other);
    }
    return Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray());
  }

  private static boolean isNarrow(String text) {
    return text.codePointCount(0, text.length()) == text.length();
  }

  @Override
  public int compareTo(TermOrder other) {
    int order =
        kind != other.kind
            ? kind.compareTo(other.kind)
            : group.equals(other.group) ? 0 : group.compareTo(other.group);
    if (order != 0) {
      return order;
    }
    if (!text.isEmpty() || !other.text.isEmpty()) {
      return isNarrow && other.isNarrow
          ? text.compareTo(other.text)
          : byCodePoints(text, other.text);
    }
    order = Double.compare(rough, other.rough);
    return order != 0 ? order : exact.compareTo(other.exact);
  }
}
