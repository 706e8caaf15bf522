package dev.poim.rules.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.LimitExceededException;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Says which rule to apply where, and what to do next. A strategy gives a new object or fails;
 * {@link Rewriter#run} follows it. It is immutable.
 */
public final class Strategy<O, M> {
  private final BiFunction<Execution<O, M>, O, Option<O>> body;

  private Strategy(BiFunction<Execution<O, M>, O, Option<O>> body) {
    this.body = body;
  }

  /** One step, at a match where the rule applies. It fails if there is none. */
  public static <O, M> Strategy<O, M> once(SpanRule<O, M> rule) {
    return new Strategy<>((run, data) -> run.once(rule, data));
  }

  /** One step, at a match that the run's seed decides. */
  public static <O, M> Strategy<O, M> random(SpanRule<O, M> rule) {
    return new Strategy<>((run, data) -> run.anywhere(rule, data));
  }

  /**
   * One {@link Rewriter#parallelStep}. It fails if there is no match, or the step is obstructed.
   */
  public static <O, M> Strategy<O, M> parallel(SpanRule<O, M> rule) {
    return new Strategy<>((run, data) -> run.everywhere(rule, data));
  }

  /** The first of some strategies that does not fail, in an order that the run's seed decides. */
  public static <O, M> Strategy<O, M> randomChoice(Iterable<Strategy<O, M>> strategies) {
    Seq<Strategy<O, M>> options = Vector.ofAll(strategies);
    return new Strategy<>(
        (run, data) -> {
          List<Strategy<O, M>> shuffled = options.toJavaList();
          Collections.shuffle(shuffled, run.random);
          return Vector.ofAll(shuffled)
              .foldLeft(
                  Option.none(), (result, option) -> result.orElse(() -> option.apply(run, data)));
        });
  }

  /** This, then the next. It fails if either does. */
  public Strategy<O, M> then(Strategy<O, M> next) {
    return new Strategy<>(
        (run, data) -> apply(run, data).flatMap(result -> next.apply(run, result)));
  }

  /** This or, if it fails, the other from the same start. */
  public Strategy<O, M> orElse(Strategy<O, M> other) {
    return new Strategy<>((run, data) -> apply(run, data).orElse(() -> other.apply(run, data)));
  }

  /** This, a number of times or until it fails. It never fails itself. */
  public Strategy<O, M> times(long count) {
    return loop(count, false);
  }

  /**
   * This, until it fails. To succeed more than {@code limit} times is a {@link
   * LimitExceededException}.
   */
  public Strategy<O, M> repeat(long limit) {
    return loop(limit, true);
  }

  private Strategy<O, M> loop(long count, boolean mustEnd) {
    checkArgument(count >= 0, "a strategy cannot run %s times", count);
    return new Strategy<>(
        (run, data) -> {
          O current = data;
          for (long done = 0; done < count || mustEnd; done++) {
            Option<O> next = apply(run, current);
            if (next.isEmpty()) {
              break;
            }
            if (done == count) {
              throw new LimitExceededException(
                  "%s still applies after the limit of %d repeats"
                      .formatted(run.lastRule(), count));
            }
            current = next.get();
          }
          return Option.some(current);
        });
  }

  Option<O> apply(Execution<O, M> run, O data) {
    return body.apply(run, data);
  }
}
