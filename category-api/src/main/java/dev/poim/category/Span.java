package dev.poim.category;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two morphisms with one source: L ←left– I –right→ R. */
public final class Span<O, M> {
  private final M left;
  private final M right;
  private final O leftFoot;
  private final O apex;
  private final O rightFoot;

  private Span(Category<O, M> category, M left, M right) {
    this.left = left;
    this.right = right;
    this.leftFoot = category.target(left);
    this.apex = category.source(left);
    this.rightFoot = category.target(right);
  }

  /**
   * The span of two morphisms.
   *
   * @throws IllegalArgumentException if they start from different objects
   */
  public static <O, M> Span<O, M> of(Category<O, M> category, M left, M right) {
    checkArgument(
        category.source(left).equals(category.source(right)),
        "the two arrows of a span must start from the same object");
    return new Span<>(category, left, right);
  }

  /** The arrow I → L. */
  public M left() {
    return left;
  }

  /** The arrow I → R. */
  public M right() {
    return right;
  }

  /** The object L. */
  public O leftFoot() {
    return leftFoot;
  }

  /** The object I. */
  public O apex() {
    return apex;
  }

  /** The object R. */
  public O rightFoot() {
    return rightFoot;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span<?, ?> that && left.equals(that.left) && right.equals(that.right);
  }

  @Override
  public int hashCode() {
    return Objects.hash(right, left);
  }

  @Override
  public String toString() {
    return leftFoot + " <- " + apex + " -> " + rightFoot;
  }
}
