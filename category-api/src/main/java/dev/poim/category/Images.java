package dev.poim.category;

import io.vavr.control.Option;

/** A category where each morphism factors through a least embedding. */
public interface Images<O, M> extends Category<O, M> {
  /** The image factorization of {@code f}. */
  Image<O, M> image(M f);

  /** Is {@code f} an inclusion up to isomorphism? That is more than being mono. */
  boolean isEmbedding(M f);

  /**
   * The one morphism u with {@code u ; embedding = f}, if {@code f} lands inside the embedding.
   *
   * @throws IllegalArgumentException if {@code embedding} is none, or ends elsewhere than {@code f}
   */
  Option<M> corestrict(M f, M embedding);
}
