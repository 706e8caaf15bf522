package dev.poim.rules;

import dev.poim.category.Category;
import dev.poim.category.Condition;
import dev.poim.category.Conditional;
import dev.poim.category.Cospan;
import dev.poim.category.MatchMode;
import org.jspecify.annotations.Nullable;

/**
 * A transformation rule L –l→ K ←r– R: where the pattern L matches and the condition holds, glue in
 * K and keep the image of the template R. It is immutable.
 */
public final class Rule<O, M> {
  private final Cospan<O, M> cospan;
  private final Condition<M> condition;
  private final String name;

  private Rule(Cospan<O, M> cospan, Condition<M> condition, String name) {
    this.cospan = cospan;
    this.condition = condition;
    this.name = name;
  }

  /** The rule of a cospan. */
  public static <O, M> Rule<O, M> of(Cospan<O, M> cospan) {
    return new Rule<>(cospan, Condition.always(), "rule");
  }

  /** The rule of a cospan with a condition. */
  public static <O, M> Rule<O, M> of(Conditional<Cospan<O, M>, M> rule) {
    return of(rule.diagram()).when(rule.condition());
  }

  /**
   * The rule with arrows l: L → K and r: R → K.
   *
   * @throws IllegalArgumentException if they end in different objects
   */
  public static <O, M> Rule<O, M> of(Category<O, M> category, M left, M right) {
    return of(Cospan.of(category, left, right));
  }

  /** The same rule, only where a further condition holds. */
  public Rule<O, M> when(Condition<M> other) {
    return new Rule<>(cospan, condition.and(other), name);
  }

  /** The same rule, for matches of one mode only. */
  public Rule<O, M> matching(MatchMode mode) {
    return when(Condition.mode(mode));
  }

  /** The same rule, under the name that messages and proofs use. */
  public Rule<O, M> named(String name) {
    return new Rule<>(cospan, condition, name);
  }

  /** The arrows and their objects. */
  public Cospan<O, M> cospan() {
    return cospan;
  }

  /** The left-hand side L. */
  public O pattern() {
    return cospan.leftFoot();
  }

  /** The right-hand side R. */
  public O template() {
    return cospan.rightFoot();
  }

  /** Which matches count. */
  public Condition<M> condition() {
    return condition;
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule<?, ?> that
        && cospan.equals(that.cospan)
        && condition.equals(that.condition)
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return cospan.hashCode();
  }

  @Override
  public String toString() {
    return cospan.toString();
  }
}
