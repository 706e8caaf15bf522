package dev.poim.triples;

import static java.util.Objects.requireNonNull;

/**
 * An IRI, taken as it is written.
 *
 * @param value without angle brackets
 */
public record Iri(String value) implements Term {
  /** Refuses null. */
  public Iri {
    requireNonNull(value);
  }

  @Override
  public String toString() {
    return "<" + value + ">";
  }
}
