package dev.poim.triples;

import dev.poim.structures.Attributes;

/**
 * An element of IBV: a resource identifier, a blank or a variable. Terms are equal when they are
 * written alike, so {@code 1} and {@code 01} differ. {@code toString} is in the style of N-Triples.
 */
public sealed interface Term permits Iri, Literal, Blank, Variable {
  /** Terms as attributes. A blank is renamed to a blank, and a variable to a variable. */
  static Attributes<Term> attributes() {
    return TermAttributes.INSTANCE;
  }

  /** Is it in I: an IRI or a literal? */
  default boolean isIdentifier() {
    return this instanceof Iri || this instanceof Literal;
  }
}
