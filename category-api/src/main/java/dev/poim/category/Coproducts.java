package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.control.Either;

/** A category that can put objects side by side. */
public interface Coproducts<O, M> extends Category<O, M> {
  /**
   * The coproduct of any number of objects; of none, the initial object. It is obstructed only when
   * the parts have no cocone, as when they give one fixed element two values of a function.
   */
  Either<Obstruction, Coproduct<O, M>> coproduct(Seq<O> parts);
}
