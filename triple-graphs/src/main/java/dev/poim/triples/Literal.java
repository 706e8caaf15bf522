package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Locale;

/**
 * A literal.
 *
 * @param lexicalForm the text
 * @param datatype the datatype's IRI
 * @param language the language tag, in the case that BCP 47 recommends and with its base direction
 *     if it has one ({@code ar--rtl}); empty if there is none
 */
public record Literal(String lexicalForm, String datatype, String language) implements Term {
  private static final String STRING = "http://www.w3.org/2001/XMLSchema#string";
  private static final String TAGGED = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString";
  private static final String DIRECTED = "http://www.w3.org/1999/02/22-rdf-syntax-ns#dirLangString";

  /** Refuses a language tag on any datatype but the one for tagged strings. */
  public Literal {
    requireNonNull(lexicalForm);
    requireNonNull(datatype);
    if (!language.isEmpty()) {
      checkArgument(
          datatype.equals(datatypeOfTag(language)),
          "a literal of type %s cannot have the tag %s",
          datatype,
          language);
      language = recommendedCase(language);
    }
  }

  /** A plain string. */
  public static Literal of(String text) {
    return typed(text, STRING);
  }

  /** A literal with a datatype. */
  public static Literal typed(String lexicalForm, String datatype) {
    return new Literal(lexicalForm, datatype, "");
  }

  /** A string with a language tag. */
  public static Literal tagged(String text, String language) {
    checkArgument(!language.isEmpty(), "a language tag cannot be empty");
    return new Literal(text, datatypeOfTag(language), language);
  }

  /** Is it a plain string, with no tag? */
  public boolean isString() {
    return datatype.equals(STRING);
  }

  private static String datatypeOfTag(String language) {
    return language.contains("--") ? DIRECTED : TAGGED;
  }

  /** Regions in capitals and scripts in title case, up to the first extension. */
  private static String recommendedCase(String tag) {
    String[] parts = tag.toLowerCase(Locale.ROOT).split("-", -1);
    for (int i = 1; i < parts.length && parts[i - 1].length() > 1; i++) {
      int capitals = parts[i].length() == 2 ? 2 : parts[i].length() == 4 ? 1 : 0;
      parts[i] =
          parts[i].substring(0, capitals).toUpperCase(Locale.ROOT) + parts[i].substring(capitals);
    }
    return String.join("-", parts);
  }

  @Override
  public String toString() {
    String escaped =
        lexicalForm
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    return '"'
        + escaped
        + '"'
        + (isString() ? "" : language.isEmpty() ? "^^<" + datatype + ">" : "@" + language);
  }
}
