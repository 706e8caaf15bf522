package dev.poim.rules.saturation;

import dev.poim.category.Condition;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushout;
import dev.poim.category.Saturable;
import dev.poim.rules.Rule;
import io.vavr.control.Either;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a chase. */
final class Rounds<O, M> {
  private final Chase<O, M> chase;
  private final Saturable<O, M> category;
  private final List<Turn> turns;

  /**
   * The rules that are closed before one makes elements, since they may make its conclusion true.
   * There are none if a rule negates, for then the order of the turns is part of the meaning.
   */
  private final List<Turn> sparing;

  /** From the data to the current object. */
  private M whole;

  private int count;

  /** A rule, with the growth since it last looked. */
  private final class Turn {
    final Rule<O, M> rule;
    final boolean makesElements;
    final boolean isIncremental;
    @Nullable M unseen;

    Turn(Rule<O, M> rule) {
      M l = rule.cospan().left();
      Pushout<O, M> twice = category.pushout(l, l).getOrNull();
      this.rule = rule;
      // An arrow is epi, so adds no element of its own, when its two copies of K coincide.
      this.makesElements = twice == null || !twice.first().equals(twice.second());
      this.isIncremental = neverTurns(rule.condition(), true);
    }
  }

  Rounds(Chase<O, M> chase, O data) {
    this.chase = chase;
    this.category = chase.category;
    this.whole = category.identity(data);
    this.turns = chase.rules.map(Turn::new).toJavaList();
    boolean negates = chase.rules.exists(rule -> !neverTurns(rule.condition(), false));
    this.sparing = turns.stream().filter(turn -> !turn.makesElements && !negates).toList();
  }

  /** Is it certain that growth never gives the condition this truth value at an old match? */
  private static <M> boolean neverTurns(Condition<M> condition, boolean value) {
    return condition
        .conjuncts()
        .forAll(
            part ->
                part instanceof Condition.Not<M> not
                    ? neverTurns(not.inner(), !value)
                    : part instanceof Condition.Exists<M> exists
                        ? !value && neverTurns(exists.inner(), false)
                        : !(part instanceof Condition.Test<M> test) || test.isLocal());
  }

  int count() {
    return count;
  }

  /**
   * Tells the observer of each turn that changed something, and returns the arrow from the data to
   * the result.
   */
  Either<Obstruction, M> run(BiConsumer<Rule<O, M>, M> observer) {
    for (boolean changed = true; changed; count += changed ? 1 : 0) {
      changed = false;
      for (Turn turn : turns) {
        Either<Obstruction, Boolean> early =
            turn.makesElements ? closeUnder(sparing, observer) : Either.right(false);
        Either<Obstruction, Boolean> own = early.flatMap(any -> take(turn, observer));
        if (own.isLeft()) {
          return Either.left(own.getLeft());
        }
        changed |= early.get() || own.get();
      }
    }
    return Either.right(whole);
  }

  private Either<Obstruction, Boolean> closeUnder(
      List<Turn> some, BiConsumer<Rule<O, M>, M> observer) {
    boolean changed = false;
    for (int next = 0, idle = 0; idle < some.size(); next = (next + 1) % some.size()) {
      Either<Obstruction, Boolean> taken = take(some.get(next), observer);
      if (taken.isLeft()) {
        return taken;
      }
      changed |= taken.get();
      idle = taken.get() ? 0 : idle + 1;
    }
    return Either.right(changed);
  }

  /** Tells whether the turn has changed something. */
  private Either<Obstruction, Boolean> take(Turn turn, BiConsumer<Rule<O, M>, M> observer) {
    Either<Obstruction, M> fired = fire(turn);
    if (fired.isLeft()) {
      return Either.left(
          new Obstruction(
              fired
                  .getLeft()
                  .conflicts()
                  .map(
                      conflict ->
                          new Obstruction.Conflict(
                              turn.rule.name() + ": " + conflict.reason(), conflict.elements()))));
    }
    M growth = fired.get();
    if (category.size(category.source(growth)) == category.size(category.target(growth))
        && category.isEmbedding(growth)) {
      return Either.right(false);
    }
    if (count == chase.maxRounds) {
      throw new LimitExceededException(
          "%s still fires after the limit of %d rounds".formatted(turn.rule.name(), count));
    }
    observer.accept(turn.rule, growth);
    advance(growth);
    return Either.right(true);
  }

  private void advance(M growth) {
    whole = category.andThen(whole, growth);
    for (Turn turn : turns) {
      turn.unseen = turn.unseen == null ? null : category.andThen(turn.unseen, growth);
    }
  }

  private Either<Obstruction, M> fire(Turn turn) {
    Rule<O, M> rule = turn.rule;
    O current = category.target(whole);
    M l = rule.cospan().left();
    Condition<M> condition =
        turn.makesElements ? rule.condition().and(Condition.absent(l)) : rule.condition();
    Matches<M> matches =
        turn.unseen != null && turn.isIncremental
            ? category.newMatches(rule.pattern(), turn.unseen, condition)
            : category.matches(rule.pattern(), current, condition);
    turn.unseen = category.identity(current);
    return turn.makesElements
        ? oneByOne(rule, matches, current)
        : category.pushoutAll(l, current, matches).peek(growth -> checkSize(rule, growth));
  }

  private Either<Obstruction, M> oneByOne(Rule<O, M> rule, Matches<M> matches, O current) {
    M l = rule.cospan().left();
    M growth = category.identity(current);
    for (M found : matches) {
      M match = category.andThen(found, growth);
      if (category.extensions(l, match).isEmpty()) {
        Either<Obstruction, Pushout<O, M>> glued = category.pushout(l, match);
        if (glued.isLeft()) {
          return Either.left(glued.getLeft());
        }
        growth = category.andThen(growth, glued.get().second());
        checkSize(rule, growth);
      }
    }
    return Either.right(growth);
  }

  private void checkSize(Rule<O, M> rule, M growth) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    long size = category.size(category.target(growth));
    if (size > chase.maxSize && size > category.size(category.source(growth))) {
      throw new LimitExceededException(
          "%s takes the graph beyond the limit of %d facts".formatted(rule.name(), chase.maxSize));
    }
  }
}
