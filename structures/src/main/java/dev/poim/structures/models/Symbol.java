package dev.poim.structures.models;

import static java.util.Objects.requireNonNull;

/**
 * A word of a vocabulary, such as a label or a key. A typing keeps symbols, where it may move
 * values.
 *
 * @param name any text
 */
public record Symbol(String name) implements Element {
  /** Refuses null. */
  public Symbol {
    requireNonNull(name);
  }

  /** As in {@code :Person}. */
  @Override
  public String toString() {
    return ":" + Names.quote(name);
  }
}
