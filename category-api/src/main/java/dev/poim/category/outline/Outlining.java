package dev.poim.category.outline;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Condition;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * What a model knows about its rules and its values that no diagram shows. A <em>fact</em> is given
 * here as the least object that holds it.
 */
public interface Outlining<O, M> {
  /** The outline of a span. */
  Outline<O, M> outline(Span<O, M> span);

  /** The outline of a schema; none if it cannot be looked into. */
  Option<Outline<O, M>> outline(RuleSchema<O, M> schema);

  /**
   * The schema of a span of inclusions, in which the unknowns of the left foot are parameters; none
   * if the span itself does the same.
   */
  Option<RuleSchema<O, M>> withParameters(Span<O, M> span);

  /** What a test on matches of a pattern looks at; none if that may be anything. */
  Option<Seq<Reading<M>>> readings(O pattern, Condition.Test<M> test);

  /** The truth of a test or a mode at a match. */
  Truth truth(Condition<M> leaf, M match);

  /**
   * Did a test or an expression throw this since it has no result for the values of an object, as
   * on a division by zero? An analysis then passes the object over. Anything else ends it.
   */
  default boolean isFailedExpression(RuntimeException thrown, O object) {
    return false;
  }

  /** Has the object a movable value? */
  boolean hasUnknowns(O object);

  /** Could a fact fall together with another of an object, if unknowns were given values? */
  boolean isAmbiguous(O object, O fact);

  /** The inclusion of an object in itself with one more fact, unless that needs a new element. */
  Option<M> alsoHolding(O object, O fact);

  /** Inclusions of an object in slightly larger ones, which tell its elements apart. */
  Seq<M> contexts(O object);

  /**
   * The canonical forms that keep the names which matter to a context.
   *
   * @param part of an object. Its elements may have facts in the context, and so may the object's
   *     values
   */
  CanonicalForms<O, M> pinning(M part);

  /** The least part of an object that holds the elements on which something could dangle. */
  M anchors(O object);
}
