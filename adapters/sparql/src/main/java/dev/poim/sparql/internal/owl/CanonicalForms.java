package dev.poim.sparql.internal.owl;

import static com.google.common.base.Strings.nullToEmpty;

import com.google.common.base.CharMatcher;
import com.google.common.xml.XmlEscapers;
import java.io.StringReader;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Base64;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * One text for each value of a primitive datatype of XML Schema 1.1, or null for a text that spells
 * none. Values count as one only if they are identical: the two zeros of a float are not, nor is
 * one instant in two time zones. As in RDF, white space is not trimmed.
 */
final class CanonicalForms {
  private static final String NUMERAL = "[+-]?(?=\\.?[0-9])([0-9]*+)(?:\\.([0-9]*+))?";
  private static final Pattern DECIMAL = Pattern.compile(NUMERAL);
  private static final Pattern FLOATING = Pattern.compile(NUMERAL + "(?:[Ee][+-]?[0-9]++)?");
  private static final Pattern HEX = Pattern.compile("[0-9A-Fa-f]*+");
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?<year>-?(?:[1-9][0-9]{3,}+|0[0-9]{3}))-(?<month>0[1-9]|1[0-2])-(?<day>[0-9]{2})T"
              + "(?:(?<time>(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9])(?:\\.(?<fraction>[0-9]++))?"
              + "|24:00:00(?:\\.0++)?)"
              + "(?<zone>Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00)|)");
  private static final CharMatcher ZERO = CharMatcher.is('0');
  private static final BigInteger LEAP_CYCLE = BigInteger.valueOf(400);

  private CanonicalForms() {}

  /** An integer has no point. */
  static @Nullable String decimal(String text) {
    Matcher parts = DECIMAL.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String whole = ZERO.trimLeadingFrom(parts.group(1));
    String digits = (whole.isEmpty() ? "0" : whole) + fraction(parts.group(2));
    return text.startsWith("-") && !digits.equals("0") ? "-" + digits : digits;
  }

  private static String fraction(@Nullable String digits) {
    return digits == null || ZERO.matchesAllOf(digits) ? "" : "." + ZERO.trimTrailingFrom(digits);
  }

  static @Nullable String ofFloat(String text) {
    return floating(text, number -> Float.valueOf(number).toString());
  }

  static @Nullable String ofDouble(String text) {
    return floating(text, number -> Double.valueOf(number).toString());
  }

  private static @Nullable String floating(String text, UnaryOperator<String> rounding) {
    return switch (text) {
      case "INF", "+INF" -> "INF";
      case "-INF", "NaN" -> text;
      default ->
          FLOATING.matcher(text).matches() ? rounding.apply(text).replace("Infinity", "INF") : null;
    };
  }

  static @Nullable String ofBoolean(String text) {
    return switch (text) {
      case "true", "1" -> "true";
      case "false", "0" -> "false";
      default -> null;
    };
  }

  static @Nullable String hex(String text) {
    return text.length() % 2 == 0 && HEX.matcher(text).matches()
        ? text.toUpperCase(Locale.ROOT)
        : null;
  }

  /** Single spaces may part the characters. The padding must be there, and unused bits be zero. */
  static @Nullable String base64(String text) {
    String packed = text.replace(" ", "");
    try {
      return isTrimmed(text)
              && Base64.getEncoder()
                  .encodeToString(Base64.getDecoder().decode(packed))
                  .equals(packed)
          ? packed
          : null;
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  /** Is each space between two other characters? */
  static boolean isTrimmed(String text) {
    return !text.startsWith(" ") && !text.endsWith(" ") && !text.contains("  ");
  }

  static @Nullable String dateTime(String text) {
    Matcher parts = DATE_TIME.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    BigInteger year = new BigInteger(parts.group("year"));
    YearMonth month =
        YearMonth.of(year.mod(LEAP_CYCLE).intValue(), Integer.parseInt(parts.group("month")));
    int day = Integer.parseInt(parts.group("day"));
    if (!month.isValidDay(day)) {
      return null;
    }
    String time = parts.group("time");
    LocalDate date = month.atDay(day).plusDays(time == null ? 1 : 0);
    year = year.add(BigInteger.valueOf(date.getYear() - month.getYear()));
    String digits = year.abs().toString();
    String zone = parts.group("zone");
    return (year.signum() < 0 ? "-" : "")
        + "0".repeat(Math.max(0, 4 - digits.length()))
        + digits
        + date.toString().substring("yyyy".length())
        + "T"
        + (time == null ? "00:00:00" : time + fraction(parts.group("fraction")))
        + (zone.endsWith("00:00") ? "Z" : zone);
  }

  /** Fragments are one value if they have the same nodes, with the attributes in any order. */
  static @Nullable String xml(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    StringBuilder form = new StringBuilder();
    try {
      XMLStreamReader nodes =
          factory.createXMLStreamReader(new StringReader("<r>" + text + "</r>"));
      while (nodes.hasNext()) {
        form.append(
            switch (nodes.next()) {
              case XMLStreamConstants.START_ELEMENT -> startTag(nodes);
              case XMLStreamConstants.END_ELEMENT ->
                  "</" + name(nodes.getPrefix(), nodes.getLocalName()) + ">";
              case XMLStreamConstants.COMMENT -> "<!--" + nodes.getText() + "-->";
              case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                  "<?" + nodes.getPITarget() + " " + nodes.getPIData() + "?>";
              default -> nodes.hasText() ? escaped(nodes.getText()) : "";
            });
      }
    } catch (XMLStreamException illFormed) {
      return null;
    }
    return form.substring("<r>".length(), form.length() - "</r>".length());
  }

  private static String startTag(XMLStreamReader element) {
    Set<String> attributes = new TreeSet<>();
    for (int i = 0; i < element.getNamespaceCount(); i++) {
      attributes.add(
          attribute(name("xmlns", element.getNamespacePrefix(i)), element.getNamespaceURI(i)));
    }
    for (int i = 0; i < element.getAttributeCount(); i++) {
      attributes.add(
          attribute(
              name(element.getAttributePrefix(i), element.getAttributeLocalName(i)),
              element.getAttributeValue(i)));
    }
    return "<"
        + name(element.getPrefix(), element.getLocalName())
        + String.join("", attributes)
        + ">";
  }

  private static String name(@Nullable String prefix, @Nullable String local) {
    return CharMatcher.is(':').trimFrom(nullToEmpty(prefix) + ":" + nullToEmpty(local));
  }

  private static String attribute(String name, @Nullable String value) {
    return " " + name + "=\"" + escaped(nullToEmpty(value)) + "\"";
  }

  private static String escaped(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
