package dev.poim.category;

/**
 * An image factorization with its universal map.
 *
 * <pre>
 *  A --cover--&gt; object --embedding--&gt; B
 * </pre>
 */
public final class Image<O, M> {
  private final Images<O, M> category;
  private final M cover;
  private final M embedding;

  private Image(Images<O, M> category, M cover, M embedding) {
    this.category = category;
    this.cover = cover;
    this.embedding = embedding;
  }

  /** For a category's author: packs a computed factorization. */
  public static <O, M> Image<O, M> of(Images<O, M> category, M cover, M embedding) {
    return new Image<>(category, cover, embedding);
  }

  /** The morphism, restricted to what it reaches. */
  public M cover() {
    return cover;
  }

  /** The embedding of the image in the morphism's target. */
  public M embedding() {
    return embedding;
  }

  /** The image. */
  public O object() {
    return category.target(cover);
  }

  /**
   * The one morphism u with {@code u ; other = embedding()}.
   *
   * @throws IllegalArgumentException unless {@code other} is an embedding that the factored
   *     morphism lands inside
   */
  public M mediate(M other) {
    return category
        .corestrict(embedding, other)
        .getOrElseThrow(
            () ->
                new IllegalArgumentException(
                    "the morphism does not factor through this embedding"));
  }
}
