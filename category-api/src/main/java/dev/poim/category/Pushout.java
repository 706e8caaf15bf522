package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.BinaryOperator;

/**
 * A pushout square with its universal map.
 *
 * <pre>
 *   A ---f---&gt; B
 *  g|          |first
 *   C -second-&gt; object
 * </pre>
 */
public final class Pushout<O, M> {
  private final Category<O, M> category;
  private final M f;
  private final M g;
  private final M first;
  private final M second;
  private final BinaryOperator<M> mediate;

  private Pushout(Category<O, M> category, M f, M g, M first, M second, BinaryOperator<M> mediate) {
    this.category = category;
    this.f = f;
    this.g = g;
    this.first = first;
    this.second = second;
    this.mediate = mediate;
  }

  /**
   * For a category's author: packs a computed pushout.
   *
   * @param mediate makes the universal map from two legs that are known to commute with the span
   */
  public static <O, M> Pushout<O, M> of(
      Category<O, M> category, M f, M g, M first, M second, BinaryOperator<M> mediate) {
    return new Pushout<>(category, f, g, first, second, mediate);
  }

  /** The span's arrow A → B. */
  public M f() {
    return f;
  }

  /** The span's arrow A → C. */
  public M g() {
    return g;
  }

  /** The leg from B. */
  public M first() {
    return first;
  }

  /** The leg from C. */
  public M second() {
    return second;
  }

  /** B and C, glued along A. */
  public O object() {
    return category.target(first);
  }

  /**
   * The one morphism u with {@code first ; u = fromB} and {@code second ; u = fromC}.
   *
   * @throws IllegalArgumentException unless {@code f ; fromB = g ; fromC}
   */
  public M mediate(M fromB, M fromC) {
    checkArgument(
        category.andThen(f, fromB).equals(category.andThen(g, fromC)),
        "the two legs do not commute with the span");
    return mediate.apply(fromB, fromC);
  }
}
