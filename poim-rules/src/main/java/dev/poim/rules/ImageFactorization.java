package dev.poim.rules;

import dev.poim.category.Image;
import dev.poim.category.Images;

/** The functor r^+: Match(K) → Match(R), which keeps the image of R along r: R → K. */
public final class ImageFactorization<O, M> {
  private final Images<O, M> category;
  private final M along;

  private ImageFactorization(Images<O, M> category, M along) {
    this.category = category;
    this.along = along;
  }

  /** The image factorization along {@code r}. */
  public static <O, M> ImageFactorization<O, M> along(Images<O, M> category, M r) {
    return new ImageFactorization<>(category, r);
  }

  /** Match(K). */
  public Coslice<O, M> source() {
    return Coslice.under(category, category.target(along));
  }

  /** Match(R). */
  public Coslice<O, M> target() {
    return Coslice.under(category, category.source(along));
  }

  /** Sends n: K → D to p: R → H. */
  public M onMatch(M match) {
    return image(match).cover();
  }

  /** Sends D → D' under K to its restriction H → H' under R. */
  public Coslice.Triangle<M> onTriangle(Coslice.Triangle<M> triangle) {
    Image<O, M> from = image(triangle.from());
    M restricted =
        category
            .corestrict(
                category.andThen(from.embedding(), triangle.arrow()),
                image(triangle.to()).embedding())
            .getOrElseThrow(
                () -> new IllegalStateException("this category's images are not functorial"));
    return target().triangle(from.cover(), restricted);
  }

  private Image<O, M> image(M match) {
    return category.image(category.andThen(along, match));
  }
}
