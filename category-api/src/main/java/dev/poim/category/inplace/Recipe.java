package dev.poim.category.inplace;

import dev.poim.category.Condition;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.Rate;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Consumer;

/**
 * A rule, with all that an engine needs to know to take its steps.
 *
 * @param rule a span, or a schema, which may be a {@link dev.poim.category.NestedSchema}
 * @param condition which matches count
 * @param deleting what the semantics does where a deletion meets something else
 * @param rate how often each step fires
 * @param definition takes any step that the engine leaves to it
 * @param observer is told of each step that the engine took itself
 */
public record Recipe<O, M>(
    Either<Span<O, M>, RuleSchema<O, M>> rule,
    Condition<M> condition,
    Deleting deleting,
    Rate<M> rate,
    Definition<O, M> definition,
    Option<Consumer<Taken<O, M>>> observer) {
  /** The left square of a step. */
  public enum Deleting {
    /** As in DPO: nothing may dangle, and nothing deleted may meet anything kept. */
    EXACT,
    /** As in MPOC-PO: the same, but a fact that is both deleted and kept stays. */
    MINIMAL,
    /** As in SqPO: what would dangle goes, and nothing deleted may meet anything kept. */
    IN_CONTEXT,
    /** As in SPO: deletion always wins. */
    FORCED
  }

  /** A step by its diagram. */
  public interface Definition<O, M> {
    /** The result of the step at one occurrence. */
    Either<Obstruction, O> step(Occurrence<M> occurrence);

    /** The result of one parallel step. */
    Either<Obstruction, O> parallelStep(O data, Seq<Occurrence<M>> occurrences);
  }
}
