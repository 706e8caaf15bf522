package dev.poim.structures.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.Attributes;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts of patterns that have too many matches to visit. Powers of a matrix are the oracle. */
class CountingTest {
  private static final int NODES = 200;
  private static final boolean[][] LINKS = new boolean[NODES][NODES];
  private static final Structure<String> GRAPH = graph();

  private final Algebra<String> algebra = new Algebra<>(GRAPH, name -> name);

  private static Structure<String> graph() {
    Random random = new Random(1);
    var graph =
        Structure.builder(
            Signature.builder("g").values("V").relation("link", "V", "V", "V").build(),
            Attributes.strings());
    for (int edge = 0; edge < 10 * NODES; edge++) {
      int from = random.nextInt(NODES - 20);
      int to = random.nextInt(1 + random.nextInt(NODES));
      LINKS[from][to] = true;
      graph.add("link", "n" + from, "knows", "n" + to).add("link", "n" + to, "likes", "n" + to);
    }
    return graph.build();
  }

  /** The number of walks of some length from each node. */
  private static long[] walks(int length, boolean eitherWay) {
    long[] shorter = length == 0 ? null : walks(length - 1, eitherWay);
    long[] walks = new long[NODES];
    Arrays.setAll(
        walks,
        from ->
            length == 0
                ? 1
                : IntStream.range(0, NODES)
                    .filter(to -> LINKS[from][to] || (eitherWay && LINKS[to][from]))
                    .mapToLong(to -> shorter[to])
                    .sum());
    return walks;
  }

  private Operator chain(int start, int length, boolean eitherWay) {
    int knows = algebra.constant("knows");
    int next = algebra.variable("next");
    Operator step =
        eitherWay
            ? algebra.atom(
                new View("link", 1, Set.of(~knows), List.of(0, 2)),
                start,
                algebra.variable("type"),
                next)
            : algebra.atom("link", start, knows, next);
    return length == 1 ? step : step.join(chain(next, length - 1, eitherWay));
  }

  private long count(Operator pattern) {
    long[] count = new long[1];
    int result = algebra.variable("count");
    Aggregate rows =
        Aggregate.count(() -> "count", result, -1, number -> algebra.elements().hold(number));
    algebra.stream(
        pattern.group(new int[0], List.of(rows)),
        new int[] {result},
        (columns, size) -> count[0] = (Long) algebra.elements().value(columns[0][0]));
    return count[0];
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTreeIsCountedFromItsLeaves(boolean eitherWay) {
    int root = algebra.variable("root");
    long[] longer = walks(4, eitherWay);
    long[] shorter = walks(2, eitherWay);
    Operator tree =
        algebra.join(
            List.of(
                chain(root, 4, eitherWay), chain(root, 2, eitherWay), chain(root, 2, eitherWay)));
    assertThat(count(tree))
        .isEqualTo(
            IntStream.range(0, NODES).mapToLong(n -> longer[n] * shorter[n] * shorter[n]).sum());
  }

  @Test
  void aCountBeyond63BitsIsRefused() {
    assertThatThrownBy(() -> count(chain(algebra.variable("root"), 30, true)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aPreparedQueryRunsAgainAfterItWasStopped() {
    int start = algebra.variable("start");
    PreparedQuery query =
        algebra.prepare(chain(start, 2, false), new int[] {start}, new int[0], true).get();
    long[] counts = new long[NODES];
    for (int node = 0; node < NODES; node++) {
      int index = node;
      int[] given = {algebra.elements().encode("n" + node)};
      query.run(given, (cells, weight) -> false);
      query.run(given, (cells, weight) -> (counts[index] += weight) > 0);
    }
    assertThat(counts).isEqualTo(walks(2, false));
  }
}
