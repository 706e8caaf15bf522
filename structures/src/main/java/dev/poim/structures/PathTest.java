package dev.poim.structures;

import dev.poim.category.Condition;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;

/**
 * The condition that a path leads from the image of one element of a pattern to that of another. A
 * step's own condition may hold paths, so these make up all regular expressions.
 *
 * @param description for people
 * @param from an element of the pattern
 * @param to another, or the same
 * @param steps the ways to take one step
 * @param length how many steps a path has
 */
public record PathTest<A>(String description, A from, A to, Seq<Step<A>> steps, Length length)
    implements Condition.Test<Homomorphism<A>> {
  /**
   * Each match of a pattern is a step between the images of two of its elements.
   *
   * @param pattern what a step runs through
   * @param condition on its matches
   * @param from where it starts
   * @param to where it ends
   */
  public record Step<A>(Structure<A> pattern, Condition<Homomorphism<A>> condition, A from, A to) {}

  /** How many steps a path has. */
  public enum Length {
    /** Exactly one. */
    ONE,
    /** One or more. */
    SOME,
    /** Any number. */
    ANY
  }

  @Override
  public boolean holds(Homomorphism<A> match) {
    Store<A> data = match.arrow().target();
    return new Reachability<>(this, data, match.members())
        .test(data.find(match.apply(from)), data.find(match.apply(to)));
  }

  @Override
  public String toString() {
    return description;
  }
}
