package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/**
 * All the matches that one step of a nested rule takes.
 *
 * @param match of the rule's own pattern
 * @param inner for each inner rule, in their order, the occurrences that extend the match
 */
public record Occurrence<M>(M match, Seq<Seq<Occurrence<M>>> inner) {
  /** A match at which no inner rule takes part. */
  public static <M> Occurrence<M> of(M match) {
    return new Occurrence<>(match, Vector.empty());
  }
}
