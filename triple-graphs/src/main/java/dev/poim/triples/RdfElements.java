package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.control.Option;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;

/** The terms of RDF as the elements of a declared model, and back. */
final class RdfElements {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final String PLAIN = "urn:poim:name:";
  private static final Map<String, String> PREFIXES =
      ImmutableMap.of(
          "rdf:", "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "rdfs:", "http://www.w3.org/2000/01/rdf-schema#",
          "owl:", "http://www.w3.org/2002/07/owl#",
          "xsd:", XSD);

  private RdfElements() {}

  static Element elementOf(Term term) {
    if (term instanceof Iri iri) {
      return new Symbol(abbreviate(iri.value()));
    }
    if (term instanceof Literal literal) {
      return exactValue(literal)
          .getOrElse(
              () ->
                  Value.of(
                      List.of(
                          literal.lexicalForm(),
                          literal.language().isEmpty()
                              ? abbreviate(literal.datatype())
                              : "@" + literal.language())));
    }
    checkArgument(term instanceof Blank, "%s is a variable, and no data", term);
    Blank blank = (Blank) term;
    return blank.number >= 0 ? Local.numbered(blank.number) : Local.named(blank.label());
  }

  static Term termOf(Element element) {
    if (element instanceof Symbol symbol) {
      return new Iri(expand(symbol.name()));
    }
    if (element instanceof Value value) {
      return literalOf(value);
    }
    return ((Local) element)
        .name()
        .fold(
            () -> new Blank(Element.attributes().numberOf(element)),
            // No file of RDF has a label that starts with a space.
            name ->
                Blank.labelled(
                    name.isEmpty() || name.startsWith("#") || name.startsWith(" ")
                        ? " " + name
                        : name));
  }

  /** An IRI that would read as something else goes into angle brackets. */
  private static String abbreviate(String iri) {
    String name = iri.startsWith(PLAIN) ? iri.substring(PLAIN.length()) : iri;
    for (Map.Entry<String, String> prefix : PREFIXES.entrySet()) {
      name =
          iri.startsWith(prefix.getValue())
              ? prefix.getKey() + iri.substring(prefix.getValue().length())
              : name;
    }
    return expand(name).equals(iri) ? name : "<" + iri + ">";
  }

  private static String expand(String name) {
    if (name.startsWith("<") && name.endsWith(">")) {
      return name.substring(1, name.length() - 1);
    }
    int end = name.indexOf(':') + 1;
    String namespace = end == 0 ? PLAIN : PREFIXES.get(name.substring(0, end));
    return namespace == null ? name : namespace + name.substring(end);
  }

  private static Option<Value> exactValue(Literal literal) {
    String text = literal.lexicalForm();
    try {
      return Option.<Object>of(
              switch (literal.datatype()) {
                case XSD + "string" -> text;
                case XSD + "integer" -> Longs.tryParse(text);
                case XSD + "double" -> Doubles.tryParse(text.replace("INF", "Infinity"));
                case XSD + "boolean" -> Boolean.valueOf(text);
                case XSD + "date" -> LocalDate.parse(text);
                default -> null;
              })
          .map(Value::of)
          .filter(value -> literalOf(value).equals(literal));
    } catch (DateTimeParseException notPlain) {
      return Option.none();
    }
  }

  private static Literal literalOf(Value value) {
    Object content = value.get();
    if (content instanceof List<?> list) {
      checkArgument(
          list.size() == 2 && list.stream().allMatch(String.class::isInstance),
          "%s is no literal; a list is a text with its datatype or tag, as in [\"chat\", \"@fr\"]",
          value);
      String kind = (String) list.get(1);
      return kind.startsWith("@")
          ? Literal.tagged((String) list.get(0), kind.substring(1))
          : Literal.typed((String) list.get(0), expand(kind));
    }
    if (content instanceof Double number) {
      return Literal.typed(number.toString().replace("Infinity", "INF"), XSD + "double");
    }
    String type =
        content instanceof Long
            ? "integer"
            : content instanceof Boolean
                ? "boolean"
                : content instanceof LocalDate ? "date" : "string";
    return Literal.typed(content.toString(), XSD + type);
  }
}
