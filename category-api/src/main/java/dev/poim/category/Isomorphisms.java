package dev.poim.category;

import io.vavr.control.Either;

/** A category that can decide whether two objects are the same but for names. */
public interface Isomorphisms<O, M> extends Category<O, M> {
  /** An isomorphism from {@code first} to {@code second}, or what tells them apart. */
  Either<Obstruction, Isomorphism<M>> isomorphism(O first, O second);
}
