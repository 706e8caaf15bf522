package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.control.Either;

/**
 * A rewriting rule with parameters. A span cannot say "drop this fact but reuse its value", since a
 * value does not exist apart from its facts. A schema can: it becomes a span once a match has given
 * the values.
 */
public interface RuleSchema<O, M> {
  /** The left-hand side, whose matches the schema takes. */
  O pattern();

  /** Which of those matches it applies to. */
  Condition<M> condition();

  /** One span that holds a copy of the rule for each match. */
  Either<Obstruction, Instance<O, M>> at(O data, Seq<M> matches);

  /**
   * A span with the place where it applies.
   *
   * @param category where the step is taken; it fixes the values of the parameters
   * @param span L ← I → R
   * @param match L → G
   */
  record Instance<O, M>(RewritingCategory<O, M> category, Span<O, M> span, M match) {}
}
