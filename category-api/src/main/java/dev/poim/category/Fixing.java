package dev.poim.category;

/**
 * A category whose objects are made of named elements, some of which every morphism leaves as they
 * are: the paper's parameter C.
 */
public interface Fixing<O, M> extends Category<O, M> {
  /**
   * This category, also fixing the elements of {@code object}. Its colimits never rename those
   * elements, and never take one of them for a new element. From D_I it gives D_IB(G).
   */
  PoimCategory<O, M> alsoFixing(O object);

  /**
   * An isomorphism to a copy of {@code object} that shares only fixed elements with {@code other}.
   */
  Isomorphism<M> renameApart(O object, O other);
}
