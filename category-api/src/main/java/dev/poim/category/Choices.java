package dev.poim.category;

import io.vavr.collection.Seq;

/**
 * The source of a generator's decisions. A counterexample is shrunk by lowering them, so zero
 * should always be the choice that makes less.
 */
@FunctionalInterface
public interface Choices {
  /** A number from 0 to {@code bound - 1}. */
  int below(int bound);

  /** One of the options, of which there is at least one. */
  default <T> T among(Seq<T> options) {
    return options.get(below(options.size()));
  }
}
