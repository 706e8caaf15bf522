package dev.poim.category;

/** A category that picks one object from each class of isomorphic ones. */
public interface CanonicalForms<O, M> extends Category<O, M> {
  /**
   * An isomorphism to the class's representative. Two representatives are equal or not isomorphic.
   */
  Isomorphism<M> canonicalForm(O object);
}
