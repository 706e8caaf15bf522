package dev.poim.systems.naive;

import static dev.poim.rules.rewriting.Semantics.DPO;
import static dev.poim.systems.naive.RandomSystems.Kind.LAST;
import static dev.poim.systems.naive.RandomSystems.Kind.PLAIN;
import static dev.poim.systems.naive.RandomSystems.Kind.POSITIVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.Closure;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.naive.Syntax.Body;
import dev.poim.systems.naive.Syntax.Inner;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;

/** {@code saturate} against the naive chase. The rules that should come last are given first. */
class NaiveSaturationTest {
  /** Conclusions are added in batches, and the relations that are only read are packed. */
  private static final int PADDED = 1100;

  private static Option<Closure<Element, Structure<Element>>> saturate(Sample sample) {
    RewritingSystem system = sample.system("");
    return system
        .chase(system.start())
        .withMaxSize(system.start().size() + 300)
        .result(system.start().structure())
        .toOption();
  }

  /** Which option a chase takes is left open. */
  private static boolean chooses(Body body) {
    return body.inner().exists(Inner::holdsChoice);
  }

  private static boolean isOrderFree(Seq<Syntax.Rule> rules) {
    return !rules.exists(rule -> chooses(rule.body()));
  }

  /** The fences of the padding are negations, which a merge may upset too. */
  private static boolean tellsApart(Sample sample) {
    return sample.rules().exists(rule -> rule.toString().matches("(?s).*(!= x|injective).*"))
        || (sample.padding() > 0
            && sample.rules().exists(rule -> rule.toString().matches("(?s).*( p\\(|merge).*")));
  }

  @Test
  void aNegationOrACountSeesTheClosureOfAllOtherRulesUnlessAWarningSaysOtherwise() {
    int[] warned = {0};
    Sample.check(
        200,
        seed -> Sample.of(seed, DPO, seed % 40 == 0 ? PADDED : 0, LAST, PLAIN, PLAIN, PLAIN),
        sample -> {
          Option<NaiveGraph> expected =
              NaiveChase.close(sample.start(), sample.rules().tail())
                  .flatMap(closed -> NaiveChase.close(closed, sample.rules().take(1)));
          var found = saturate(sample);
          if (found.exists(closure -> !closure.warnings().isEmpty())) {
            assertThat(tellsApart(sample)).as("it warns: %s", found.get().warnings()).isTrue();
            warned[0]++;
            return false;
          }
          // The naive chase may tell two elements apart before it merges them.
          if (!isOrderFree(sample.rules()) || (tellsApart(sample) && mergesAny(sample, found))) {
            return false;
          }
          assertThat(found.map(closure -> NaiveGraph.of(closure.result()).canonical()))
              .isEqualTo(expected.map(NaiveGraph::canonical));
          return true;
        });
    assertThat(warned[0]).isPositive();
  }

  private static boolean mergesAny(
      Sample sample, Option<Closure<Element, Structure<Element>>> found) {
    return found.forAll(
        closure -> NaiveGraph.of(closure.result()).names().size() < sample.start().names().size());
  }

  /** It has no padding, which could stand in for the elements that a rule would make. */
  @Test
  void theClosureIsAModelThatMakesElementsOnlyWhereThePlainRulesLeaveAConclusionOpen() {
    int[] spared = {0};
    Sample.check(
        200,
        seed -> Sample.of(seed, DPO, 0, POSITIVE, POSITIVE, PLAIN, PLAIN),
        sample -> {
          Seq<Syntax.Rule> plain =
              sample.rules().reject(rule -> rule.toString().matches("(?s).*(made|fresh).*"));
          Option<NaiveGraph> expected =
              NaiveChase.close(sample.start(), plain.appendAll(sample.rules()));
          Option<NaiveGraph> early =
              NaiveChase.close(sample.start(), plain)
                  .filter(closed -> new NaiveChase(closed).open(sample.rules()).isEmpty());
          boolean isDetermined = isOrderFree(sample.rules()) && !tellsApart(sample);
          Option<NaiveGraph> found;
          try {
            found = saturate(sample).map(closure -> NaiveGraph.of(closure.result()));
          } catch (LimitExceededException endless) {
            assertThat(isDetermined && early.isDefined()).as("it need not diverge").isFalse();
            return false;
          }
          if (found.exists(graph -> graph.facts().size() > 60)) {
            return false;
          }
          found.forEach(
              graph ->
                  assertThat(new NaiveChase(graph).open(sample.rules()))
                      .as("in %s", graph)
                      .isEmpty());
          if (isDetermined) {
            assertThat(found.isDefined()).as("it is consistent").isEqualTo(expected.isDefined());
            early.forEach(
                closed -> assertThat(found.get().canonical()).isEqualTo(closed.canonical()));
            spared[0] +=
                early.isDefined()
                        && new NaiveChase(sample.start())
                            .open(sample.rules().removeAll(plain))
                            .isDefined()
                    ? 1
                    : 0;
          }
          return true;
        });
    assertThat(spared[0]).isPositive();
  }
}
