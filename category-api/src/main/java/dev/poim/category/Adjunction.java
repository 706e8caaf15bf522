package dev.poim.category;

import io.vavr.control.Either;

/**
 * A functor R from a second category to a first, with its left adjoint L: the arrows LX → Y
 * correspond to the arrows X → RY. L may be partial, as pushouts are.
 *
 * @param <O> the objects of the first category
 * @param <M> its morphisms
 * @param <P> the objects of the second
 * @param <N> its morphisms
 */
public interface Adjunction<O, M, P, N> {
  /** Where L starts. */
  Category<O, M> first();

  /** Where R starts. */
  Category<P, N> second();

  /** RY. */
  O right(P object);

  /** R on an arrow. */
  M rightArrow(N arrow);

  /** LX with its unit; an obstruction if X has an arrow to no RY. */
  Either<Obstruction, Free<M, P>> left(O object);

  /**
   * The object that X generates.
   *
   * @param object LX
   * @param unit X → RLX
   */
  record Free<M, P>(P object, M unit) {}
}
