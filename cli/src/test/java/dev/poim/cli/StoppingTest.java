package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A time limit ends a run, a search and a simulation with what they have. */
class StoppingTest extends WithFiles {
  static final String COUNTER =
      """
      model m { sort N  partial n(N): int  relation e(N, N) }
      graph start { n(c, 0) e(c, c) }
      rule count { match { n(x, k) } delete { n(x, k) } create { n(x, k + 1) } }
      pattern counters { match { n(x, k) } }
      """;

  /** Far more than it takes to read these systems. */
  private static final int SECONDS = 2;

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("poim") && thread.isAlive());
  }

  private Run stopped(String command, String system, Object... options) throws IOException {
    Object[] call = {command, file("s.poim", system), "--timeout", SECONDS};
    Run run = poim(Stream.concat(Stream.of(call), Stream.of(options)).toArray());
    assertThat(run.exit()).as(run.err()).isEqualTo(3);
    assertThat(run.err()).contains("time limit", "--timeout").hasLineCount(1);
    return run;
  }

  @Test
  void aRunWritesTheGraphAfterItsLastWholeStep() throws IOException {
    Path output = folder.resolve("last.facts");
    String steps =
        stopped("run", COUNTER, "--output", output)
            .err()
            .replaceAll("(?s).* after (\\d+) steps.*", "$1");
    assertThat(Files.readAllLines(output)).contains("n(c, %s)".formatted(steps), "e(c, c)");
  }

  @Test
  void aStepThatNeverEndsIsLeftOut() throws IOException {
    String endless =
        COUNTER
            + "rule grow { match { e(x, y) } where count { e(u, v) e(v, w) e(w, z) where u != z } >= 0 create { e(y, z) n(z, 0) } }"
            + "program main { count; saturate { grow } }";
    Run run = poim("run", file("s.poim", endless), "--timeout", SECONDS);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out().lines())
        .containsExactlyInAnyOrder("model m", "N(c)", "n(c, 1)", "e(c, c)");
  }

  @Test
  void aSearchReportsItsStatesThoughOneStateTakesAllTheTime() throws IOException {
    String slow =
        COUNTER
            + "graph wide { n(c, 0) %s }".formatted(lines(60, "e(a%1$d, b%1$d)"::formatted))
            + "rule never { match { n(x, 2) e(p, q) e(r, s) e(t, u) e(v, w) e(y, z) e(i, j) } where if(p = r, t = v, y = i) and count { n(p, 7) } > 0 }";
    assertThat(stopped("explore", slow, "--start", "wide").out()).contains("states: 3");
  }

  @Test
  void aSimulationGivesTheTimesThatItHasPassed() throws IOException {
    Run run =
        stopped(
            "simulate", COUNTER, "--until", 1e9, "--every", 1e4, "--runs", 2, "--results", "csv");
    assertThat(run.out().lines().limit(2)).containsExactly("time,counters", "0.0,1.0");
    assertThat(run.out().lines().skip(1)).allMatch(row -> row.endsWith(",1.0"));
    assertThat(run.err()).contains("one run up to the time");
  }

  @Test
  void aSimulationGivesTheMeansOfTheRunsThatAreFinished() throws IOException {
    Run run =
        stopped(
            "simulate",
            COUNTER,
            "--until",
            2,
            "--every",
            1,
            "--runs",
            2_000_000_000,
            "--results",
            "csv");
    assertThat(run.out().lines()).containsExactly("time,counters", "0.0,1.0", "1.0,1.0", "2.0,1.0");
    assertThat(run.err()).contains("runs that were finished");
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }

  private static String doubling(String first, String next) {
    return COUNTER + first + lines(60, i -> next.formatted(i, i - 1)) + "program main { p60; p60 }";
  }

  static Stream<String> systemsThatAreLargeOnceSpelledOut() {
    return Stream.of(
        COUNTER
            + "path p0(x, y) { e(x, y) }"
            + lines(40, i -> "path p%d(x, y) { p%2$d(x, z) p%2$d(z, y) }".formatted(i, i - 1))
            + "rule far { match { p40(x, y) } create { e(y, x) } } program main { far }",
        doubling("program p0 { }", "program p%d { if counters { p%2$d } else { p%2$d } }"),
        COUNTER + "program main { %s count }".formatted("count; ".repeat(20_000)),
        "model m { sort S0 %s } graph start { S300(u) } rule r { match { S300(x) } delete { S300(x) } }"
            .formatted(lines(300, i -> "sort S%d extends S%d".formatted(i, i - 1))));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void systemsThatAreLargeOnceSpelledOut(String system) throws IOException {
    poim("run", file("s.poim", system)).output();
  }

  @Test
  void programsThatDoubleWithoutAStepAreStopped() throws IOException {
    String idle = doubling("program p0 { }", "program p%d { p%2$d; p%2$d }");
    assertThat(stopped("run", idle).out()).contains("n(c, 0)");
    stopped("explore", idle);
  }
}
