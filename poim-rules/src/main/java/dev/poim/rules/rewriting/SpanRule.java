package dev.poim.rules.rewriting;

import dev.poim.category.Category;
import dev.poim.category.Condition;
import dev.poim.category.Copies;
import dev.poim.category.InnerRule;
import dev.poim.category.MatchMode;
import dev.poim.category.NestedSchema;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.inplace.SettlingSchema;
import dev.poim.rules.Rule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * A rewriting rule L ←l– I –r→ R: delete what L has beyond I, and create what R has. It may be a
 * {@link RuleSchema}, whose span depends on the match. It is immutable.
 */
public final class SpanRule<O, M> {
  private final Either<Span<O, M>, RuleSchema<O, M>> body;
  private final Condition<M> condition;
  private final String name;
  private final Option<Semantics> semantics;

  private SpanRule(
      Either<Span<O, M>, RuleSchema<O, M>> body,
      Condition<M> condition,
      String name,
      Option<Semantics> semantics) {
    this.body = body;
    this.condition = condition;
    this.name = name;
    this.semantics = semantics;
  }

  /** The rule of a span. */
  public static <O, M> SpanRule<O, M> of(Span<O, M> span) {
    return new SpanRule<>(Either.left(span), Condition.always(), "rule", Option.none());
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
    return new SpanRule<>(Either.right(schema), schema.condition(), "rule", Option.none());
  }

  /** The rule L ← L → K, whose result is the pushout D of a POIM rule. */
  public static <O, M> SpanRule<O, M> of(Category<O, M> category, Rule<O, M> rule) {
    return of(category, category.identity(rule.pattern()), rule.cospan().left())
        .when(rule.condition())
        .named(rule.name());
  }

  /** The same rule, only where a further condition holds. */
  public SpanRule<O, M> when(Condition<M> other) {
    return new SpanRule<>(body, condition.and(other), name, semantics);
  }

  /** The same rule, for matches of one mode only. */
  public SpanRule<O, M> matching(MatchMode mode) {
    return when(Condition.mode(mode));
  }

  /** The same rule, under the name that messages and transitions use. */
  public SpanRule<O, M> named(String name) {
    return new SpanRule<>(body, condition, name, semantics);
  }

  /** The same rule with a semantics of its own, which wins over a rewriter's. */
  public SpanRule<O, M> under(Semantics own) {
    return new SpanRule<>(body, condition, name, Option.some(own));
  }

  /** Its own semantics, if it has one. */
  public Option<Semantics> semantics() {
    return semantics;
  }

  /** Its span, or the schema that gives one for each match. */
  public Either<Span<O, M>, RuleSchema<O, M>> body() {
    return body;
  }

  /** The rules inside it; none unless it is a {@link NestedSchema}. */
  public Seq<InnerRule<M>> inner() {
    return body.isRight() && body.get() instanceof NestedSchema<O, M> nested
        ? nested.inner()
        : Vector.empty();
  }

  /** The left-hand side L. */
  public O pattern() {
    return body.fold(Span::leftFoot, RuleSchema::pattern);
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

  /** One span that holds a copy of it for each of some matches. Its inner rules take no part. */
  public Either<Obstruction, RuleSchema.Instance<O, M>> instance(
      RewritingCategory<O, M> category, O data, Seq<M> matches) {
    return at(category, data, matches.map(Occurrence::of));
  }

  Either<Obstruction, RuleSchema.Instance<O, M>> at(
      RewritingCategory<O, M> category, O data, Seq<Occurrence<M>> occurrences) {
    return body.fold(
        span -> copies(category, span, data, occurrences.map(Occurrence::match)),
        schema ->
            schema instanceof NestedSchema<O, M> nested
                ? nested.amalgamate(data, occurrences)
                : schema.at(data, occurrences.map(Occurrence::match)));
  }

  Option<SettlingSchema<O, M>> settling() {
    return body.isRight() && body.get() instanceof SettlingSchema<O, M> schema
        ? Option.some(schema)
        : Option.none();
  }

  /** The span L ← I = I at some occurrences. */
  Either<Obstruction, RuleSchema.Instance<O, M>> deletions(
      RewritingCategory<O, M> category, O data, Seq<Occurrence<M>> occurrences) {
    return settling()
        .map(schema -> schema.deletions(data, occurrences))
        .getOrElse(() -> at(category, data, occurrences).map(SpanRule::leftHalf));
  }

  private static <O, M> RuleSchema.Instance<O, M> leftHalf(RuleSchema.Instance<O, M> whole) {
    RewritingCategory<O, M> category = whole.category();
    return new RuleSchema.Instance<>(
        category,
        Span.of(category, whole.span().left(), category.identity(whole.span().apex())),
        whole.match());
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
