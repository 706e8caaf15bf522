package dev.poim.benchmarks;

import com.google.common.collect.ImmutableMap;
import dev.poim.examples.Sierpinski;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.models.PlainSyntax;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Many single steps on a large graph, and Sierpinski's triangle. */
final class Rewrites {
  private static final Map<String, String> RULES =
      ImmutableMap.of(
          "reverse an edge",
              "match { Edge(e, x, :KNOWS, y) } delete { Edge(e, x, :KNOWS, y) } create { Edge(f, y, :KNOWN, x) }",
          "mark an unmarked edge",
              "match { Edge(e, x, :KNOWS, y) } unless { edgeProperty(e, :seen, v) } create { edgeProperty(e, :seen, true) }");

  private Rewrites() {}

  static void run(Bench bench) throws Exception {
    var category = PropertyGraphs.SINGLE_VALUED.category();
    var builder = PropertyGraphs.SINGLE_VALUED.builder();
    Random random = new Random(3);
    for (int edge = 0; edge < bench.size(); edge++) {
      builder.edge(
          "n" + random.nextInt(bench.size() / 5),
          "KNOWS",
          "n" + Social.skewed(bench.size() / 5, random));
    }
    PropertyGraph graph = builder.build();
    int steps = bench.size() / 10;
    Bench.table("Rewriting, in ms, best (first)", "Work", "Time");
    for (var rule : RULES.entrySet()) {
      var strategy =
          Strategy.once(SpanRule.of(PlainSyntax.of(category).update(rule.getValue()))).times(steps);
      Bench.Timing timing =
          bench.time(
              () -> {
                AtomicInteger taken = new AtomicInteger();
                Rewriter.in(category, Semantics.DPO)
                    .run(strategy, graph, 0, step -> taken.incrementAndGet());
                return taken;
              });
      Bench.row(
          timing.results() + " single DPO steps on " + bench.size() + " edges: " + rule.getKey(),
          timing);
    }
    int last = (int) (Math.log(bench.size()) / Math.log(3));
    for (int generation : List.of(last - 1, last)) {
      Bench.row(
          "Sierpinski, generation " + generation,
          bench.time(() -> Sierpinski.generation(generation).size()));
    }
  }
}
