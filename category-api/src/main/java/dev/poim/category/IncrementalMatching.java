package dev.poim.category;

/**
 * A category that finds what a step does to the matches of a pattern from what the step changed.
 */
public interface IncrementalMatching<O, M> extends Matching<O, M> {
  /**
   * The same as {@link MatchChange#of}, in any order. The step may delete, create, merge and clone.
   */
  MatchChange<M> matchChange(O pattern, Condition<M> condition, Span<O, M> step);
}
