package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Truth;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The graph is a counter that only goes up, so that every loop with a step ends. */
class ExploredProgramsTest {
  private static final int FAILS = -1;
  private static final String COUNTER =
      """
      graph start { w(c, 0) v(c, 1) v(c, 2) }
      rule inc { match { w(c, n) where n < 6 } delete { w(c, n) } create { w(c, n + 1) } }
      rule hop { match { w(c, n) v(c, k) where n < 5 } delete { w(c, n) } create { w(c, n + k) } }
      rule odd { match { w(c, n) where n % 2 = 1 and n < 6 } delete { w(c, n) } create { w(c, n + 2) } }
      rule mark { match { w(c, n) } create { a(c) } }
      rule never { match { b(c) } create { a(c) } }
      pattern even { match { w(c, n) where n % 2 = 0 } }
      pattern marked { match { a(c) } }
      """;

  /** A program, with all the results of its runs from a number. */
  private record Meant(String text, IntFunction<Set<Integer>> results) {
    Meant then(Meant next) {
      return new Meant(
          text + "; " + next.text,
          n ->
              results
                  .apply(n)
                  .flatMap(m -> m == FAILS ? HashSet.of(FAILS) : next.results.apply(m)));
    }

    Set<Integer> repeated(int n) {
      return results.apply(n).flatMap(m -> m == FAILS ? HashSet.of(n) : repeated(m));
    }
  }

  private static Meant rule(Random random) {
    return Vector.of(
            new Meant("inc", n -> HashSet.of(n < 6 ? n + 1 : FAILS)),
            new Meant("hop", n -> n < 5 ? HashSet.of(n + 1, n + 2) : HashSet.of(FAILS)),
            new Meant("odd", n -> HashSet.of(n % 2 == 1 && n < 6 ? n + 2 : FAILS)))
        .get(random.nextInt(3));
  }

  private static Meant program(Random random, int depth) {
    if (depth == 0) {
      return rule(random);
    }
    Meant a = program(random, depth - 1);
    Meant b = program(random, random.nextInt(depth));
    Meant stepping = rule(random).then(a);
    return switch (random.nextInt(7)) {
      case 0, 1 -> a.then(b);
      case 2 ->
          new Meant(
              "1 times { 1 times { %s } | 1 times { %s } }".formatted(a.text, b.text),
              n -> {
                Set<Integer> both = a.results.apply(n).union(b.results.apply(n));
                return a.results.apply(n).contains(FAILS) && b.results.apply(n).contains(FAILS)
                    ? both
                    : both.remove(FAILS);
              });
      case 3 ->
          new Meant(
              "try { %s } else { %s }".formatted(a.text, b.text),
              n ->
                  a.results.apply(n).flatMap(m -> m == FAILS ? b.results.apply(n) : HashSet.of(m)));
      case 4 ->
          new Meant(
              "if even { %s } else { %s }".formatted(a.text, b.text),
              n -> (n % 2 == 0 ? a : b).results.apply(n));
      case 5 -> new Meant("2 times { %s }".formatted(a.text), a.then(a).results);
      default -> new Meant("repeat { %s }".formatted(stepping.text), stepping::repeated);
    };
  }

  @Test
  void aProgramEndsInJustTheGraphsThatItsRunsCanEndIn() {
    for (int seed = 0; seed < Integer.getInteger("poim.tries", 120); seed++) {
      Meant program = program(new Random(seed * 7919L), 1 + seed % 4);
      RewritingSystem system =
          Systems.parse(COUNTER + "program main { %s; mark }".formatted(program.text));
      SystemExploration found = system.exploring().result();
      var ends =
          Vector.range(0, found.states()).filter(found.generic()::isDeadlock).map(found::state);
      Set<Integer> results =
          ends.map(
                  graph ->
                      graph.facts("a").isEmpty()
                          ? FAILS
                          : graph.facts("w").get(0).get(1).as(Long.class).intValue())
              .toSet();

      assertThat(results).as(program.text).isEqualTo(program.results.apply(0));
      assertThat(found.generic().traceTo(found.states() - 1))
          .satisfies(trace -> NaiveSpace.assertIsDerivation(system, trace));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      textBlock =
          """
          inc; inc / 3 / 2
          3 times { inc } / 4 / 3
          repeat { inc } / 7 / 6
          repeat { inc | odd } / 8 / 9
          while even { hop } / 7 / 6
          try { mark; never } else { inc } / 2 / 1
          repeat { inc; mark; never } / 1 / 0
          repeat { try { never } } / 1 / 0
          try { repeat { mark }; never } / 2 / 2
          all mark; saturate { mark } / 3 / 2
          """)
  void aStateIsAGraphWithWhatIsLeftToDo(String program, int states, long transitions) {
    SystemExploration found =
        Systems.parse(COUNTER + "program main { %s }".formatted(program)).exploring().result();

    assertThat(found.states()).isEqualTo(states);
    assertThat(found.transitions()).isEqualTo(transitions);
  }

  @Test
  void whatAFailureUndoesIsNeverSeen() {
    String text = COUNTER + "program main { try { mark; inc; never }; inc } check c { AG !marked }";

    assertThat(Systems.parse(text).exploring().result().truth("c")).isEqualTo(Truth.HOLDS);
  }

  @Test
  void aStatementWhoseFateIsBeyondTheLimitLeavesItsChecksUnknown() {
    SystemExploration found =
        Systems.parse(
                """
                graph start { w(c, 0) }
                rule up { match { w(c, n) } delete { w(c, n) } create { w(c, n + 1) } }
                rule never { match { b(c) } create { a(c) } }
                program main { try { repeat { up }; never } }
                check live { AG !deadlock }
                """)
            .exploring()
            .maxStates(50)
            .result();

    assertThat(found.ending()).isEqualTo(Ending.STATES);
    assertThat(found.truth("live")).isEqualTo(Truth.UNKNOWN);
  }

  @Test
  void aParallelStepMakesItsChoicesInEveryWay() {
    SystemExploration found =
        Systems.parse(
                """
                graph start { a(x) a(y) w(x, 0) w(y, 1) e(x, m) e(x, n) e(y, m) e(y, n) b(m) }
                rule pick { match { a(x) } one { match { e(x, y) } create { p(x, y) } } }
                program main { all pick }
                """)
            .exploring()
            .result();

    assertThat(found.states()).isEqualTo(5);
    assertThat(found.generic().traceTo(4).steps().single().occurrences()).hasSize(2);
  }
}
