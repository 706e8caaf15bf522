package dev.poim.category;

import com.google.common.collect.Sets;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Set;

/**
 * What a step G ←d– D –h→ H does to the matches of a pattern. A match <em>survives</em> if it comes
 * from one in D whose images in G and in H both satisfy the condition.
 *
 * @param vanished the matches in G that do not survive
 * @param appeared the matches in H that are no survivor's
 */
public record MatchChange<M>(Seq<M> vanished, Seq<M> appeared) {
  /** By the definition. It costs three whole searches. */
  public static <O, M> MatchChange<M> of(
      Matching<O, M> category, O pattern, Condition<M> condition, Span<O, M> step) {
    return among(
        category,
        step,
        category.matches(pattern, step.leftFoot(), condition),
        category.matches(pattern, step.apex()),
        category.matches(pattern, step.rightFoot(), condition),
        condition);
  }

  /**
   * For a category's author: the change among some of the matches.
   *
   * @param before matches in G that satisfy the condition
   * @param during matches in D: at least those that make one of the others survive
   * @param after matches in H that satisfy the condition
   */
  public static <O, M> MatchChange<M> among(
      Matching<O, M> category,
      Span<O, M> step,
      Iterable<M> before,
      Iterable<M> during,
      Iterable<M> after,
      Condition<M> condition) {
    Set<M> vanished = Sets.newLinkedHashSet(before);
    Set<M> appeared = Sets.newLinkedHashSet(after);
    for (M match : during) {
      M old = category.andThen(match, step.left());
      M next = category.andThen(match, step.right());
      if (category.satisfies(old, condition) && category.satisfies(next, condition)) {
        vanished.remove(old);
        appeared.remove(next);
      }
    }
    return new MatchChange<>(Vector.ofAll(vanished), Vector.ofAll(appeared));
  }
}
