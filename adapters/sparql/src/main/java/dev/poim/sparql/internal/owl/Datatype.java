package dev.poim.sparql.internal.owl;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.jena.util.XML11Char;
import org.jspecify.annotations.Nullable;

/**
 * A datatype of OWL 2 RL (OWL 2 Structural Specification, section 4). Those of two primitives have
 * no value in common.
 *
 * @param admits which canonical forms of the primitive are its values
 */
record Datatype(String iri, Primitive primitive, Predicate<String> admits) {
  static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";

  /** The two unions, which have no primitive: all values, and the strings with or without a tag. */
  static final String LITERAL = RDFS + "Literal";

  static final String PLAIN_LITERAL = RDF + "PlainLiteral";

  private static final CharMatcher BREAK = CharMatcher.anyOf("\t\n\r");
  private static final Pattern FIRST_SUBTAG = Pattern.compile("[a-zA-Z]{1,8}(?:-|\\z)");
  private static final Pattern SUBTAG = Pattern.compile("[a-zA-Z0-9]{1,8}");
  private static final Pattern ZONE = Pattern.compile("T.*[Z+-]");

  /** All but the unions. */
  static final ImmutableMap<String, Datatype> BY_IRI =
      Maps.uniqueIndex(
          List.of(
              whole(Primitive.XML),
              whole(Primitive.DECIMAL),
              integers("integer", form -> true),
              integers("nonNegativeInteger", form -> !form.startsWith("-")),
              integers("nonPositiveInteger", form -> form.startsWith("-") || form.equals("0")),
              integers("positiveInteger", form -> !form.startsWith("-") && !form.equals("0")),
              integers("negativeInteger", form -> form.startsWith("-")),
              signed("long", Long.SIZE),
              signed("int", Integer.SIZE),
              signed("short", Short.SIZE),
              signed("byte", Byte.SIZE),
              unsigned("unsignedLong", Long.SIZE),
              unsigned("unsignedInt", Integer.SIZE),
              unsigned("unsignedShort", Short.SIZE),
              unsigned("unsignedByte", Byte.SIZE),
              whole(Primitive.FLOAT),
              whole(Primitive.DOUBLE),
              whole(Primitive.STRING),
              strings("normalizedString", BREAK::matchesNoneOf),
              strings("token", form -> BREAK.matchesNoneOf(form) && CanonicalForms.isTrimmed(form)),
              strings("language", Datatype::isLanguage),
              strings("Name", XML11Char::isXML11ValidName),
              strings("NCName", XML11Char::isXML11ValidNCName),
              strings("NMTOKEN", XML11Char::isXML11ValidNmtoken),
              whole(Primitive.BOOLEAN),
              whole(Primitive.HEX),
              whole(Primitive.BASE64),
              whole(Primitive.URI),
              whole(Primitive.DATE_TIME),
              new Datatype(
                  XSD + "dateTimeStamp", Primitive.DATE_TIME, form -> ZONE.matcher(form).find())),
          Datatype::iri);

  enum Primitive {
    DECIMAL(XSD + "decimal"),
    FLOAT(XSD + "float"),
    DOUBLE(XSD + "double"),
    STRING(XSD + "string"),
    BOOLEAN(XSD + "boolean"),
    HEX(XSD + "hexBinary"),
    BASE64(XSD + "base64Binary"),
    URI(XSD + "anyURI"),
    DATE_TIME(XSD + "dateTime"),
    XML(RDF + "XMLLiteral");

    final String iri;

    Primitive(String iri) {
      this.iri = iri;
    }
  }

  /** The canonical form in the primitive; null if the text is none of this datatype's. */
  @Nullable String canonical(String text) {
    String form =
        switch (primitive) {
          case DECIMAL ->
              text.contains(".") && !iri.equals(primitive.iri)
                  ? null
                  : CanonicalForms.decimal(text);
          case FLOAT -> CanonicalForms.ofFloat(text);
          case DOUBLE -> CanonicalForms.ofDouble(text);
          case STRING, URI -> text;
          case BOOLEAN -> CanonicalForms.ofBoolean(text);
          case HEX -> CanonicalForms.hex(text);
          case BASE64 -> CanonicalForms.base64(text);
          case DATE_TIME -> CanonicalForms.dateTime(text);
          case XML -> CanonicalForms.xml(text);
        };
    return form != null && admits.test(form) ? form : null;
  }

  static boolean isLanguage(String text) {
    return FIRST_SUBTAG.matcher(text).lookingAt()
        && Splitter.on('-').splitToStream(text).allMatch(SUBTAG.asMatchPredicate());
  }

  private static Datatype whole(Primitive primitive) {
    return new Datatype(primitive.iri, primitive, form -> true);
  }

  private static Datatype strings(String name, Predicate<String> admits) {
    return new Datatype(XSD + name, Primitive.STRING, admits);
  }

  private static Datatype integers(String name, Predicate<String> admits) {
    return new Datatype(
        XSD + name, Primitive.DECIMAL, form -> !form.contains(".") && admits.test(form));
  }

  private static Datatype signed(String name, int bits) {
    return integers(name, form -> fits(form, bits - 1));
  }

  private static Datatype unsigned(String name, int bits) {
    return integers(name, form -> !form.startsWith("-") && fits(form, bits));
  }

  /** A long numeral is not parsed, which would cost the square of its length. */
  private static boolean fits(String integer, int bits) {
    return integer.length() <= bits && new BigInteger(integer).bitLength() <= bits;
  }
}
