package dev.poim.category;

/** A category that can intersect two objects over a third. */
public interface Pullbacks<O, M> extends Category<O, M> {
  /**
   * The pullback of the cospan B –f→ D ←g– C. Where one of the two is the embedding of a large
   * object, pass it as {@code g}.
   *
   * @throws IllegalArgumentException if {@code f} and {@code g} end in different objects
   */
  Pullback<O, M> pullback(M f, M g);
}
