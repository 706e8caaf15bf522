package dev.poim.rules.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Streams;
import dev.poim.category.Cospan;
import dev.poim.category.ObstructedException;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pushout;
import dev.poim.category.Saturable;
import dev.poim.rules.Rule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whether one query's result is always entailed by another's, which is to say that it maps into it.
 * As for conjunctive queries (Chandra and Merlin, 1977), one graph decides: the first pattern, with
 * its variables frozen.
 *
 * <pre>
 *   L1 --l1--&gt; K1 &lt;--r1-- R1
 *   ‖          |w         |
 *   L1 --g---&gt; D &lt;--h---- H       the second query, run on L1
 * </pre>
 *
 * @param data L1. If there is no witness, it is a counterexample once each of its movable elements
 *     is taken for a constant of its own
 * @param rewritten g
 * @param result h
 * @param witness w, if there is one that sends R1 into H
 */
public record Containment<O, M>(O data, M rewritten, M result, Option<M> witness) {
  /** Is the first result always entailed by the second? */
  public boolean holds() {
    return witness.isDefined();
  }

  /**
   * Decides it for a rule and a union of rules. It is NP-complete in the size of the rules.
   *
   * @throws IllegalArgumentException if a rule has a condition
   * @throws ObstructedException if the others have no result on the first pattern, which cannot
   *     happen to basic construct queries
   */
  public static <O, M> Containment<O, M> of(
      PoimCategory<O, M> category, Rule<O, M> rule, Iterable<Rule<O, M>> others) {
    checkBasic(rule);
    O data = rule.pattern();
    M g = category.identity(data);
    Seq<M> results = Vector.empty();
    for (Rule<O, M> other : others) {
      checkBasic(other);
      for (M match : category.matches(other.pattern(), data)) {
        Pushout<O, M> square =
            category
                .pushout(other.cospan().left(), category.andThen(match, g))
                .getOrElseThrow(ObstructedException::new);
        g = category.andThen(g, square.second());
        results =
            results
                .map(earlier -> category.andThen(earlier, square.second()))
                .append(category.andThen(other.cospan().right(), square.first()));
      }
      results = Vector.of(Setting.union(category, category.target(g), results));
    }
    M h = Setting.union(category, category.target(g), results);
    return new Containment<>(
        data,
        g,
        h,
        Option.ofOptional(
            Streams.stream(category.extensions(rule.cospan().left(), g))
                .filter(
                    w ->
                        category
                            .corestrict(category.andThen(rule.cospan().right(), w), h)
                            .isDefined())
                .findFirst()));
  }

  /** Decides it for two rules. */
  public static <O, M> Containment<O, M> of(
      PoimCategory<O, M> category, Rule<O, M> rule, Rule<O, M> other) {
    return of(category, rule, List.of(other));
  }

  private static void checkBasic(Rule<?, ?> rule) {
    checkArgument(
        rule.condition().conjuncts().isEmpty(),
        "%s has a condition; containment is decided for basic rules",
        rule.name());
  }

  /**
   * An equivalent rule from which no fact of the template or the pattern can be left out. It costs
   * two containments for each fact.
   *
   * @throws IllegalArgumentException if the rule has a condition
   */
  public static <O, M> Rule<O, M> minimise(Saturable<O, M> category, Rule<O, M> rule) {
    checkBasic(rule);
    Cospan<O, M> cospan = rule.cospan();
    return Stream.concat(
            smaller(category, cospan.right())
                .map(right -> restricted(category, cospan.left(), right)),
            smaller(category, cospan.left())
                .map(left -> restricted(category, left, cospan.right())))
        .filter(less -> of(category, rule, less).holds() && of(category, less, rule).holds())
        .findFirst()
        .map(less -> minimise(category, less.named(rule.name())))
        .orElse(rule);
  }

  /** An arrow, restricted in each way to its source without one fact and what needs that. */
  private static <O, M> Stream<M> smaller(Saturable<O, M> category, M arrow) {
    O whole = category.source(arrow);
    Seq<M> facts = category.facts(whole);
    return facts
        .reverse()
        .toJavaStream()
        .map(left -> facts.filter(fact -> category.corestrict(left, fact).isEmpty()))
        .map(rest -> category.andThen(Setting.union(category, whole, rest), arrow));
  }

  private static <O, M> Rule<O, M> restricted(Saturable<O, M> category, M left, M right) {
    M used = Setting.union(category, category.target(left), Vector.of(left, right));
    return Rule.of(
        category, category.corestrict(left, used).get(), category.corestrict(right, used).get());
  }
}
