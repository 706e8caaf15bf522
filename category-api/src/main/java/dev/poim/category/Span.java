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

  private Span(M left, M right, O leftFoot, O apex, O rightFoot) {
    this.left = left;
    this.right = right;
    this.leftFoot = leftFoot;
    this.apex = apex;
    this.rightFoot = rightFoot;
  }

  /** For an engine's author: a span whose parts are known to fit, and are not looked at. */
  public static <O, M> Span<O, M> unchecked(M left, M right, O leftFoot, O apex, O rightFoot) {
    return new Span<>(left, right, leftFoot, apex, rightFoot);
  }

  /**
   * The span of two morphisms.
   *
   * @throws IllegalArgumentException if they start from different objects
   */
  public static <O, M> Span<O, M> of(Category<O, M> category, M left, M right) {
    checkArgument(
        category.source(left).equals(category.source(right)),
        "the two arrows of a span must start from the same object, not from %s and %s",
        category.source(left),
        category.source(right));
    return new Span<>(
        left, right, category.target(left), category.source(left), category.target(right));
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
