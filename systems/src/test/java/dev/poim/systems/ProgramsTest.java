package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.rewriting.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramsTest {
  private static final String RULES =
      """
      graph start { w(p, 0) }
      rule up { match { w(x, n) } where n < 5 delete { w(x, n) } create { w(x, n + 1) } }
      rule twice { match { w(x, n) } delete { w(x, n) } create { w(x, n * 2) } }
      rule never { match { a(x) } }
      pattern odd { match { w(x, n) } where n % 2 = 1 }
      pattern number { match { w(x, n) } }
      program both { up; twice }
      """;

  private static RewritingSystem with(String main) {
    return Systems.parse(RULES + "program main { " + main + " }");
  }

  private static long number(RewritingSystem system, Graph graph) {
    return system.rule("number").matches(graph).get(0).getLong("n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
      up; twice; up : 3
      never | up | never : 1
      try { up; up; never } else { both } : 2
      try { never }; up : 1
      repeat { up } : 5
      repeat { up; up } : 4
      try { 6 times { up } } : 0
      2 times { both } : 6
      up; if odd { twice } else { up; up } : 2
      if !odd { up } : 1
      while !odd { up }; all twice : 2
      up; try { while number { up } } : 1
      (up; never) | (up; up) : 2
      """)
  void aProgramGivesItsResultAndAFailedStatementChangesNothing(String main, long expected) {
    var system = with(main);
    assertThat(number(system, system.run())).isEqualTo(expected);
    assertThat(number(system, system.running().seed(5).result())).isEqualTo(expected);
  }

  @Test
  void aFailureSaysWhereAndWhy() {
    assertThatThrownBy(with("up; never")::run)
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("after 1 steps", "line 9, column 20: never has no match");
    assertThatThrownBy(with("never | odd")::run)
        .hasMessageContainingAll("never has no match", "odd has no match");
    assertThatThrownBy(
            Systems.parse(
                    "graph start { a(p) e(p, q) } rule drop { match { a(x) } delete { N(x) } } program main { drop }")
                ::run)
        .hasMessageContaining("drop cannot apply: dangling: p is deleted, but e(p, q) is not");
  }

  @Test
  void aLimitStopsOnlyARunThatCouldGoOn() {
    var system = with("repeat { up }");
    assertThat(system.running().maxSteps(5).outcome().ending()).isEqualTo(Outcome.Ending.DONE);
    var stopped = system.running().maxSteps(3).outcome();
    assertThat(stopped.ending()).isEqualTo(Outcome.Ending.STOPPED);
    assertThat(number(system, stopped.last())).isEqualTo(3);
    assertThatThrownBy(with("repeat { try { never } }")::run)
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("never ends");
  }

  @Test
  void withNoProgramTheHighestPriorityThatAppliesGoesFirst() {
    var system =
        Systems.parse(
            """
        graph start { a(p) a(q) }
        rule tally { match { b(x) } unless { w(x, n) } create { w(x, count { b(y) }) } }
        rule turn priority 2 { match { a(x) } delete { a(x) } create { b(x) } }
        """);
    for (int seed = 0; seed < 8; seed++) {
      assertThat(system.running().seed(seed).result())
          .isEqualTo(system.parseGraph("b(p) b(q) w(p, 2) w(q, 2)"));
    }
  }

  @Test
  void saturateClosesTheGraph() {
    var system =
        Systems.parse(
            "graph start { e(p, q) e(q, r) e(r, t) } rule join { match { e(x, y) e(y, z) } create { e(x, z) } } program main { saturate { join } }");
    assertThat(system.run().facts("e")).hasSize(6);
  }
}
