package dev.poim.rules.saturation;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.category.Saturable;
import dev.poim.rules.Rule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/**
 * Closes an object under POIM rules: each round glues in K wherever L matches, until nothing
 * changes. A rule looks only at the matches that are new since its last turn. One that makes new
 * elements fires only where its K is not there yet, one match at a time. It is immutable.
 *
 * <p>A negative condition is judged when its rule's turn comes, and nothing is taken back. So with
 * such conditions the result may depend on the order of the rules.
 */
public final class Chase<O, M> {
  private static final int DEFAULT_ROUNDS = 10_000;
  private static final long DEFAULT_SIZE = 100_000_000;

  final Saturable<O, M> category;
  final Seq<Rule<O, M>> rules;
  final int maxRounds;
  final long maxSize;

  private Chase(Saturable<O, M> category, Seq<Rule<O, M>> rules, int maxRounds, long maxSize) {
    checkArgument(maxRounds >= 0 && maxSize >= 0, "a limit cannot be negative");
    this.category = category;
    this.rules = rules;
    this.maxRounds = maxRounds;
    this.maxSize = maxSize;
  }

  /** The chase of some rules, limited to 10,000 rounds and 100 million facts. */
  public static <O, M> Chase<O, M> of(Saturable<O, M> category, Iterable<Rule<O, M>> rules) {
    return new Chase<>(category, Vector.ofAll(rules), DEFAULT_ROUNDS, DEFAULT_SIZE);
  }

  /** Allows this many rounds that change something. */
  public Chase<O, M> withMaxRounds(int rounds) {
    return new Chase<>(category, rules, rounds, maxSize);
  }

  /** Allows the object to grow to this many facts. */
  public Chase<O, M> withMaxSize(long facts) {
    return new Chase<>(category, rules, maxRounds, facts);
  }

  /**
   * Saturates an object.
   *
   * @throws ObstructedException if a rule's pushout does not exist
   * @throws dev.poim.category.LimitExceededException naming the limit and the rule that went beyond
   *     it
   */
  public Saturation<O, M> run(O data) {
    return result(data).getOrElseThrow(ObstructedException::new);
  }

  /** The same, with an obstruction as a value. */
  public Either<Obstruction, Saturation<O, M>> result(O data) {
    Rounds<O, M> rounds = new Rounds<>(this, data);
    return rounds
        .run((rule, growth) -> {})
        .map(embedding -> new Saturation<>(this, embedding, rounds.count()));
  }
}
