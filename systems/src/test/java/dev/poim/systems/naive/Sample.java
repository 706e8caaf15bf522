package dev.poim.systems.naive;

import dev.poim.rules.rewriting.Semantics;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.naive.Syntax.Rule;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** A random system, both as a tree and as the product reads it. */
record Sample(Seq<Rule> rules, NaiveGraph start, int padding) {
  /** {@code -Dpoim.effort=N} takes N times as many, and {@code -Dpoim.seed=N} other ones. */
  private static final int EFFORT = Integer.getInteger("poim.effort", 1);

  private static final long FIRST_SEED = Long.getLong("poim.seed", 0);

  /** Each of its rules has a match. */
  static Sample of(long seed, Semantics semantics, int padding, RandomSystems.Kind... kinds) {
    RandomSystems random = new RandomSystems(seed, padding > 0);
    NaiveGraph start = random.graph();
    Function<Integer, Rule> rule =
        index ->
            Stream.continually(() -> random.rule("r" + index, semantics, kinds[index]))
                .take(20)
                .find(
                    one ->
                        !new NaiveMatcher(start)
                            .extensions(NaiveMatcher.Match.EMPTY, one.body().match())
                            .isEmpty())
                .getOrElseThrow(Copy.TooMany::new);
    return new Sample(Vector.range(0, kinds.length).map(rule), start, padding);
  }

  /** Checks samples until so many have been fit for the check. */
  static void check(int count, LongFunction<Sample> samples, Predicate<Sample> check) {
    for (long seed = FIRST_SEED, done = 0; done < (long) count * EFFORT; seed++) {
      Sample sample = null;
      try {
        sample = samples.apply(seed);
        done += check.test(sample) ? 1 : 0;
      } catch (Copy.TooMany unfit) {
        // The naive evaluator lists everything.
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("seed %d:%n%s%n%s".formatted(seed, sample, failure), failure);
      }
    }
  }

  RewritingSystem system(String programs) {
    return RewritingSystem.parse(text(Padding.of(padding)) + programs);
  }

  private String text(String moreFacts) {
    return rules.head().model()
        + rules.mkString()
        + "graph start { %s %s }\n".formatted(start, moreFacts);
  }

  Rule rule(String name) {
    return rules.find(rule -> rule.name().equals(name)).get();
  }

  @Override
  public String toString() {
    return text("");
  }
}
