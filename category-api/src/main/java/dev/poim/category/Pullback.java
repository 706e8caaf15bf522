package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.BinaryOperator;

/**
 * A pullback square with its universal map.
 *
 * <pre>
 *   object --first--&gt; B
 *   second|           |f
 *         C ----g---&gt; D
 * </pre>
 */
public final class Pullback<O, M> {
  private final Category<O, M> category;
  private final Cospan<O, M> cospan;
  private final Span<O, M> legs;
  private final BinaryOperator<M> mediate;

  private Pullback(
      Category<O, M> category, Cospan<O, M> cospan, Span<O, M> legs, BinaryOperator<M> mediate) {
    this.category = category;
    this.cospan = cospan;
    this.legs = legs;
    this.mediate = mediate;
  }

  /**
   * For a category's author: packs a computed pullback.
   *
   * @param mediate makes the universal map from two legs that are known to commute with the cospan
   */
  public static <O, M> Pullback<O, M> of(
      Category<O, M> category, M f, M g, M first, M second, BinaryOperator<M> mediate) {
    return new Pullback<>(
        category, Cospan.of(category, f, g), Span.of(category, first, second), mediate);
  }

  /** The cospan's arrow B → D. */
  public M f() {
    return cospan.left();
  }

  /** The cospan's arrow C → D. */
  public M g() {
    return cospan.right();
  }

  /** The leg to B. */
  public M first() {
    return legs.left();
  }

  /** The leg to C. */
  public M second() {
    return legs.right();
  }

  /** The pairs from B and C that agree in D. */
  public O object() {
    return legs.apex();
  }

  /**
   * The one morphism u with {@code u ; first = toB} and {@code u ; second = toC}.
   *
   * @throws IllegalArgumentException unless {@code toB ; f = toC ; g}
   */
  public M mediate(M toB, M toC) {
    checkArgument(
        category.andThen(toB, f()).equals(category.andThen(toC, g())),
        "the two legs do not commute with the cospan");
    return mediate.apply(toB, toC);
  }
}
