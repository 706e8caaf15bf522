package dev.poim.category;

/**
 * Objects and the morphisms between them. Both are immutable values: diagrams are compared with
 * {@code equals}.
 *
 * @param <O> the objects
 * @param <M> the morphisms
 */
public interface Category<O, M> {
  /** The object that {@code f} starts from. */
  O source(M f);

  /** The object that {@code f} ends in. */
  O target(M f);

  /** The morphism from {@code object} to itself that changes nothing. */
  M identity(O object);

  /**
   * The composite g ∘ f.
   *
   * @throws IllegalArgumentException if {@code g} does not start where {@code f} ends
   */
  M andThen(M f, M g);
}
