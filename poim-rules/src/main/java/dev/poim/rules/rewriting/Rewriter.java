package dev.poim.rules.rewriting;

import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.IncrementalMatching;
import dev.poim.category.InnerRule;
import dev.poim.category.MatchChange;
import dev.poim.category.Matches;
import dev.poim.category.Matching;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.rules.internal.run.Engine;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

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

  /** Which {@link #matches} of a rule a step has ended, and which it has brought about. */
  public MatchChange<M> matchChange(SpanRule<O, M> rule, Derivation<O, M> step) {
    Span<O, M> change = Span.of(category, step.d(), step.h());
    Matching<O, M> matching = category;
    return matching instanceof IncrementalMatching<O, M> incremental
        ? incremental.matchChange(rule.pattern(), rule.condition(), change)
        : MatchChange.of(category, rule.pattern(), rule.condition(), change);
  }

  /** The category that it rewrites in. */
  public RewritingCategory<O, M> category() {
    return category;
  }

  /** The semantics that a rule is applied under: its own, or else this rewriter's. */
  public Semantics semanticsOf(SpanRule<O, M> rule) {
    return rule.semantics().getOrElse(semantics);
  }

  /**
   * The ways to make the choices of a rule's inner rules at a match. A rule with no choice has one.
   */
  public Iterable<Occurrence<M>> occurrences(SpanRule<O, M> rule, M match) {
    return Occurrences.at(category, rule.inner(), match);
  }

  /**
   * The step at one match, with the first choices that are not obstructed. A match that fails the
   * rule's condition is an obstruction.
   */
  public Either<Obstruction, Derivation<O, M>> step(SpanRule<O, M> rule, M match) {
    for (Obstruction unmet : unmetCondition(rule, match)) {
      return Either.left(unmet);
    }
    Option<Obstruction> first = Option.none();
    for (Occurrence<M> occurrence : occurrences(rule, match)) {
      Either<Obstruction, Derivation<O, M>> step = stepAt(rule, occurrence);
      if (step.isRight()) {
        return step;
      }
      first = first.orElse(Option.some(step.getLeft()));
    }
    return Either.left(
        first.getOrElse(
            () -> Obstruction.of("an inner rule that must apply once has no match at " + match)));
  }

  private Option<Obstruction> unmetCondition(SpanRule<O, M> rule, M match) {
    return rule.condition()
        .conjuncts()
        .find(part -> !category.satisfies(match, part))
        .map(
            part ->
                Obstruction.of(
                    "the match %s fails a condition of %s: %s"
                        .formatted(match, rule, describe(part))));
  }

  private String describe(Condition<M> condition) {
    if (condition instanceof Condition.Not<M> not) {
      return "not " + describe(not.inner());
    }
    if (condition instanceof Condition.Exists<M> exists) {
      return "within " + category.target(exists.extension());
    }
    if (condition instanceof Condition.All<M> all) {
      return all.parts().map(this::describe).mkString("(", " and ", ")");
    }
    return condition instanceof Condition.OfMode<M> of
        ? of.mode().toString().toLowerCase(Locale.ROOT).replace('_', '-')
        : condition.toString();
  }

  /**
   * The step at one of the {@link #occurrences} of one of the {@link #matches}, which is not
   * checked again.
   *
   * <p>It is the semantics' own step of the amalgamated rule, but for the copies of {@code EACH}
   * that hold no choice. Those are free, as in a {@link #parallelStep}: one may delete what another
   * deletes or reads.
   */
  public Either<Obstruction, Derivation<O, M>> stepAt(
      SpanRule<O, M> rule, Occurrence<M> occurrence) {
    O data = category.target(occurrence.match());
    return rule.settling().isDefined() || !hasFreeCopies(rule, occurrence)
        ? application(rule, occurrence).flatMap(Application::derive)
        : identification(rule, occurrence)
            .flatMap(Application::derive)
            .flatMap(apart -> inParallel(rule, data, Vector.of(occurrence)));
  }

  private boolean hasFreeCopies(SpanRule<O, M> rule, Occurrence<M> occurrence) {
    return !rule.inner().isEmpty()
        && Occurrences.size(Occurrences.chosen(rule.inner(), occurrence))
            != Occurrences.size(occurrence);
  }

  private Either<Obstruction, Application<O, M>> application(
      SpanRule<O, M> rule, Occurrence<M> occurrence) {
    O data = category.target(occurrence.match());
    Semantics own = semanticsOf(rule);
    Seq<Occurrence<M>> one = Vector.of(occurrence);
    if (rule.settling().isEmpty() || (own != Semantics.SPO && !hasFreeCopies(rule, occurrence))) {
      return rule.at(category, data, one).map(instance -> new Application<>(own, instance));
    }
    if (own != Semantics.SPO) {
      Either<Obstruction, Application<O, M>> strict = identification(rule, occurrence);
      if (strict.flatMap(Application::derive).isLeft()) {
        return strict;
      }
    }
    return rule.settling()
        .get()
        .settled(data, one, Engine.deleting(own), /* isParallel= */ false)
        .map(instance -> new Application<>(own, instance));
  }

  /** The deletions of the copies that are not free, within their image, where nothing dangles. */
  private Either<Obstruction, Application<O, M>> identification(
      SpanRule<O, M> rule, Occurrence<M> occurrence) {
    Occurrence<M> chosen = Occurrences.chosen(rule.inner(), occurrence);
    return rule.deletions(category, category.target(occurrence.match()), Vector.of(chosen))
        .map(
            strict ->
                new Application<>(
                    semanticsOf(rule),
                    new RuleSchema.Instance<>(
                        strict.category(),
                        strict.span(),
                        strict.category().image(strict.match()).cover())));
  }

  /**
   * The steps at the first few matches, each from the same data, ready to be taken or drawn.
   *
   * @throws ObstructedException if a schema has no span at one of them
   */
  public Seq<Application<O, M>> applications(SpanRule<O, M> rule, O data, int most) {
    Iterable<Occurrence<M>> all =
        Iterables.concat(
            Iterables.transform(matches(rule, data), match -> occurrences(rule, match)));
    return Vector.ofAll(Iterables.limit(all, most))
        .map(occurrence -> application(rule, occurrence).getOrElseThrow(ObstructedException::new));
  }

  /**
   * One step over all the matches, as in SPARQL Update: first every deletion, then every creation.
   * What one match deletes goes, even if another reads it. An edge dangles only if it outlives all
   * the deletions.
   */
  public Either<Obstruction, Derivation<O, M>> parallelStep(SpanRule<O, M> rule, O data) {
    return parallelStep(rule, data, matches(rule, data));
  }

  /**
   * One step over some matches, each with one of its choices: the first, unless that step is
   * obstructed and another is not. A match that has no occurrence takes no part.
   *
   * @throws dev.poim.category.LimitExceededException if too many ways to choose are obstructed
   */
  public Either<Obstruction, Derivation<O, M>> parallelStep(
      SpanRule<O, M> rule, O data, Matches<M> matches) {
    return parallelStep(rule, data, matches.toSeq(), Option.none());
  }

  /** One {@link #parallelStep} over all the matches, whose choices are drawn. */
  public Either<Obstruction, Derivation<O, M>> randomParallelStep(
      SpanRule<O, M> rule, O data, RandomGenerator random) {
    return parallelStep(rule, data, matches(rule, data).toSeq(), Option.some(random));
  }

  private Either<Obstruction, Derivation<O, M>> parallelStep(
      SpanRule<O, M> rule, O data, Seq<M> matches, Option<RandomGenerator> random) {
    return rule.inner().exists(InnerRule::hasChoice)
        ? ChoiceSearch.step(this, rule, data, matches, random)
        : inParallel(
            rule,
            data,
            rule.inner().isEmpty()
                ? matches.map(Occurrence::of)
                : matches.flatMap(match -> occurrences(rule, match)));
  }

  /** One parallel step over some occurrences. */
  public Either<Obstruction, Derivation<O, M>> inParallel(
      SpanRule<O, M> rule, O data, Seq<Occurrence<M>> occurrences) {
    return parallelCopies(rule, data, occurrences)
        .flatMap(
            copies ->
                semanticsOf(rule)
                    .deriveInParallel(copies.category(), copies.span(), copies.match()));
  }

  Either<Obstruction, RuleSchema.Instance<O, M>> parallelCopies(
      SpanRule<O, M> rule, O data, Seq<Occurrence<M>> occurrences) {
    return rule.settling()
        .map(
            schema ->
                schema.settled(
                    data, occurrences, Engine.deleting(semanticsOf(rule)), /* isParallel= */ true))
        .getOrElse(() -> rule.at(category, data, occurrences));
  }

  /** A run of a strategy from seed 0, with no limit and no observer yet. */
  public Run<O, M> running(Strategy<O, M> strategy) {
    return Run.of(this, strategy);
  }

  /**
   * Follows a strategy from seed 0.
   *
   * @return the last object, or none if the strategy fails; {@link #running} tells why
   * @throws dev.poim.category.LimitExceededException if a {@link Strategy#repeat} goes beyond its
   *     limit
   */
  public Option<O> run(Strategy<O, M> strategy, O data) {
    return running(strategy).from(data).result();
  }

  /**
   * Follows a strategy. The same seed gives the same run.
   *
   * @param observer sees each step as it is taken, also in a branch that fails later
   */
  public Option<O> run(
      Strategy<O, M> strategy, O data, long seed, Consumer<? super Derivation<O, M>> observer) {
    return running(strategy)
        .withSeed(seed)
        .observedBy((rule, step) -> observer.accept(step))
        .from(data)
        .result();
  }
}
