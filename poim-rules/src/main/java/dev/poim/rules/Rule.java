package dev.poim.rules;

import dev.poim.category.Category;
import dev.poim.category.Cospan;
import org.jspecify.annotations.Nullable;

/**
 * A transformation rule L –l→ K ←r– R: where the pattern L matches, glue in K and keep the image of
 * the template R.
 */
public final class Rule<O, M> {
  private final Cospan<O, M> cospan;

  private Rule(Cospan<O, M> cospan) {
    this.cospan = cospan;
  }

  /** The rule of a cospan. */
  public static <O, M> Rule<O, M> of(Cospan<O, M> cospan) {
    return new Rule<>(cospan);
  }

  /**
   * The rule with arrows l: L → K and r: R → K.
   *
   * @throws IllegalArgumentException if they end in different objects
   */
  public static <O, M> Rule<O, M> of(Category<O, M> category, M left, M right) {
    return of(Cospan.of(category, left, right));
  }

  /** The arrows and their objects. */
  public Cospan<O, M> cospan() {
    return cospan;
  }

  /** The left-hand side L. */
  public O pattern() {
    return cospan.leftFoot();
  }

  /** The right-hand side R. */
  public O template() {
    return cospan.rightFoot();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule<?, ?> that && cospan.equals(that.cospan);
  }

  @Override
  public int hashCode() {
    return cospan.hashCode();
  }

  @Override
  public String toString() {
    return cospan.toString();
  }
}
