package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.models.Value;
import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths in rules and mappings, and transitive rules, against Warshall's closure. */
class PathsTest {
  private static final String SYSTEM =
      """
      model m { sort N  relation e(N, N)  relation r(N, N)  relation a(N)  relation b(N)  relation n(N, int) }
      path skip(x, y) { e+(x, z) a(z) e(z, y) }
      pattern some { match { a(x) e+(x, y) b(y) } }
      pattern any { match { N(x) e*(x, y) b(y) } }
      pattern nested { match { b(x) skip(x, y) } }
      pattern cycle { match { e(x, y) e*(y, x) } }
      pattern safe { match { a(x) } unless { e+(x, y) b(y) } }
      pattern fed { match { a(x) } provided { b(y) e*(y, x) } }
      mapping sizes from m to m { rule { match { a(x) } create { n(x, count { e+(x, y) }) } } }
      rule step { match { e(x, y) } create { r(x, y) } }
      rule transitive { match { r(x, y) r(y, z) } create { r(x, z) } }
      rule condense { match { r(x, y) r(y, x) } merge x, y }
      """;

  private final RewritingSystem system = RewritingSystem.parse(SYSTEM);

  /** Most edges lead a little way down, so that there are long paths and some cycles. */
  private static final class RandomGraph {
    final int size;
    final BitSet[] next;
    final BitSet[] reached;
    final BitSet a = new BitSet();
    final BitSet b = new BitSet();
    final StringBuilder text = new StringBuilder();

    RandomGraph(int size, long seed) {
      Random random = new Random(seed);
      this.size = size;
      this.next = new BitSet[size];
      this.reached = new BitSet[size];
      for (int x = 0; x < size; x++) {
        next[x] = new BitSet();
        for (int left = random.nextInt(3); left > 0; left--) {
          next[x].set(Math.floorMod(x + 2 - random.nextInt(9), size));
        }
        reached[x] = (BitSet) next[x].clone();
        a.set(x, random.nextInt(3) == 0);
        b.set(x, random.nextInt(5) == 0);
        text.append("N(v%d) %s %s ".formatted(x, fact("a", a, x), fact("b", b, x)));
        for (int y : next[x].stream().toArray()) {
          text.append("e(v%d, v%d) ".formatted(x, y));
        }
      }
      for (int via = 0; via < size; via++) {
        for (BitSet ends : reached) {
          if (ends.get(via)) {
            ends.or(reached[via]);
          }
        }
      }
    }

    private static String fact(String relation, BitSet members, int x) {
      return members.get(x) ? "%s(v%d)".formatted(relation, x) : "";
    }

    boolean leads(int x, int y) {
      return x == y || reached[x].get(y);
    }

    long pairs(BiPredicate<Integer, Integer> test) {
      return IntStream.range(0, size * size).filter(i -> test.test(i / size, i % size)).count();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 9, 30, 600})
  void aPatternHasTheMatchesThatTheClosureGives(int size) {
    RandomGraph g = new RandomGraph(size, size);
    Graph graph = system.parseGraph(g.text.toString());
    Map.of(
            "some", g.pairs((x, y) -> g.a.get(x) && g.reached[x].get(y) && g.b.get(y)),
            "any", g.pairs((x, y) -> g.leads(x, y) && g.b.get(y)),
            "nested",
                g.pairs(
                    (x, y) ->
                        g.b.get(x)
                            && g.reached[x].stream().anyMatch(z -> g.a.get(z) && g.next[z].get(y))),
            "cycle", g.pairs((x, y) -> g.next[x].get(y) && g.leads(y, x)),
            "safe", g.a.stream().filter(x -> !g.reached[x].intersects(g.b)).count(),
            "fed", g.a.stream().filter(x -> g.b.stream().anyMatch(y -> g.leads(y, x))).count())
        .forEach(
            (name, count) ->
                assertThat(system.rule(name).matches(graph)).as(name).hasSize(count.intValue()));
    assertThat(system.migrate("sizes", graph).facts("n").stream().map(fact -> fact.get(1)))
        .containsExactlyInAnyOrderElementsOf(
            g.a.stream().mapToObj(x -> Value.of(g.reached[x].cardinality())).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 600, 900})
  void aChaseThatMergesCyclesGivesTheOrderOfTheComponents(int size) {
    RandomGraph g = new RandomGraph(size, size);
    Graph graph = system.parseGraph(g.text.toString());
    BitSet firsts = new BitSet();
    for (int x = 0; x < size; x++) {
      int own = x;
      firsts.set(x, firsts.stream().noneMatch(y -> g.leads(own, y) && g.leads(y, own)));
    }
    assertThat(system.chase(graph, "step", "transitive").run(graph.structure()).result().facts("r"))
        .hasSize((int) g.pairs((x, y) -> g.reached[x].get(y)));
    assertThat(system.saturate(graph).facts("r"))
        .hasSize((int) g.pairs((x, y) -> firsts.get(x) && firsts.get(y) && g.reached[x].get(y)));
  }
}
