package dev.poim.systems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.poim.rules.internal.run.Engine;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UniformChoiceTest {
  private static String many(int count, IntFunction<String> fact) {
    return IntStream.range(0, count).mapToObj(fact).collect(joining(" ")) + " ";
  }

  /** Pearson's statistic may be four standard deviations above its mean. */
  private static void assertUniform(int outcomes, IntFunction<Object> draw) {
    int each = 25;
    Multiset<Object> drawn =
        HashMultiset.create(IntStream.range(0, each * outcomes).mapToObj(draw).toList());
    assertThat(drawn.elementSet()).hasSize(outcomes);
    assertThat(
            drawn.entrySet().stream()
                .mapToDouble(entry -> Math.pow(entry.getCount() - each, 2) / each)
                .sum())
        .isLessThan(outcomes - 1 + 4 * Math.sqrt(2.0 * (outcomes - 1)));
  }

  static Stream<Arguments> rules() {
    return Stream.of(
        Arguments.of(
            "match { a(x) } unless { b(x) } create { w(x, 1) }",
            many(300, i -> "a(n" + i + ")" + (i < 40 ? "" : " b(n" + i + ")")),
            40),
        Arguments.of(
            "match { e(x, y) a(y) } create { w(y, 1) }",
            many(57, i -> "e(hub, n%d) a(n%d)".formatted(i, i))
                + many(3, i -> "e(s%d, m%d) a(m%d)".formatted(i, i, i)),
            60),
        Arguments.of(
            "match { a(x) v(x, n) } delete { N(x) } create { w(y, n) }",
            many(
                100, i -> "a(n%d) v(n%d, %d) %s".formatted(i, i, i, i < 35 ? "" : "b(n" + i + ")")),
            35),
        Arguments.of(
            "match { a(x) } one { match { e(x, y) } create { w(y, 1) } }",
            many(38, i -> "e(hub, n" + i + ")") + "e(s, m) e(s, o) a(s) a(hub) a(idle)",
            40));
  }

  private static Object marked(Structure<Element> graph) {
    return graph
        .facts("w")
        .get(0)
        .arguments()
        .map(element -> element instanceof Local local && local.name().isEmpty() ? "" : element);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void everyStepHasTheSameChanceAtTheStartOfARun(String body, String facts, int steps) {
    var system = Systems.parse("rule r { " + body + " }");
    var data = system.parseGraph(facts).structure();
    var rule = system.rule("r");
    assertUniform(
        steps,
        seed ->
            marked(
                rule.rewriter()
                    .running(Strategy.random(rule.spanRule()))
                    .withSeed(seed)
                    .from(data)
                    .last()));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void everyStepHasTheSameChanceLaterOn(String body, String facts, int steps) {
    var system = Systems.parse("rule r { " + body + " }");
    var engine =
        new Engine<>(
            system.rule("r").rewriter(), system.parseGraph(facts).structure(), Option.none());
    Random random = new Random(1);
    assertUniform(
        steps,
        draw -> {
          engine.workspace().begin();
          engine.steps(system.rule("r").spanRule()).takeRandom(random);
          Object outcome = marked(engine.workspace().current());
          engine.workspace().rollback();
          return outcome;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 400})
  void aHubGetsItsShareOfTheMatches(int factor) {
    var system = Systems.parse("pattern q { match { e(x, y) b(z) } }");
    var rule = system.rule("q");
    var matches =
        rule.rewriter()
            .matches(
                rule.spanRule(),
                system
                    .parseGraph(
                        many(38, i -> "e(hub, n" + i + ")")
                            + "e(s, m) e(t, o)"
                            + many(factor, i -> "b(z" + i + ")"))
                    .structure());
    Random random = new Random(2);
    assertUniform(40, draw -> matches.random(random).get().apply(Local.named("y")));
  }
}
