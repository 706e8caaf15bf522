package dev.poim.structures;

import static dev.poim.structures.Digraphs.BRUTE_FORCE;
import static dev.poim.structures.Digraphs.CATEGORY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatchingTest {
  @Property(seed = "1", tries = 600)
  void theJoinFindsWhatBruteForceFinds(@ForAll long seed) {
    Random random = new Random(seed);
    var pattern = Digraphs.random(random, 2 + random.nextInt(7), random.nextInt(8));
    var data = Digraphs.random(random, 2 + random.nextInt(4), random.nextInt(9));
    var expected = BRUTE_FORCE.morphisms(pattern, data);
    if (expected.size() < 3_000) {
      var found = CATEGORY.matches(pattern, data).toSeq();
      assertThat(found.toJavaSet()).isEqualTo(expected.toJavaSet());
      assertThat(Lists.newArrayList(CATEGORY.matches(pattern, data))).isEqualTo(found.toJavaList());
      assertThat(found.size()).isEqualTo(expected.size());
    }
    assertThat(CATEGORY.matches(pattern, data).count()).isEqualTo(expected.size());
    assertThat(CATEGORY.searchOrder(pattern, data).unmatched().isDefined())
        .isEqualTo(expected.isEmpty());
  }

  /** Deep trees on sparse data make the join jump back and remember failures. */
  @Property(seed = "2")
  void treePatternsCountAsDynamicProgrammingSays(@ForAll long seed) {
    Random random = new Random(seed);
    int[] parent =
        IntStream.range(0, 14).map(node -> Math.max(0, node - 1 - random.nextInt(2))).toArray();
    int[][] successors =
        IntStream.range(0, 30)
            .mapToObj(from -> random.ints(random.nextInt(4), 0, 30).distinct().toArray())
            .toArray(int[][]::new);
    long[][] ways = new long[parent.length][successors.length];
    Arrays.stream(ways).forEach(row -> Arrays.fill(row, 1));
    var pattern = Digraphs.builder();
    for (int node = parent.length - 1; node > 0; node--) {
      pattern.add("e", "p" + parent[node], "p" + node);
      long[] below = ways[node];
      for (int at = 0; at < successors.length; at++) {
        ways[parent[node]][at] *=
            Arrays.stream(successors[at]).mapToLong(next -> below[next]).sum();
      }
    }
    var data = Digraphs.of(successors.length, from -> Arrays.stream(successors[from]));
    assertThat(CATEGORY.matches(pattern.build(), data).count())
        .isEqualTo(Arrays.stream(ways[0]).sum());
  }

  /** Large enough for directories, and then for an overlay of added and removed rows. */
  @Property(seed = "3", tries = 12)
  void trianglesAreCountedBeforeAndAfterEdits(@ForAll long seed) {
    Random random = new Random(seed);
    var graph = Digraphs.of(200, from -> random.ints(12, 0, 200));
    var triangle =
        Digraphs.builder().add("e", "a", "b").add("e", "b", "c").add("e", "c", "a").build();
    var pair = Digraphs.builder().add("e", "a", "b").build();
    var loop = Digraphs.builder().add("e", "a", "a").build();
    var contract = CATEGORY.morphism(pair, loop, Map.of("b", "a"));
    for (int edit = 0; edit < 4; edit++) {
      long found = CATEGORY.matches(triangle, graph).count();
      Multimap<String, String> next = HashMultimap.create();
      graph.facts("e").forEach(edge -> next.put(edge.get(0), edge.get(1)));
      assertThat(found)
          .isEqualTo(
              next.entries().stream()
                  .mapToLong(
                      ab ->
                          next.get(ab.getValue()).stream()
                              .filter(c -> next.containsEntry(c, ab.getKey()))
                              .count())
                  .sum());
      graph =
          CATEGORY
              .pushout(contract, Iterables.get(CATEGORY.matches(pair, graph), random.nextInt(1000)))
              .get()
              .object();
    }
  }

  @Test
  void aPathThatFailsOnlyAtItsEndIsNotSearchedExponentially() {
    var layers = Digraphs.of(40 * 5, i -> IntStream.range(0, 5).map(j -> (i / 5 + 1) * 5 + j));
    assertThat(CATEGORY.matches(Digraphs.of(41, i -> IntStream.of(i + 1)), layers).isEmpty())
        .isTrue();
  }

  @Test
  void aPatternMayBeAsLongAsTheData() {
    var ring = Digraphs.rings(1, 30_000);
    assertThat(
            CATEGORY
                .matches(ring, Digraphs.shuffled(ring, new Random(1)))
                .first()
                .get()
                .isInjective())
        .isTrue();
  }

  @Test
  void anInterruptedSearchStops() {
    var dense = Digraphs.of(300, i -> IntStream.range(0, 300));
    var matches = CATEGORY.matches(Digraphs.rings(1, 8), dense);
    assertThat(matches.isEmpty()).isFalse();
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowable(matches::count);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }

  @Test
  void theNewMatchesSatisfyTheCondition() {
    var older = Digraphs.builder().add("e", "A", "B").build();
    var grown =
        CATEGORY.union(older, Digraphs.builder().add("e", "A", "C").add("e", "A", "D").build());
    var growth =
        CATEGORY.pushout(CATEGORY.inclusion(older, grown), CATEGORY.identity(older)).get().second();
    var edge = Digraphs.builder().add("e", "x", "y").build();
    Condition<Homomorphism<String>> notToC =
        Condition.test("not to C", match -> !match.apply("y").equals("C"));
    assertThat(CATEGORY.newMatches(edge, growth, notToC).toSeq().map(match -> match.apply("y")))
        .containsExactly("D");
  }

  /** So many elements are not compared in pairs, and so many levels are counted one by one. */
  @Test
  void aLongPathWindsRoundAShortRingButNotInjectively() {
    var path = Digraphs.of(599, i -> IntStream.of(i + 1));
    Condition<Homomorphism<String>> injective = Condition.mode(MatchMode.INJECTIVE);
    assertThat(CATEGORY.matches(path, Digraphs.rings(1, 7)).count()).isEqualTo(7);
    assertThat(CATEGORY.matches(path, Digraphs.rings(1, 7), injective).count()).isZero();
    assertThat(CATEGORY.matches(path, path, injective).count()).isEqualTo(1);
  }

  @Test
  void theFactThatLeavesNoMatchIsNamed() {
    var pattern = Digraphs.builder().add("e", "a", "b").add("t", "b", "a", "b").build();
    assertThat(CATEGORY.searchOrder(pattern, Digraphs.rings(1, 3)).unmatched().get())
        .isEqualTo(new Fact<>("t", Vector.of("b", "a", "b")));
  }
}
