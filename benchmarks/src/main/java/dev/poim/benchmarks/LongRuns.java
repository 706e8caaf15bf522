package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import io.vavr.control.Option;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Runs of millions of single steps, at a tenth of the size and at the size. The systems are those
 * of {@code examples/systems}.
 */
final class LongRuns {
  private static final int CONTACTS_AN_AGENT = 4;

  private static final String PRUNING =
      """
      model paths { sort N  relation e(N, N) }
      rule prune { match { e(x, y) } unless { e(y, z) } delete { e(x, y) N(y) } }
      program main { repeat { prune } }
      """;

  /** It tells a listener how many steps it has taken, and gives their number. */
  private interface Work {
    long run(LongConsumer progress);
  }

  private LongRuns() {}

  static void run(Bench bench) throws Exception {
    Bench.table(
        "Long runs, in ms, best (first)",
        "Work",
        "Size",
        "Steps",
        "Time",
        "Steps a second",
        "Live heap, MB",
        "GrGen.NET");
    for (int size : List.of(bench.size() / 10, bench.size())) {
      RewritingSystem mutex =
          RewritingSystem.parse(
              example("mutex")
                  .replace("998 times", size - 2 + " times")
                  .replace("1000 times", size + " times"));
      measure(
          bench, "Mutual exclusion", size, running(mutex, mutex.start()), GrGen.mutex(bench, size));
      measure(
          bench,
          "Mutual exclusion, with an observer",
          size,
          progress -> {
            AtomicLong steps = new AtomicLong();
            mutex
                .rule("new")
                .rewriter()
                .run(
                    mutex.running().strategy(),
                    mutex.start().structure(),
                    0,
                    step -> progress.accept(steps.incrementAndGet()));
            return steps.get();
          },
          Option.none());
      RewritingSystem pruning = RewritingSystem.parse(PRUNING);
      measure(
          bench,
          "Pruning a shuffled path",
          size,
          running(pruning, shuffledPath(pruning, size, false)),
          Option.none());
      RewritingSystem colouring = RewritingSystem.parse(example("two-colouring"));
      measure(
          bench,
          "Two-colouring a shuffled path",
          size,
          running(colouring, shuffledPath(colouring, size, true)),
          Option.none());
      RewritingSystem epidemic = RewritingSystem.parse(example("epidemic"));
      Graph contacts = contacts(epidemic, size);
      measure(
          bench,
          "Epidemic",
          size,
          progress ->
              epidemic
                  .simulating()
                  .from(contacts)
                  .generic()
                  .withProgress(progress)
                  .run(contacts.structure(), 200, 1)
                  .events(),
          Option.none());
    }
  }

  private static String example(String name) throws IOException {
    return Files.readString(
        Path.of(System.getProperty("poim.root", "."), "examples", "systems", name + ".poim"));
  }

  private static Work running(RewritingSystem system, Graph start) {
    return progress -> {
      var outcome =
          system.running().from(start).generic().withProgress(progress).from(start.structure());
      checkState(outcome.result().isDefined(), "the run failed: %s", outcome.failures());
      return outcome.steps();
    };
  }

  /**
   * The time includes loading the working graph, and building the result. The memory is that of a
   * further run, near its end, with its start graph.
   */
  private static void measure(Bench bench, String name, int size, Work work, Option<Double> peer)
      throws Exception {
    Bench.Timing timing = bench.time(() -> work.run(steps -> {}));
    AtomicLong heap = new AtomicLong();
    work.run(
        steps -> {
          if (steps >= timing.results() * 9 / 10 && heap.get() == 0) {
            System.gc();
            heap.set(
                ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum());
          }
        });
    Bench.row(
        name,
        size,
        timing.results(),
        timing,
        Math.round(timing.results() / timing.best()) * 1000,
        heap.get() >> 20,
        peer);
  }

  private static Local node(int number) {
    return Local.named("n" + number);
  }

  private static Structure.Builder<Element> builder(RewritingSystem system) {
    return system.models().get(0).category().empty().toBuilder();
  }

  private static Graph shuffledPath(RewritingSystem system, int size, boolean turnsEdges) {
    Random random = new Random(5);
    List<Integer> edges = new ArrayList<>(IntStream.range(1, size).boxed().toList());
    Collections.shuffle(edges, random);
    Structure.Builder<Element> path = builder(system);
    for (int edge : edges) {
      int back = turnsEdges ? random.nextInt(2) : 0;
      path.add("e", node(edge - 1 + back), node(edge - back));
    }
    return system.graph(path.build());
  }

  /**
   * Each agent lists some contacts with anyone, and so has twice as many on average. One in a
   * thousand is infected.
   */
  private static Graph contacts(RewritingSystem system, int size) {
    Random random = new Random(6);
    Structure.Builder<Element> network = builder(system);
    for (int agent = 0; agent < size; agent++) {
      network.add(agent % 1000 == 0 ? "I" : "S", node(agent));
      for (int contact = 0; contact < CONTACTS_AN_AGENT; contact++) {
        network.add("contact", node(agent), node(random.nextInt(size)));
      }
    }
    return system.graph(network.build());
  }
}
