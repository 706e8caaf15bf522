package dev.poim.rules.rewriting;

import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** The state of one run of a strategy. */
final class Execution<O, M> {
  final Random random;
  private final Rewriter<O, M> rewriter;
  private final Consumer<? super Derivation<O, M>> observer;
  private final Map<SpanRule<O, M>, M> lastMatches = new HashMap<>();
  private String lastRule = "no rule";

  Execution(Rewriter<O, M> rewriter, long seed, Consumer<? super Derivation<O, M>> observer) {
    this.rewriter = rewriter;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.observer = observer;
  }

  Option<O> once(SpanRule<O, M> rule, O data) {
    Matches<M> matches = rewriter.matches(rule, data);
    M last = lastMatches.get(rule);
    return firstApplicable(rule, last == null ? matches : matches.startingNear(last));
  }

  Option<O> anywhere(SpanRule<O, M> rule, O data) {
    Matches<M> matches = rewriter.matches(rule, data);
    return matches
        .random(random)
        .flatMap(
            drawn ->
                firstApplicable(rule, Matches.of(List.of(drawn)))
                    .orElse(() -> firstApplicable(rule, matches.startingNear(drawn))));
  }

  Option<O> everywhere(SpanRule<O, M> rule, O data) {
    Matches<M> matches = rewriter.matches(rule, data);
    return matches.isEmpty()
        ? Option.none()
        : take(rule, rewriter.parallelStep(rule, data, matches));
  }

  String lastRule() {
    return lastRule;
  }

  private Option<O> firstApplicable(SpanRule<O, M> rule, Matches<M> matches) {
    for (M match : matches) {
      Option<O> result = take(rule, rewriter.step(rule, match));
      if (result.isDefined()) {
        lastMatches.put(rule, match);
        return result;
      }
    }
    return Option.none();
  }

  private Option<O> take(SpanRule<O, M> rule, Either<Obstruction, Derivation<O, M>> step) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    return step.toOption()
        .peek(observer)
        .peek(taken -> lastRule = rule.name())
        .map(Derivation::result);
  }
}
