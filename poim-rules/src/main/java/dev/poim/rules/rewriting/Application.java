package dev.poim.rules.rewriting;

import dev.poim.category.Obstruction;
import dev.poim.category.RuleSchema;
import io.vavr.control.Either;

/**
 * A step that is ready to be taken.
 *
 * @param semantics how it is taken
 * @param instance its span and its match
 */
public record Application<O, M>(Semantics semantics, RuleSchema.Instance<O, M> instance) {
  /** Takes the step. */
  public Either<Obstruction, Derivation<O, M>> derive() {
    return semantics.derive(instance.category(), instance.span(), instance.match());
  }
}
