package dev.poim.rules.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.rules.internal.run.Alternatives;
import dev.poim.rules.internal.run.Statement;
import dev.poim.rules.internal.run.Statement.Pick;
import dev.poim.rules.internal.run.Statement.Until;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.function.Function;

/**
 * Says which rule to apply where, and what to do next. A strategy gives a new object, or fails and
 * changes nothing; {@link Rewriter#run} follows it. It is immutable.
 */
public final class Strategy<O, M> {
  final Statement<O, M> statement;

  private Strategy(Statement<O, M> statement) {
    this.statement = statement;
  }

  /** One step, at a match where the rule applies. It fails if there is none. */
  public static <O, M> Strategy<O, M> once(SpanRule<O, M> rule) {
    return new Strategy<>(new Statement.Apply<>(rule, Pick.ANY));
  }

  /**
   * One step, at a match that the run's seed decides. All those where the rule applies have the
   * same chance.
   */
  public static <O, M> Strategy<O, M> random(SpanRule<O, M> rule) {
    return new Strategy<>(new Statement.Apply<>(rule, Pick.RANDOM));
  }

  /**
   * One {@link Rewriter#parallelStep}. It fails if there is no match, or the step is obstructed.
   */
  public static <O, M> Strategy<O, M> parallel(SpanRule<O, M> rule) {
    return new Strategy<>(new Statement.Apply<>(rule, Pick.ALL));
  }

  /** The same as {@link #parallel}, but the run's seed decides the choices of the inner rules. */
  public static <O, M> Strategy<O, M> randomParallel(SpanRule<O, M> rule) {
    return new Strategy<>(new Statement.Apply<>(rule, Pick.ALL_RANDOM));
  }

  /**
   * One step that is a function of the whole object, such as a chase. An observer does not see it.
   */
  public static <O, M> Strategy<O, M> transform(
      String name, Function<O, Either<Obstruction, O>> function) {
    return new Strategy<>(new Statement.Transform<>(name, function));
  }

  /**
   * The same with any number of results. A run takes the first, and an {@link Explorer} each. It
   * fails if there is none.
   */
  public static <O, M> Strategy<O, M> anyResult(
      String name, Function<O, ? extends Iterable<O>> results) {
    return transform(name, new Alternatives<>(results));
  }

  /** Does nothing, and succeeds. */
  public static <O, M> Strategy<O, M> skip() {
    return new Strategy<>(Statement.Sequence.empty());
  }

  /** The first of some strategies that does not fail, in an order that the run's seed decides. */
  public static <O, M> Strategy<O, M> randomChoice(Iterable<Strategy<O, M>> strategies) {
    return new Strategy<>(
        Statement.Choice.of(
            Vector.ofAll(strategies).map(option -> option.statement), /* isRandom= */ true));
  }

  /**
   * One strategy where a rule's pattern has a match that satisfies its condition, and else another.
   */
  public static <O, M> Strategy<O, M> ifMatches(
      SpanRule<O, M> pattern, Strategy<O, M> matched, Strategy<O, M> unmatched) {
    return new Strategy<>(new Statement.Branch<>(pattern, matched.statement, unmatched.statement));
  }

  /** This, then the next. It fails if either does. */
  public Strategy<O, M> then(Strategy<O, M> next) {
    Statement.Sequence<O, M> first =
        statement instanceof Statement.Sequence<O, M> sequence
            ? sequence
            : Statement.Sequence.<O, M>empty().then(statement);
    return new Strategy<>(first.then(next.statement));
  }

  /** This or, if it fails, the other from the same start. */
  public Strategy<O, M> orElse(Strategy<O, M> other) {
    Seq<Statement<O, M>> options =
        statement instanceof Statement.Choice<O, M> choice && !choice.isRandom()
            ? Vector.ofAll(choice.options())
            : Vector.of(statement);
    return new Strategy<>(
        Statement.Choice.of(options.append(other.statement), /* isRandom= */ false));
  }

  /** This, a number of times or until it fails. It never fails itself. */
  public Strategy<O, M> times(long count) {
    return loop(count, Until.COUNT_OR_FAILURE);
  }

  /** This, exactly a number of times. It fails if one of them does. */
  public Strategy<O, M> exactly(long count) {
    return loop(count, Until.COUNT);
  }

  /**
   * This, until it fails. To succeed more than {@code limit} times is a {@link
   * LimitExceededException}.
   */
  public Strategy<O, M> repeat(long limit) {
    return loop(limit, Until.FAILURE);
  }

  /** This, while a rule's pattern has a match. It fails if one of the rounds does. */
  public Strategy<O, M> whileMatches(SpanRule<O, M> pattern) {
    return new Strategy<>(new Statement.While<>(pattern, true, statement));
  }

  /** This, until a rule's pattern has a match. It fails if one of the rounds does. */
  public Strategy<O, M> untilMatches(SpanRule<O, M> pattern) {
    return new Strategy<>(new Statement.While<>(pattern, false, statement));
  }

  /** The same strategy, with a place, such as a file and a line, for a failure in it to name. */
  public Strategy<O, M> at(String place) {
    return new Strategy<>(new Statement.Placed<>(place, statement));
  }

  private Strategy<O, M> loop(long count, Until until) {
    checkArgument(count >= 0, "a strategy cannot run %s times", count);
    return new Strategy<>(new Statement.Loop<>(statement, count, until));
  }
}
