package dev.poim.rules.exploration;

import dev.poim.category.Occurrence;
import dev.poim.rules.rewriting.Derivation;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * A derivation from the start as it was given, so its elements keep their names.
 *
 * @param start the first object
 * @param steps each of which starts from the result of the one before
 * @param isDeadlock whether it ends where no step is taken
 * @param loop where it goes on for ever: after how many of its steps it was in the state that it
 *     ends in, up to isomorphism
 */
public record Trace<O, M>(
    O start, Seq<Step<O, M>> steps, boolean isDeadlock, Option<Integer> loop) {
  /**
   * One step of a trace.
   *
   * @param rule the name of its rule
   * @param occurrences where it applies: one place, unless it is parallel or a transform
   * @param derivation its diagram; none for a transform
   * @param result the object after it
   */
  public record Step<O, M>(
      String rule, Seq<Occurrence<M>> occurrences, Option<Derivation<O, M>> derivation, O result) {}

  /** The object that it comes to. */
  public O last() {
    return steps.isEmpty() ? start : steps.last().result();
  }
}
