package dev.poim.rules.rewriting;

import com.google.common.collect.Iterables;
import dev.poim.category.Matches;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.category.RewritingCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Consumer;

/** Applies span rules in one category under one semantics. A step costs what it touches. */
public final class Rewriter<O, M> {
  private final RewritingCategory<O, M> category;
  private final Semantics semantics;

  private Rewriter(RewritingCategory<O, M> category, Semantics semantics) {
    this.category = category;
    this.semantics = semantics;
  }

  /** The rewriter of a category. */
  public static <O, M> Rewriter<O, M> in(RewritingCategory<O, M> category, Semantics semantics) {
    return new Rewriter<>(category, semantics);
  }

  /**
   * The matches of the rule's pattern that satisfy its condition. A step may still be obstructed.
   */
  public Matches<M> matches(SpanRule<O, M> rule, O data) {
    return category.matches(rule.pattern(), data, rule.condition());
  }

  /** The step at one match. */
  public Either<Obstruction, Derivation<O, M>> step(SpanRule<O, M> rule, M match) {
    return rule.at(category, category.target(match), Vector.of(match))
        .flatMap(copy -> semantics.derive(copy.category(), copy.span(), copy.match()));
  }

  /**
   * The steps at the first few matches, each from the same data, ready to be taken or drawn.
   *
   * @throws ObstructedException if a schema has no span at one of them
   */
  public Seq<Application<O, M>> applications(SpanRule<O, M> rule, O data, int most) {
    return Vector.ofAll(Iterables.limit(matches(rule, data), most))
        .map(
            match ->
                new Application<>(
                    semantics,
                    rule.at(category, data, Vector.of(match))
                        .getOrElseThrow(ObstructedException::new)));
  }

  /**
   * One step over all the matches, as in SPARQL Update: first every deletion, then every creation.
   * What one match deletes goes, even if another reads it. An edge dangles only if it outlives all
   * the deletions.
   */
  public Either<Obstruction, Derivation<O, M>> parallelStep(SpanRule<O, M> rule, O data) {
    return parallelStep(rule, data, matches(rule, data));
  }

  /** One step over some matches. */
  public Either<Obstruction, Derivation<O, M>> parallelStep(
      SpanRule<O, M> rule, O data, Matches<M> matches) {
    return rule.at(category, data, matches.toSeq())
        .flatMap(
            copies -> semantics.deriveInParallel(copies.category(), copies.span(), copies.match()));
  }

  /**
   * Follows a strategy from seed 0.
   *
   * @return the last object, or none if the strategy fails
   * @throws dev.poim.category.LimitExceededException if a {@link Strategy#repeat} goes beyond its
   *     limit
   */
  public Option<O> run(Strategy<O, M> strategy, O data) {
    return run(strategy, data, 0, step -> {});
  }

  /**
   * Follows a strategy. The same seed gives the same run.
   *
   * @param observer sees each step as it is taken, also in a branch that fails later
   */
  public Option<O> run(
      Strategy<O, M> strategy, O data, long seed, Consumer<? super Derivation<O, M>> observer) {
    return strategy.apply(new Execution<>(this, seed, observer), data);
  }
}
