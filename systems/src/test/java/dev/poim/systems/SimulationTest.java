package dev.poim.systems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.poim.rules.simulation.TimeSeries;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Simulations against closed forms. A mean may be off by four standard errors. */
class SimulationTest {
  private static String many(String fact, int count) {
    return IntStream.range(0, count).mapToObj(i -> fact.replace("#", "" + i)).collect(joining(" "));
  }

  private static void assertMean(TimeSeries series, String pattern, int row, double expected) {
    double error = series.deviations(pattern).get(row) / Math.sqrt(series.runs());
    assertThat(error).isLessThan(expected / 20);
    assertThat(series.means(pattern).get(row)).isCloseTo(expected, within(4 * error));
  }

  @Test
  void decayIsExponentialWithABinomialSpread() {
    var series =
        Systems.parse(
                "graph start { "
                    + many("a(n#)", 200)
                    + " } rule decay rate 0.5 { match { a(x) } delete { N(x) } } pattern left { match { a(x) } }")
            .simulating()
            .runs(200)
            .until(3, 1);
    assertThat(series.means("left").get(0)).isEqualTo(200);
    for (int time = 1; time <= 3; time++) {
      double share = Math.exp(-0.5 * time);
      assertMean(series, "left", time, 200 * share);
      assertThat(series.deviations("left").get(time))
          .isCloseTo(Math.sqrt(200 * share * (1 - share)), within(1.5));
    }
  }

  @Test
  void queuesComeToTheirStationaryMeans() {
    String arrivals =
        "graph start { w(q, 0) } pattern waiting { match { a(x) } } rule arrive rate 3 { create { a(x) } } ";
    assertMean(
        Systems.parse(arrivals + "rule leave { match { a(x) } delete { N(x) } }")
            .simulating()
            .runs(400)
            .until(10, 10),
        "waiting",
        1,
        3);
    assertMean(
        Systems.parse(
                arrivals
                    + "rule serve rate 4.5 / count { a(y) } { match { a(x) } delete { N(x) } }")
            .simulating()
            .runs(800)
            .until(20, 20),
        "waiting",
        1,
        2);
  }

  /** Well mixed, a share z is infected in the end, where z = 1 - s exp(-R z). */
  @Test
  void anEpidemicHasItsFinalSize() {
    var series =
        Systems.parse(
                "graph start { "
                    + many("a(s#)", 1900)
                    + " "
                    + many("b(i#)", 100)
                    + " }"
                    + """
        rule infect rate 2.0 / 2000 { match { a(x) b(y) } delete { a(x) } create { b(x) } }
        rule recover { match { b(x) } delete { b(x) } }
        pattern spared { match { a(x) } }
        """)
            .simulating()
            .runs(20)
            .until(50, 50);
    double infected = 1;
    for (int i = 0; i < 100; i++) {
      infected = 1 - 0.95 * Math.exp(-2 * infected);
    }
    assertMean(series, "spared", 1, 2000 * (1 - infected));
  }

  /**
   * Along a path each agent passes it on with the chance 0.6 / (0.6 + 0.25), whichever way the
   * contact is listed.
   */
  @Test
  void theExampleEpidemicTravelsAGeometricDistance() {
    var system = Examples.read("epidemic");
    Graph paths =
        system.parseGraph(
            IntStream.range(0, 30 * 60)
                .mapToObj(
                    i ->
                        i % 30 == 0
                            ? "I(n" + i + ")"
                            : (i % 2 == 0
                                    ? "S(n%1$d) contact(n%1$d, n%2$d)"
                                    : "S(n%1$d) contact(n%2$d, n%1$d)")
                                .formatted(i, i - 1))
                .collect(joining(" ")));
    assertMean(
        system.simulating().from(paths).runs(40).until(500, 500),
        "recovered",
        1,
        60 / (1 - 0.6 / 0.85));
  }

  @Test
  void predatorsAndPreyFollowTheirEquationsAtFirst() {
    double rabbits = 120;
    double foxes = 80;
    for (int i = 0; i < 10_000; i++) {
      double hunted = 0.01 * rabbits * foxes;
      rabbits += (rabbits - hunted) / 10_000;
      foxes += (hunted - foxes) / 10_000;
    }
    var series = Examples.read("predator-prey").simulating().runs(60).until(1, 1);
    assertMean(series, "rabbits", 1, rabbits);
    assertMean(series, "foxes", 1, foxes);
  }

  @Test
  void anObstructedMatchAddsNoRateAndEachChoiceAddsOne() {
    String start =
        "graph start { "
            + many("a(n#) e(n#, hub)", 50)
            + " a(free) } pattern none { unless { w(x, n) } } ";
    assertMean(
        Systems.parse(start + "rule drop { match { a(x) } delete { N(x) } create { w(y, 1) } }")
            .simulating()
            .runs(1500)
            .until(1, 1),
        "none",
        1,
        Math.exp(-1));
    assertMean(
        Systems.parse(
                start + "rule pick rate 0.02 { one { match { e(x, y) } create { w(x, 1) } } }")
            .simulating()
            .runs(1500)
            .until(1, 1),
        "none",
        1,
        Math.exp(-1));
  }

  @Test
  void aSeedGivesOneTableOnAnyNumberOfThreads() {
    var simulation = Examples.read("epidemic").simulating().runs(50).seed(9);
    List<Double> shared = simulation.until(0.3, 0.1).means("infected");
    String threads = System.setProperty("poim.threads", "1");
    try {
      assertThat(simulation.until(0.3, 0.1).means("infected"))
          .hasSize(4)
          .isEqualTo(shared)
          .isNotEqualTo(simulation.seed(10).until(0.3, 0.1).means("infected"));
    } finally {
      if (threads == null) {
        System.clearProperty("poim.threads");
      } else {
        System.setProperty("poim.threads", threads);
      }
    }
  }
}
