package dev.poim.rules.rewriting;

import dev.poim.category.Obstruction;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * How a run ended.
 *
 * @param last the object that it came to; after a failure, the one that it started from
 * @param steps how many it took, with those that were undone
 * @param ending whether it succeeded
 * @param failures after a failure, why: one reason, or one for each option of a choice
 */
public record Outcome<O>(O last, long steps, Ending ending, Seq<Failure> failures) {
  /** Why a run stopped. */
  public enum Ending {
    /** The strategy succeeded. */
    DONE,
    /** The strategy failed. */
    FAILED,
    /** It would have taken more steps than allowed, or was told to stop at an interrupt. */
    STOPPED
  }

  /**
   * A rule that could not be applied.
   *
   * @param place where the strategy asks for it; empty if it was given none
   * @param rule its name
   * @param obstruction what stopped it at its first match; none if it had no match
   */
  public record Failure(String place, String rule, Option<Obstruction> obstruction) {
    @Override
    public String toString() {
      return (place.isEmpty() ? "" : place + ": ")
          + rule
          + obstruction.map(why -> " cannot apply: " + why).getOrElse(" has no match");
    }
  }

  /** The last object, if the strategy succeeded. */
  public Option<O> result() {
    return Option.when(ending == Ending.DONE, last);
  }
}
