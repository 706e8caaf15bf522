package dev.poim.systems.internal.syntax;

import io.vavr.collection.Seq;

/** One declaration of a model. */
public sealed interface ModelLine {
  /** Its fields have names if the first has. */
  record Sort(Name name, Seq<Name> fields, Seq<Name> columns, Seq<Name> supersorts)
      implements ModelLine {}

  /**
   * A {@code relation}, a {@code function} or a {@code partial} one. A result is the last column.
   */
  record Table(String kind, Name name, Seq<Name> columns) implements ModelLine {}

  /** What {@code min} or {@code max} after a partial function says. */
  record Combining(Name function, boolean keepsLeast) implements ModelLine {}

  record Law(Term left, Term right) implements ModelLine {}

  /** {@code values}, {@code descriptions} or {@code edges}, with their names. */
  record Listing(String kind, Seq<Name> names) implements ModelLine {}
}
