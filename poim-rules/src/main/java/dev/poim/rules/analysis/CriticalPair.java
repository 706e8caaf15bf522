package dev.poim.rules.analysis;

import dev.poim.category.Cospan;
import dev.poim.category.Overlap;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.control.Option;
import java.util.Locale;

/**
 * A least situation in which a step of one rule disables or enables a step of another.
 *
 * <pre>
 *   L1 or R1 --&gt; X &lt;-- L2, or what a condition of the second rule looks for
 * </pre>
 *
 * @param kind what the first step does to the second
 * @param first the rule that is applied first
 * @param second the rule that it disables or enables
 * @param overlap the diagram. X is the object after the first step where the kind {@link
 *     Kind#isAfterStep is after the step}, and else the one before. Its contacts are at stake
 * @param match of the second rule's own pattern in X
 * @param start the matches of both patterns in the object before the first step, where both have
 *     one that is known
 * @param isExact is X itself an example? If not, the pair may stand for nothing that can happen
 */
public record CriticalPair<O, M>(
    Kind kind,
    SpanRule<O, M> first,
    SpanRule<O, M> second,
    Overlap<M> overlap,
    M match,
    Option<Cospan<O, M>> start,
    boolean isExact) {

  /** What the first step does to the second. */
  public enum Kind {
    /** It deletes what the second needs. */
    DELETE_USE,
    /** It replaces a value that the second has read. */
    CHANGE_USE,
    /** It attaches something to an element that the second would delete. */
    PRODUCE_DANGLING,
    /** It creates what the second forbids, or a result that the second would give otherwise. */
    PRODUCE_FORBID,
    /** It creates what the second needs. */
    PRODUCE_USE,
    /** It deletes what the second forbids. */
    DELETE_FORBID,
    /** It deletes what would dangle after the second. */
    REMOVE_DANGLING;

    /** Does the first step disable the second? If not it enables it, which is a dependency. */
    public boolean isConflict() {
      return compareTo(PRODUCE_FORBID) <= 0;
    }

    /** Does the overlap show what the first step has created? */
    public boolean isAfterStep() {
      return this == PRODUCE_FORBID || this == PRODUCE_USE;
    }

    /** As in {@code delete-use}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Override
  public String toString() {
    return "%s %s %s (%s%s)"
        .formatted(
            first,
            kind.isConflict() ? "disables" : "enables",
            second,
            kind,
            isExact ? "" : ", perhaps");
  }
}
