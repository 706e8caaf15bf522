package dev.poim.sparql.internal.owl;

import dev.poim.sparql.internal.owl.Datatype.Primitive;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Set;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What literals denote. An ill-typed literal denotes something that is no data value. One of a
 * datatype outside the profile denotes some value, but nothing tells which.
 */
public final class DataValues {
  /** The IRIs of the profile's datatypes. */
  static final Set<String> DATATYPES =
      LinkedHashSet.of(Datatype.PLAIN_LITERAL, Datatype.LITERAL).addAll(Datatype.BY_IRI.keySet());

  private static final String TAGGED = Datatype.RDF + "langString";

  private DataValues() {}

  /** One literal for all the spellings of a value. A term with no known value stands for itself. */
  public static Term canonical(Term term) {
    Literal value = term instanceof Literal literal ? value(literal) : null;
    return value == null ? term : value;
  }

  /** Are they literals that cannot denote the same? */
  public static boolean differ(Term one, Term other) {
    return one instanceof Literal first
        && other instanceof Literal second
        && isSupported(first)
        && isSupported(second)
        && !Objects.equals(value(first), value(second));
  }

  /** Is it known to be a value of a datatype of the profile? */
  static boolean isInside(Literal literal, String datatype) {
    if (datatype.equals(Datatype.LITERAL)) {
      return !isSupported(literal) || value(literal) != null;
    }
    Datatype wanted = Datatype.BY_IRI.get(datatype);
    Datatype own = Datatype.BY_IRI.get(literal.datatype());
    // Most datatypes are ruled out without parsing.
    if (wanted != null && own != null && wanted.primitive() != own.primitive()) {
      return false;
    }
    Literal value = value(literal);
    if (value == null) {
      return false;
    }
    return wanted == null
        ? value.isString() || value.datatype().equals(TAGGED)
        : value.datatype().equals(wanted.primitive().iri)
            && wanted.admits().test(value.lexicalForm());
  }

  /** Is it known to be no value of a datatype of the profile? */
  static boolean isOutside(Literal literal, String datatype) {
    return isSupported(literal) && !isInside(literal, datatype);
  }

  static boolean isInteger(Term term, int value) {
    return canonical(term).equals(Literal.typed(String.valueOf(value), Primitive.DECIMAL.iri));
  }

  private static boolean isSupported(Literal literal) {
    return Datatype.BY_IRI.containsKey(literal.datatype())
        || literal.datatype().equals(TAGGED)
        || literal.datatype().equals(Datatype.PLAIN_LITERAL);
  }

  private static @Nullable Literal value(Literal literal) {
    String text = literal.lexicalForm();
    if (literal.datatype().equals(TAGGED)) {
      return literal.language().isEmpty() ? null : literal;
    }
    if (literal.datatype().equals(Datatype.PLAIN_LITERAL)) {
      return plain(text);
    }
    Datatype datatype = Datatype.BY_IRI.get(literal.datatype());
    if (datatype == null) {
      return null;
    }
    String form = datatype.canonical(text);
    return form == null ? null : Literal.typed(form, datatype.primitive().iri);
  }

  /** The text ends in {@code @} and a tag, which may be empty. */
  private static @Nullable Literal plain(String text) {
    int at = text.lastIndexOf('@');
    String tag = text.substring(at + 1);
    if (at < 0 || !(tag.isEmpty() || Datatype.isLanguage(tag))) {
      return null;
    }
    return tag.isEmpty()
        ? Literal.of(text.substring(0, at))
        : Literal.tagged(text.substring(0, at), tag);
  }
}
