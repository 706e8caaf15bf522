package dev.poim.category;

/**
 * A morphism with its inverse.
 *
 * @param forward the morphism
 * @param backward its inverse
 */
public record Isomorphism<M>(M forward, M backward) {
  /** The same isomorphism, the other way round. */
  public Isomorphism<M> inverse() {
    return new Isomorphism<>(backward, forward);
  }
}
