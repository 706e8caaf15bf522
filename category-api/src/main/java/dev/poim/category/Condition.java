package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Predicate;

/**
 * An application condition: a statement about a match of some pattern L. Conditions nest to any
 * depth (Habel and Pennemann, 2009). A matcher may use one to prune its search.
 *
 * @param <M> the morphisms
 */
public sealed interface Condition<M> {
  /** Holds of every match. */
  static <M> Condition<M> always() {
    return new All<>(Vector.empty());
  }

  /** A positive condition: the match extends along L → P. */
  static <M> Condition<M> exists(M extension) {
    return exists(extension, always());
  }

  /**
   * A nested condition: the match extends along L → P to a match of P where {@code inner} holds.
   */
  static <M> Condition<M> exists(M extension, Condition<M> inner) {
    return new Exists<>(extension, inner);
  }

  /** A negative condition: the match does not extend along L → N. */
  static <M> Condition<M> absent(M extension) {
    return exists(extension).negate();
  }

  /** {@code inner} holds of every extension of the match along L → P. */
  static <M> Condition<M> forAll(M extension, Condition<M> inner) {
    return exists(extension, inner.negate()).negate();
  }

  /** The match is of this mode. */
  static <M> Condition<M> mode(MatchMode mode) {
    return mode == MatchMode.HOMOMORPHIC ? always() : new OfMode<>(mode);
  }

  /** Any test. It sees whole matches only, so it cannot prune; a model's own tests can. */
  static <M> Condition<M> test(String description, Predicate<? super M> test) {
    return new Test<>() {
      @Override
      public boolean holds(M match) {
        return test.test(match);
      }

      @Override
      public String toString() {
        return description;
      }
    };
  }

  /** Both this and the other. */
  default Condition<M> and(Condition<M> other) {
    Seq<Condition<M>> parts = conjuncts().appendAll(other.conjuncts());
    return parts.size() == 1 ? parts.head() : new All<>(parts);
  }

  /** This or the other. */
  default Condition<M> or(Condition<M> other) {
    return negate().and(other.negate()).negate();
  }

  /** The opposite. */
  default Condition<M> negate() {
    return this instanceof Not<M> not ? not.inner() : new Not<>(this);
  }

  /** The conditions that this one joins with "and"; none if it always holds. */
  default Seq<Condition<M>> conjuncts() {
    return this instanceof All<M> all ? all.parts().flatMap(Condition::conjuncts) : Vector.of(this);
  }

  /**
   * The match extends to a larger pattern.
   *
   * @param extension L → P
   * @param inner a condition on matches of P
   */
  record Exists<M>(M extension, Condition<M> inner) implements Condition<M> {}

  /**
   * A negation.
   *
   * @param inner what must not hold
   */
  record Not<M>(Condition<M> inner) implements Condition<M> {}

  /**
   * A conjunction.
   *
   * @param parts what must hold
   */
  record All<M>(Seq<Condition<M>> parts) implements Condition<M> {}

  /**
   * A matching mode.
   *
   * @param mode which matches count
   */
  record OfMode<M>(MatchMode mode) implements Condition<M> {}

  /**
   * A test in Java. It may be called from several threads, and must give one answer for one match.
   */
  non-sealed interface Test<M> extends Condition<M> {
    /** Does the match pass? */
    boolean holds(M match);

    /**
     * Does the answer depend only on where the pattern's elements go, not on the rest of the data?
     */
    default boolean isLocal() {
      return false;
    }
  }
}
