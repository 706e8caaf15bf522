package dev.poim.rules.rewriting;

import dev.poim.category.Category;
import dev.poim.category.Condition;
import dev.poim.category.Copies;
import dev.poim.category.MatchMode;
import dev.poim.category.Obstruction;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.rules.Rule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/**
 * A rewriting rule L ←l– I –r→ R: delete what L has beyond I, and create what R has. It may be a
 * {@link RuleSchema}, whose span depends on the match. It is immutable.
 */
public final class SpanRule<O, M> {
  private interface Copier<O, M> {
    Either<Obstruction, RuleSchema.Instance<O, M>> at(
        RewritingCategory<O, M> category, O data, Seq<M> matches);
  }

  private final O pattern;
  private final Copier<O, M> copier;
  private final Condition<M> condition;
  private final String name;

  private SpanRule(O pattern, Copier<O, M> copier, Condition<M> condition, String name) {
    this.pattern = pattern;
    this.copier = copier;
    this.condition = condition;
    this.name = name;
  }

  /** The rule of a span. */
  public static <O, M> SpanRule<O, M> of(Span<O, M> span) {
    return new SpanRule<>(
        span.leftFoot(),
        (category, data, matches) -> copies(category, span, data, matches),
        Condition.always(),
        "rule");
  }

  /**
   * The rule with arrows l: I → L and r: I → R.
   *
   * @throws IllegalArgumentException if they start from different objects
   */
  public static <O, M> SpanRule<O, M> of(Category<O, M> category, M left, M right) {
    return of(Span.of(category, left, right));
  }

  /** The rule of a schema. */
  public static <O, M> SpanRule<O, M> of(RuleSchema<O, M> schema) {
    return new SpanRule<>(
        schema.pattern(),
        (category, data, matches) -> schema.at(data, matches),
        schema.condition(),
        "rule");
  }

  /** The rule L ← L → K, whose result is the pushout D of a POIM rule. */
  public static <O, M> SpanRule<O, M> of(Category<O, M> category, Rule<O, M> rule) {
    return of(category, category.identity(rule.pattern()), rule.cospan().left())
        .when(rule.condition())
        .named(rule.name());
  }

  /** The same rule, only where a further condition holds. */
  public SpanRule<O, M> when(Condition<M> other) {
    return new SpanRule<>(pattern, copier, condition.and(other), name);
  }

  /** The same rule, for matches of one mode only. */
  public SpanRule<O, M> matching(MatchMode mode) {
    return when(Condition.mode(mode));
  }

  /** The same rule, under the name that messages and transitions use. */
  public SpanRule<O, M> named(String name) {
    return new SpanRule<>(pattern, copier, condition, name);
  }

  /** The left-hand side L. */
  public O pattern() {
    return pattern;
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
  public String toString() {
    return name;
  }

  Either<Obstruction, RuleSchema.Instance<O, M>> at(
      RewritingCategory<O, M> category, O data, Seq<M> matches) {
    return copier.at(category, data, matches);
  }

  private static <O, M> Either<Obstruction, RuleSchema.Instance<O, M>> copies(
      RewritingCategory<O, M> category, Span<O, M> span, O data, Seq<M> matches) {
    if (matches.size() == 1) {
      return Either.right(new RuleSchema.Instance<>(category, span, matches.head()));
    }
    Seq<O> row = Vector.of(span.leftFoot(), span.apex(), span.rightFoot());
    return Copies.of(category, matches.size(), row)
        .map(
            k ->
                new RuleSchema.Instance<>(
                    category,
                    Span.of(category, k.arrow(span.left()), k.arrow(span.right())),
                    k.sum(span.leftFoot()).copair(data, matches)));
  }
}
