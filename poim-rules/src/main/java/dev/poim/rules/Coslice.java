package dev.poim.rules;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Category;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The coslice category Match(X): its objects are the arrows out of X, and its morphisms are
 * commuting triangles.
 */
public final class Coslice<O, M> implements Category<M, Coslice.Triangle<M>> {
  /** An arrow G → G' that carries one match X → G to another, X → G'. */
  public static final class Triangle<M> {
    private final M from;
    private final M arrow;
    private final M to;

    private Triangle(M from, M arrow, M to) {
      this.from = from;
      this.arrow = arrow;
      this.to = to;
    }

    /** The match X → G. */
    public M from() {
      return from;
    }

    /** The arrow G → G'. */
    public M arrow() {
      return arrow;
    }

    /** The match X → G'. */
    public M to() {
      return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Triangle<?> that
          && from.equals(that.from)
          && arrow.equals(that.arrow);
    }

    @Override
    public int hashCode() {
      return Objects.hash(from, arrow);
    }

    @Override
    public String toString() {
      return from + " ; " + arrow;
    }
  }

  private final Category<O, M> category;
  private final O apex;

  private Coslice(Category<O, M> category, O apex) {
    this.category = category;
    this.apex = apex;
  }

  /** The category of the arrows out of {@code object}. */
  public static <O, M> Coslice<O, M> under(Category<O, M> category, O object) {
    return new Coslice<>(category, object);
  }

  /**
   * The triangle from {@code match} to {@code match ; arrow}.
   *
   * @throws IllegalArgumentException if the match starts elsewhere, or the two do not compose
   */
  public Triangle<M> triangle(M match, M arrow) {
    checkArgument(
        category.source(match).equals(apex), "the match does not start from the coslice's object");
    return new Triangle<>(match, arrow, category.andThen(match, arrow));
  }

  @Override
  public M source(Triangle<M> f) {
    return f.from;
  }

  @Override
  public M target(Triangle<M> f) {
    return f.to;
  }

  @Override
  public Triangle<M> identity(M match) {
    return triangle(match, category.identity(category.target(match)));
  }

  @Override
  public Triangle<M> andThen(Triangle<M> f, Triangle<M> g) {
    checkArgument(
        f.to.equals(g.from),
        "the second triangle does not start where the first ends: the first ends in %s, and the second starts from %s",
        f.to,
        g.from);
    return triangle(f.from, category.andThen(f.arrow, g.arrow));
  }
}
