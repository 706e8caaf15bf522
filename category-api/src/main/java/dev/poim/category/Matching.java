package dev.poim.category;

import com.google.common.collect.Iterables;

/**
 * A category that can search for morphisms. One method is enough: the others filter its matches,
 * and an engine overrides them to prune its search.
 */
public interface Matching<O, M> extends Category<O, M> {
  /** Every morphism from {@code pattern} to {@code data}, once. Nothing is searched until asked. */
  Matches<M> matches(O pattern, O data);

  /** The matches that satisfy a condition. */
  default Matches<M> matches(O pattern, O data, Condition<M> condition) {
    Matches<M> all = matches(pattern, data);
    return condition.conjuncts().isEmpty()
        ? all
        : Matches.of(Iterables.filter(all, match -> satisfies(match, condition)));
  }

  /** For a: L → P and m: L → G, the matches q: P → G with {@code a ; q = m}. */
  default Matches<M> extensions(M a, M match) {
    return Matches.of(
        Iterables.filter(matches(target(a), target(match)), q -> andThen(a, q).equals(match)));
  }

  /** Does the condition hold of the match? */
  default boolean satisfies(M match, Condition<M> condition) {
    if (condition instanceof Condition.Exists<M> exists) {
      return Iterables.any(
          extensions(exists.extension(), match), q -> satisfies(q, exists.inner()));
    }
    if (condition instanceof Condition.Not<M> not) {
      return !satisfies(match, not.inner());
    }
    if (condition instanceof Condition.All<M> all) {
      return all.parts().forAll(part -> satisfies(match, part));
    }
    if (condition instanceof Condition.OfMode<M> of) {
      return isOfMode(match, of.mode());
    }
    return ((Condition.Test<M>) condition).holds(match);
  }

  /**
   * Is the match of this mode? Unless a model says what its edges are, both injective modes ask for
   * an embedding.
   *
   * @throws UnsupportedOperationException if the category has no {@link Images} either
   */
  default boolean isOfMode(M match, MatchMode mode) {
    if (mode == MatchMode.HOMOMORPHIC) {
      return true;
    }
    if (this instanceof Images<?, M> images) {
      return images.isEmbedding(match);
    }
    throw new UnsupportedOperationException("override isOfMode to say which matches are " + mode);
  }
}
