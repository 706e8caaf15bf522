package dev.poim.cypher.internal.rdf;

import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import io.vavr.control.Option;
import java.time.DateTimeException;
import java.time.LocalDate;

/** The values that an RDF literal spells exactly. */
final class ExactLiterals {
  static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  static final Iri TYPE = new Iri(RDF + "type");

  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  private ExactLiterals() {}

  static Literal of(Object value) {
    String type =
        value instanceof Long
            ? "integer"
            : value instanceof Double
                ? "double"
                : value instanceof Boolean
                    ? "boolean"
                    : value instanceof LocalDate ? "date" : "string";
    String text = value.toString();
    return Literal.typed(
        value instanceof Double
            ? text.replace("Infinity", "INF")
            : value instanceof LocalDate ? text.replace("+", "") : text,
        XSD + type);
  }

  /** The value that gives this very term back, if there is one. */
  static Option<Object> valueOf(Term term) {
    if (!(term instanceof Literal literal)) {
      return Option.none();
    }
    String text = literal.lexicalForm();
    try {
      Object value =
          switch (literal.datatype().replace(XSD, "")) {
            case "integer" -> Long.valueOf(text);
            case "double" -> Double.valueOf(text.replace("INF", "Infinity"));
            case "boolean" -> Boolean.valueOf(text);
            case "date" -> LocalDate.parse(text.indexOf('-') > 4 ? "+" + text : text);
            default -> text;
          };
      return Option.when(of(value).equals(literal), value);
    } catch (NumberFormatException | DateTimeException otherSpelling) {
      return Option.none();
    }
  }
}
