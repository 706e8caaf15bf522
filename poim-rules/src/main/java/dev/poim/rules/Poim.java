package dev.poim.rules;

import com.google.common.collect.ImmutableMap;
import dev.poim.category.Evaluator;
import dev.poim.category.Matches;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import io.vavr.control.Either;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/**
 * Runs rules as queries in one category. It holds no state but the category.
 *
 * <p>Every calculus takes time near-linear in the number of matches, where the category's
 * constructions are near-linear in what they build.
 */
public final class Poim<O, M> {
  private final PoimCategory<O, M> category;

  private Poim(PoimCategory<O, M> category) {
    this.category = category;
  }

  /** The calculi of {@code category}. */
  public static <O, M> Poim<O, M> in(PoimCategory<O, M> category) {
    return new Poim<>(category);
  }

  /** The matches of the rule's pattern in {@code data} that satisfy its condition. */
  public Matches<M> matches(Rule<O, M> rule, O data) {
    return category.matches(rule.pattern(), data, rule.condition());
  }

  /**
   * The query result H, by the direct calculus.
   *
   * @throws ObstructedException if the pushout does not exist, which cannot happen to a basic
   *     construct query
   */
  public O run(Rule<O, M> rule, O data) {
    return result(rule, data, Calculus.DIRECT).getOrElseThrow(ObstructedException::new);
  }

  /** The query result H, by the given calculus. */
  public Either<Obstruction, O> result(Rule<O, M> rule, O data, Calculus calculus) {
    return evaluator(calculus).evaluate(rule.cospan(), data, matches(rule, data));
  }

  /** The POIM transformation of a single match. */
  public Either<Obstruction, Step<O, M>> step(Rule<O, M> rule, M match) {
    return Step.of(category, rule.cospan(), match);
  }

  /** The whole derivation of the high-level calculus. */
  public Either<Obstruction, HighLevel<O, M>> highLevel(Rule<O, M> rule, O data) {
    return HighLevel.derive(category, rule.cospan(), data, matches(rule, data).toSeq());
  }

  /** The whole derivation of the low-level calculus. */
  public Either<Obstruction, LowLevel<O, M>> lowLevel(Rule<O, M> rule, O data) {
    return new LocalCalculus<>(category, rule.cospan(), data).derive(matches(rule, data).toSeq());
  }

  /** A calculus as a function, to run it on matches of your choice. */
  @SuppressWarnings("unchecked") // A category has one object type and one morphism type.
  public Evaluator<O, M> evaluator(Calculus calculus) {
    return switch (calculus) {
      case DIRECT ->
          category instanceof Evaluator<?, ?> direct
              ? (Evaluator<O, M>) direct
              : evaluator(Calculus.HIGH);
      case HIGH ->
          (rule, data, matches) ->
              HighLevel.derive(category, rule, data, matches.toSeq()).map(HighLevel::result);
      case LOW ->
          (rule, data, matches) -> new LocalCalculus<>(category, rule, data).result(matches);
    };
  }

  /** The three calculi by name, for {@code Laws.withCalculi}. */
  public Map<String, Evaluator<O, M>> calculi() {
    return Arrays.stream(Calculus.values())
        .collect(
            ImmutableMap.toImmutableMap(
                calculus -> calculus.name().toLowerCase(Locale.ROOT), this::evaluator));
  }
}
