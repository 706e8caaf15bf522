package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * Small objects and arrows of a category, on which {@code category-laws} checks its laws. The laws
 * search by brute force, so three or four movable elements an object are plenty.
 */
public interface Samples<O, M> {
  /** A small object. Different objects should often share names. */
  O object(Choices choices);

  /**
   * An arrow that adds a little to {@code object} and constrains nothing that was there, like the
   * paper's inclusions: the pushout along it must always exist.
   */
  M extension(O object, Choices choices);

  /**
   * Every morphism between two objects, found without the category's matcher. It is the oracle.
   *
   * @throws LimitExceededException to have a diagram skipped that is too large for brute force
   */
  Seq<M> morphisms(O source, O target);

  /**
   * A small rule of the model's own kind, if its workspace compiles more than spans. It should
   * often merge, clone or have inner rules. The laws take those that are a {@code SettlingSchema}.
   */
  default Option<RuleSchema<O, M>> schema(Choices choices) {
    return Option.none();
  }
}
