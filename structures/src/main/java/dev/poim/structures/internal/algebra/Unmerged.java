package dev.poim.structures.internal.algebra;

import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The elements that a chase's equality never merges. A fact that equates one stays a plain fact.
 *
 * @param differ tells two elements that cannot be equal. To equate them ends the chase at once,
 *     before a rule has equated all the pairs of many
 * @param constraint the name of that inconsistency
 */
public record Unmerged<A>(Predicate<A> contains, BiPredicate<A, A> differ, String constraint) {
  public static <A> Unmerged<A> none() {
    return new Unmerged<>(element -> false, (one, other) -> false, "");
  }
}
