package dev.poim.laws;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.poim.category.Category;
import dev.poim.category.Evaluator;
import dev.poim.category.PoimCategory;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import java.util.Map;

/**
 * The laws of every capability that a category implements. Each is tried on seeded random diagrams
 * and judged by brute force over {@link Samples#morphisms}. It works under any test framework.
 */
public final class Laws<O, M> {
  private static final int DEFAULT_TRIES = 200;
  private static final long DEFAULT_SEED = 1910_07519L;

  private final Category<O, M> category;
  private final Samples<O, M> samples;
  private final Map<String, Evaluator<O, M>> calculi;
  private final CounterexampleSearch search;

  private Laws(
      Category<O, M> category,
      Samples<O, M> samples,
      Map<String, Evaluator<O, M>> calculi,
      CounterexampleSearch search) {
    this.category = category;
    this.samples = samples;
    this.calculi = calculi;
    this.search = search;
  }

  /** The laws of {@code category}, each to be tried 200 times from a fixed seed. */
  public static <O, M> Laws<O, M> of(Category<O, M> category, Samples<O, M> samples) {
    return new Laws<>(
        category, samples, Map.of(), new CounterexampleSearch(DEFAULT_TRIES, DEFAULT_SEED));
  }

  /**
   * Adds the law that these calculi, by name, agree up to isomorphism. {@code
   * Poim.in(category).calculi()} gives the paper's.
   *
   * @throws IllegalArgumentException if there are fewer than two, or the category cannot run them
   */
  public Laws<O, M> withCalculi(Map<String, Evaluator<O, M>> calculi) {
    checkArgument(calculi.size() > 1, "agreement needs two calculi or more");
    checkArgument(category instanceof PoimCategory<O, M>, "the calculi need a PoimCategory");
    return new Laws<>(category, samples, ImmutableMap.copyOf(calculi), search);
  }

  /** Tries each law on this many diagrams, at least one. */
  public Laws<O, M> withTries(int tries) {
    checkArgument(tries > 0, "tries must be positive");
    return new Laws<>(category, samples, calculi, new CounterexampleSearch(tries, search.seed()));
  }

  /** Draws other diagrams. */
  public Laws<O, M> withSeed(long seed) {
    return new Laws<>(category, samples, calculi, new CounterexampleSearch(search.tries(), seed));
  }

  /** Each law by itself, to report them one by one. */
  public Seq<Law> all() {
    return Equations.of(category, calculi)
        .map(
            equation ->
                new Law(
                    equation.name(),
                    search,
                    choices -> new Trial<>(category, samples, choices).run(equation)));
  }

  /**
   * Checks every law.
   *
   * @throws AssertionError with a small counterexample to the first law that fails
   */
  public void check() {
    all().forEach(Law::check);
  }
}
