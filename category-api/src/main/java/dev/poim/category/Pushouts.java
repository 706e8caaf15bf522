package dev.poim.category;

import io.vavr.control.Either;

/** A category that can glue two objects along a common part. */
public interface Pushouts<O, M> extends Category<O, M> {
  /**
   * The pushout of the span B ←f– A –g→ C, or an obstruction when no square over the span commutes.
   * A category that shares storage shares it with C, so pass the match as {@code g}.
   *
   * @throws IllegalArgumentException if {@code f} and {@code g} start from different objects
   */
  Either<Obstruction, Pushout<O, M>> pushout(M f, M g);
}
