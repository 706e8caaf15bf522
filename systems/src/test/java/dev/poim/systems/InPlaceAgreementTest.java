package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.poim.category.Rate;
import dev.poim.category.inplace.Steps;
import dev.poim.rules.internal.run.Engine;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The working graph against the diagrams, on rules with conditions, merges, clones and inner rules.
 */
class InPlaceAgreementTest {
  private static final int RULES = Integer.getInteger("poim.tries", 60);

  private static Seq<Structure<Element>> byDefinition(SystemRule rule, Structure<Element> data) {
    var rewriter = rule.rewriter();
    return rewriter
        .matches(rule.spanRule(), data)
        .toSeq()
        .flatMap(match -> Iterables.limit(rewriter.occurrences(rule.spanRule(), match), 100))
        .flatMap(occurrence -> rewriter.stepAt(rule.spanRule(), occurrence))
        .map(Derivation::result);
  }

  private static boolean isSmall(SystemRule rule, Structure<Element> data) {
    var rewriter = rule.rewriter();
    return data.size() < 40
        && rewriter
                .matches(rule.spanRule(), data)
                .toSeq()
                .flatMap(match -> Iterables.limit(rewriter.occurrences(rule.spanRule(), match), 30))
                .size()
            < 30;
  }

  private static void forRandomRules(
      Semantics semantics, int count, BiConsumer<RewritingSystem, RandomRules> check) {
    for (long seed = semantics.name().hashCode(), done = 0; done < count; seed++) {
      RandomRules random = new RandomRules(seed);
      String text = random.rule(semantics);
      for (RewritingSystem system :
          Try.of(() -> Systems.parse(text))
              .onFailure(
                  refused -> assertThat(refused).as(text).isInstanceOf(InputException.class))) {
        done++;
        Try.run(() -> check.accept(system, random))
            .onFailure(
                failure -> {
                  throw new AssertionError(text, failure);
                });
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theStepsAreThoseOfTheDefinition(Semantics semantics) {
    forRandomRules(
        semantics,
        RULES,
        (system, random) -> {
          SystemRule rule = system.rule("r");
          var category = system.models().get(0).category();
          Function<Structure<Element>, Structure<Element>> canonical =
              graph -> category.canonicalForm(graph).forward().target();
          var engine =
              new Engine<>(
                  rule.rewriter(),
                  system.parseGraph(random.graph(3, 9)).structure(),
                  Option.none());
          var steps = engine.steps(rule.spanRule());
          for (int round = 0; round < 2 && isSmall(rule, engine.workspace().current()); round++) {
            var data = engine.workspace().current();
            List<Structure<Element>> found = new ArrayList<>();
            steps.forEach(() -> found.add(canonical.apply(engine.workspace().current())));
            assertThat(found)
                .as("on %s", data)
                .containsExactlyInAnyOrderElementsOf(byDefinition(rule, data).map(canonical));
            assertThat(engine.workspace().current()).isEqualTo(data);
            assertThat(steps.takeRandom(new Random(round)))
                .as("on %s", data)
                .isNotEqualTo(found.isEmpty());
            assertThat(found.isEmpty() ? List.of(canonical.apply(data)) : found)
                .contains(canonical.apply(engine.workspace().current()));
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void anObserverGetsWholeDiagramsThatJoinUpEvenAfterTheRun(Semantics semantics) {
    forRandomRules(
        semantics,
        RULES / 2,
        (system, random) -> {
          SystemRule rule = system.rule("r");
          var category = rule.rewriter().category();
          var data = system.parseGraph(random.graph(3, 7)).structure();
          if (!isSmall(rule, data)) {
            return;
          }
          List<Derivation<Structure<Element>, Homomorphism<Element>>> steps = new ArrayList<>();
          var strategy =
              Strategy.parallel(rule.spanRule())
                  .times(1)
                  .then(Strategy.once(rule.spanRule()).times(1));
          var last = rule.rewriter().run(strategy, data, 1, steps::add).get();
          assertThat(rule.rewriter().run(strategy, data).get()).isEqualTo(last);
          for (var step : steps) {
            assertThat(step.data()).isEqualTo(data);
            assertThat(category.andThen(step.rule().left(), step.m()))
                .isEqualTo(category.andThen(step.k(), step.d()));
            assertThat(category.andThen(step.rule().right(), step.n()))
                .isEqualTo(category.andThen(step.k(), step.h()));
            assertThat(step.pushout().mediate(step.n(), step.h()))
                .isEqualTo(category.identity(step.result()));
            assertThat(step.n().source().facts())
                .allMatch(fact -> step.result().contains(step.n().applyToFact(fact)));
            data = step.result();
          }
          assertThat(data).isEqualTo(last);
        });
  }

  /**
   * The graph is large enough for the matches to be kept, and is changed by another rule in
   * between.
   */
  @ParameterizedTest
  @EnumSource
  void aKeptRuleAppliesExactlyWhileAFreshSearchFindsAStep(Semantics semantics) {
    forRandomRules(
        semantics,
        RULES / 6,
        (system, random) -> {
          SystemRule rule = system.rule("r");
          var engine =
              new Engine<>(
                  rule.rewriter(),
                  system.parseGraph(random.graph(9, 16)).structure(),
                  Option.none());
          var stirring =
              Systems.parse(
                      """
          rule a { match { N(x) } create { a(x) } } rule b { match { N(x) N(y) } create { e(x, y) b(y) } } rule c { match { a(x) } delete { a(x) } }
          rule d { match { e(x, y) } delete { e(x, y) } } rule f { match { w(x, n) } delete { w(x, n) } } rule g { match { b(x) } delete { b(x) } }
          rule h { match { E(k, x, y) } delete { E(k) } create { e(x, y) } } rule i { match { e(x, y) } delete { e(x, y) } create { E(k, y, x) } }
          """)
                  .rules();
          var steps = engine.steps(rule.spanRule());
          Random draws = new Random(1);
          for (int round = 0; round < 40; round++) {
            engine.steps(stirring.get(draws.nextInt(stirring.size())).spanRule()).takeRandom(draws);
            var fresh = engine.rated(rule.spanRule(), new Rate.Constant<>(1));
            for (Predicate<Steps<Structure<Element>, Homomorphism<Element>>> use :
                List.<Predicate<Steps<Structure<Element>, Homomorphism<Element>>>>of(
                    Steps::hasMatch, Steps::takeAny, some -> some.takeRandom(draws))) {
              engine.workspace().begin();
              boolean expected = use.test(fresh);
              engine.workspace().rollback();
              engine.workspace().begin();
              assertThat(use.test(steps)).isEqualTo(expected);
              engine.workspace().rollback();
            }
          }
        });
  }
}
