package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import dev.poim.rules.Calculus;
import dev.poim.sparql.Answer;
import dev.poim.sparql.Sparql;
import dev.poim.triples.Dataset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The engine against hand-written loops, on one and two threads, and under each calculus. */
final class Engine {
  private Engine() {}

  static void run(Bench bench) throws Exception {
    Dataset data = Engines.loadOurs(Social.file(bench, bench.size()));
    heavyJoins(bench, data);
    calculi(bench, data);
  }

  private static void heavyJoins(Bench bench, Dataset data) throws Exception {
    Loops loops = new Loops(new Social(bench.size()));
    Bench.table(
        "Heavy joins, in ms, best (first)",
        "Query",
        "Loops",
        "One thread",
        "Two threads",
        "Two threads / loops",
        "Speed-up");
    List<Shape> shapes = List.of(Shape.PATH, Shape.TRIANGLE, Shape.CYCLE);
    for (Shape shape : shapes) {
      List<Bench.Timing> timings =
          new ArrayList<>(List.of(bench.time(() -> loops.pairs(shapes.indexOf(shape)))));
      Set<Integer> outputs = new HashSet<>();
      for (String threads : List.of("1", "2")) {
        System.setProperty("poim.threads", threads);
        timings.add(bench.time(Engines.ours(data, shape.construct(), Calculus.DIRECT)));
        Bench.agree(shape.name(), timings.get(timings.size() - 1), timings.get(0));
        outputs.add(
            ((Answer.Graph) Sparql.query(shape.construct(), Map.of()).run(data, Calculus.DIRECT))
                .graph()
                .triples()
                .hashCode());
        System.clearProperty("poim.threads");
      }
      checkState(outputs.size() == 1, "the output depends on the threads");
      Bench.row(
          shape.name(),
          timings.get(0),
          timings.get(1),
          timings.get(2),
          timings.get(2).best() / timings.get(0).best(),
          timings.get(1).best() / timings.get(2).best());
    }
  }

  private static void calculi(Bench bench, Dataset data) throws Exception {
    Dataset tenth = Engines.loadOurs(Social.file(bench, bench.size() / 10));
    Bench.table(
        "The star under each calculus, in ms, best (first)",
        "Calculus",
        "A tenth of the size",
        "Full size",
        "Against direct",
        "Growth of the time per match");
    Bench.Timing direct = null;
    for (Calculus calculus : Calculus.values()) {
      Bench.Timing small = bench.time(Engines.ours(tenth, Shape.STAR.construct(), calculus));
      Bench.Timing large = bench.time(Engines.ours(data, Shape.STAR.construct(), calculus));
      direct = direct == null ? large : direct;
      Bench.agree(calculus.name(), direct, large);
      Bench.row(
          calculus.name().toLowerCase(Locale.ROOT),
          small,
          large,
          large.best() / direct.best(),
          large.best() / large.results() / (small.best() / small.results()));
    }
  }
}
