package dev.poim.rules.exploration;

import dev.poim.rules.rewriting.SpanRule;
import java.util.function.Predicate;

/**
 * A formula of CTL. It speaks of endless paths, so a deadlock is taken to stay as it is for ever.
 * The records are a basis, in which the methods spell the other operators.
 */
public sealed interface Formula<O, M> {
  /** True, or false, everywhere. */
  static <O, M> Formula<O, M> constant(boolean value) {
    return new Constant<>(value);
  }

  /** The rule's pattern has a match that satisfies its condition. */
  static <O, M> Formula<O, M> matches(SpanRule<O, M> pattern) {
    return new HasMatch<>(pattern);
  }

  /** A test passes. It must give one answer for isomorphic objects, on any thread. */
  static <O, M> Formula<O, M> test(Predicate<? super O> test) {
    return new Test<>(test);
  }

  /** No step can be taken. */
  static <O, M> Formula<O, M> deadlock() {
    return new Deadlock<>();
  }

  /** The opposite. */
  default Formula<O, M> negate() {
    return this instanceof Not<O, M> not ? not.inner() : new Not<>(this);
  }

  /** Both this and the other. */
  default Formula<O, M> and(Formula<O, M> other) {
    return new And<>(this, other);
  }

  /** This or the other. */
  default Formula<O, M> or(Formula<O, M> other) {
    return negate().and(other.negate()).negate();
  }

  /** The other, or not this. */
  default Formula<O, M> implies(Formula<O, M> other) {
    return negate().or(other);
  }

  /** EX: this holds after some step. */
  default Formula<O, M> existsNext() {
    return new ExistsNext<>(this);
  }

  /** AX: this holds after every step. */
  default Formula<O, M> allNext() {
    return negate().existsNext().negate();
  }

  /** EF: this can be reached. */
  default Formula<O, M> existsFinally() {
    return new ExistsUntil<>(constant(true), this);
  }

  /** AF: every path comes to this. */
  default Formula<O, M> allFinally() {
    return negate().existsGlobally().negate();
  }

  /** EG: this holds all along some path. */
  default Formula<O, M> existsGlobally() {
    return new ExistsGlobally<>(this);
  }

  /** AG: this is an invariant. */
  default Formula<O, M> allGlobally() {
    return negate().existsFinally().negate();
  }

  /** E[this U goal]: some path comes to the goal, and this holds until then. */
  default Formula<O, M> existsUntil(Formula<O, M> goal) {
    return new ExistsUntil<>(this, goal);
  }

  /** A[this U goal]: every path comes to the goal, and this holds until then. */
  default Formula<O, M> allUntil(Formula<O, M> goal) {
    Formula<O, M> waiting = goal.negate();
    return waiting.existsUntil(negate().and(waiting)).negate().and(goal.allFinally());
  }

  /**
   * See {@link Formula#constant}.
   *
   * @param value its truth
   */
  record Constant<O, M>(boolean value) implements Formula<O, M> {}

  /**
   * See {@link Formula#matches}.
   *
   * @param pattern what must match
   */
  record HasMatch<O, M>(SpanRule<O, M> pattern) implements Formula<O, M> {}

  /**
   * See {@link Formula#test}.
   *
   * @param test what must pass
   */
  record Test<O, M>(Predicate<? super O> test) implements Formula<O, M> {}

  /** See {@link Formula#deadlock}. */
  record Deadlock<O, M>() implements Formula<O, M> {}

  /**
   * A negation.
   *
   * @param inner what must not hold
   */
  record Not<O, M>(Formula<O, M> inner) implements Formula<O, M> {}

  /**
   * A conjunction.
   *
   * @param left what must hold
   * @param right what must hold too
   */
  record And<O, M>(Formula<O, M> left, Formula<O, M> right) implements Formula<O, M> {}

  /**
   * EX.
   *
   * @param inner what must hold after a step
   */
  record ExistsNext<O, M>(Formula<O, M> inner) implements Formula<O, M> {}

  /**
   * EU.
   *
   * @param meanwhile what must hold on the way
   * @param goal what must be reached
   */
  record ExistsUntil<O, M>(Formula<O, M> meanwhile, Formula<O, M> goal) implements Formula<O, M> {}

  /**
   * EG.
   *
   * @param inner what must hold for ever
   */
  record ExistsGlobally<O, M>(Formula<O, M> inner) implements Formula<O, M> {}
}
