package dev.poim.structures;

import dev.poim.category.Condition;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * A value that is computed from a match. An engine can look inside it, and so knows what it reads.
 */
public sealed interface Expression<A> {
  /** The value at a match of the pattern, by the definition. */
  A at(Homomorphism<A> match);

  /**
   * Where the match sends an element.
   *
   * @param element of the pattern
   */
  record ImageOf<A>(A element) implements Expression<A> {
    @Override
    public A at(Homomorphism<A> match) {
      return match.apply(element);
    }
  }

  /**
   * A function of other values; of none, a constant.
   *
   * @param arguments what it is applied to
   * @param function gives one answer for one list, and may be called from several threads
   */
  record Call<A>(Seq<Expression<A>> arguments, Function<List<A>, A> function)
      implements Expression<A> {
    @Override
    public A at(Homomorphism<A> match) {
      return function.apply(arguments.map(argument -> argument.at(match)).asJava());
    }
  }

  /**
   * The number of ways to extend the match.
   *
   * @param extension from the pattern to a larger one
   * @param condition on matches of the larger pattern
   * @param spelling makes a value of the number
   */
  record Count<A>(
      Homomorphism<A> extension, Condition<Homomorphism<A>> condition, LongFunction<A> spelling)
      implements Expression<A> {
    @Override
    public A at(Homomorphism<A> match) {
      return spelling.apply(
          JoinMatches.extending(match.members(), extension, match, condition).count());
    }
  }

  /**
   * A function of the values that a term has at all the extensions of the match, such as their sum.
   *
   * @param extension from the pattern to a larger one
   * @param condition on matches of the larger pattern
   * @param term over the larger pattern
   * @param function must not depend on the order of the list
   */
  record Aggregate<A>(
      Homomorphism<A> extension,
      Condition<Homomorphism<A>> condition,
      Expression<A> term,
      Function<List<A>, A> function)
      implements Expression<A> {
    @Override
    public A at(Homomorphism<A> match) {
      return function.apply(
          JoinMatches.extending(match.members(), extension, match, condition)
              .toSeq()
              .map(term::at)
              .asJava());
    }
  }

  /**
   * Any function of the whole match.
   *
   * @param function gives one answer for one match
   */
  record OfMatch<A>(Function<Homomorphism<A>, A> function) implements Expression<A> {
    @Override
    public A at(Homomorphism<A> match) {
      return function.apply(match);
    }
  }
}
