package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two morphisms with one target: L –left→ K ←right– R. */
public final class Cospan<O, M> {
  private final M left;
  private final M right;
  private final O leftFoot;
  private final O apex;
  private final O rightFoot;

  private Cospan(Category<O, M> category, M left, M right) {
    this.left = left;
    this.right = right;
    this.leftFoot = category.source(left);
    this.apex = category.target(left);
    this.rightFoot = category.source(right);
  }

  /**
   * The cospan of two morphisms.
   *
   * @throws IllegalArgumentException if they end in different objects
   */
  public static <O, M> Cospan<O, M> of(Category<O, M> category, M left, M right) {
    checkArgument(
        category.target(left).equals(category.target(right)),
        "the two arrows of a cospan must end in the same object, not in %s and %s",
        category.target(left),
        category.target(right));
    return new Cospan<>(category, left, right);
  }

  /** The arrow L → K. */
  public M left() {
    return left;
  }

  /** The arrow R → K. */
  public M right() {
    return right;
  }

  /** The object L. */
  public O leftFoot() {
    return leftFoot;
  }

  /** The object K. */
  public O apex() {
    return apex;
  }

  /** The object R. */
  public O rightFoot() {
    return rightFoot;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cospan<?, ?> that && left.equals(that.left) && right.equals(that.right);
  }

  @Override
  public int hashCode() {
    return Objects.hash(left, right);
  }

  @Override
  public String toString() {
    return leftFoot + " -> " + apex + " <- " + rightFoot;
  }
}
