package dev.poim.structures;

import static dev.poim.structures.Digraphs.BRUTE_FORCE;
import static dev.poim.structures.Digraphs.CATEGORY;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IsomorphismTest {
  private static void assertIsomorphicToACopy(Structure<String> graph, long seed) {
    var copy = Digraphs.shuffled(graph, new Random(seed));
    Homomorphism<String> witness = CATEGORY.isomorphism(graph, copy).get().forward();
    assertThat(
            Sets.newHashSet(Iterables.transform(graph.facts(), witness::applyToFact))
                .equals(Sets.newHashSet(copy.facts())))
        .isTrue();
  }

  private static boolean byBruteForce(Structure<String> first, Structure<String> second) {
    return first.size() == second.size()
        && BRUTE_FORCE
            .morphisms(first, second)
            .exists(
                f ->
                    first.elements().stream().map(f::apply).distinct().count()
                            == first.elements().size()
                        && f.moved().values().stream().noneMatch(CATEGORY::isFixed));
  }

  @Property(seed = "1", tries = 1500)
  void agreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    int facts = random.nextInt(4);
    var first = Digraphs.random(random, 3, facts);
    var second = Digraphs.random(random, 3, facts);
    assertThat(CATEGORY.isomorphism(first, second).isRight())
        .isEqualTo(byBruteForce(first, second));
  }

  /** Refinement learns nothing from a union of permutations, so these need the search. */
  @Property(seed = "2", tries = 400)
  void regularGraphsAreIsomorphicToTheirCopies(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(14);
    var builder = Digraphs.builder();
    for (int layer = random.nextInt(3); layer >= 0; layer--) {
      List<Integer> image = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      Collections.shuffle(image, random);
      for (int copy = 0; copy < 2; copy++) {
        for (int i = 0; i < size; i++) {
          builder.add(
              "e", "x" + (copy * size + i), "x" + ((copy ^ (layer % 2)) * size + image.get(i)));
        }
      }
    }
    assertIsomorphicToACopy(
        random.nextBoolean() ? builder.build() : Digraphs.undirected(builder.build()), seed);
  }

  @Test
  void thereAre218DirectedGraphsOnFourNodes() {
    List<Structure<String>> classes = new ArrayList<>();
    for (int bits = 0; bits < 1 << 12; bits++) {
      int edges = bits;
      var graph =
          Digraphs.of(
              4,
              from ->
                  IntStream.range(0, 3)
                      .filter(k -> (edges >> (3 * from + k) & 1) == 1)
                      .map(k -> (from + k + 1) % 4));
      if (classes.stream()
          .noneMatch(
              known ->
                  known.size() == graph.size() && CATEGORY.isomorphism(known, graph).isRight())) {
        classes.add(graph);
      }
    }
    assertThat(classes.size()).isEqualTo(218);
  }

  @Test
  void stronglyRegularGraphsWithEqualParametersAreToldApart() {
    var rook =
        Digraphs.of(
            16,
            i -> IntStream.range(0, 16).filter(j -> j != i && (j / 4 == i / 4 || j % 4 == i % 4)));
    var shrikhande =
        Digraphs.undirected(
            Digraphs.of(
                16,
                i ->
                    IntStream.of(
                        i / 4 * 4 + (i + 1) % 4, (i + 4) % 16, (i / 4 + 1) % 4 * 4 + (i + 1) % 4)));
    assertThat(CATEGORY.isomorphism(rook, shrikhande).isLeft()).isTrue();
    // Joined completely, they form one component whose single cell is not an orbit.
    var joined = CATEGORY.coproduct(Vector.of(rook, shrikhande)).get();
    var builder = joined.object().toBuilder();
    rook.elements()
        .forEach(
            a ->
                shrikhande
                    .elements()
                    .forEach(b -> builder.add("e", a, joined.injection(1).apply(b))));
    LongStream.range(0, 10)
        .forEach(seed -> assertIsomorphicToACopy(Digraphs.undirected(builder.build()), seed));
  }

  @Test
  void largeSymmetricGraphsNeedNoDeepStack() {
    assertIsomorphicToACopy(Digraphs.rings(1, 50_000), 1);
    assertIsomorphicToACopy(Digraphs.undirected(Digraphs.rings(3_000, 5)), 2);
    assertIsomorphicToACopy(Digraphs.of(50_000, i -> IntStream.of(i + 1)), 3);
    assertIsomorphicToACopy(
        Digraphs.undirected(
            Digraphs.of(3_600, i -> IntStream.of(i / 60 * 60 + (i + 1) % 60, (i + 60) % 3_600))),
        4);
    assertIsomorphicToACopy(Digraphs.of(120, i -> IntStream.range(0, 120).filter(j -> j != i)), 5);
    assertIsomorphicToACopy(
        Digraphs.of(40, i -> IntStream.range(0, 40).filter(j -> j / 2 != i / 2)), 6);
    assertIsomorphicToACopy(Digraphs.of(1 << 13, i -> IntStream.of(2 * i + 1, 2 * i + 2)), 7);
    assertIsomorphicToACopy(
        Digraphs.of(256, i -> IntStream.range(0, 8).map(bit -> i ^ (1 << bit))), 8);
  }

  @Test
  void aPrismIsNoMobiusLadder() {
    int n = 5_000;
    var prism =
        Digraphs.undirected(
            Digraphs.of(2 * n, i -> IntStream.of(i - i % n + (i + 1) % n, (i + n) % (2 * n))));
    var ladder =
        Digraphs.undirected(
            Digraphs.of(2 * n, i -> IntStream.of((i + 1) % (2 * n), (i + n) % (2 * n))));
    assertThat(CATEGORY.isomorphism(prism, ladder).isLeft()).isTrue();
  }

  @Test
  void theDifferenceIsNamed() {
    var ground = Digraphs.builder().add("e", "A", "B").build();
    assertThat(CATEGORY.isomorphism(CATEGORY.empty(), ground).getLeft())
        .hasToString("only the second graph has e(A, B)");
    assertThat(
            CATEGORY.isomorphism(Digraphs.rings(1, 3), Digraphs.rings(1, 2)).getLeft().toString())
        .startsWith("the first graph has 3 like e(");
    assertThat(
            CATEGORY.isomorphism(Digraphs.rings(1, 8), Digraphs.rings(2, 4)).getLeft().toString())
        .startsWith("the second graph has a connected group of 4");
  }

  /** Refinement cannot tell the rings apart, so only their certificates can order them. */
  @Property(seed = "3", tries = 20)
  void ringsOfSeveralLengthsUnderOneHubAreIsomorphicToTheirCopies(@ForAll long seed) {
    var builder = Digraphs.builder();
    for (int length = 2; length < 6; length++) {
      for (int i = 0; i < length; i++) {
        String node = "x" + (10 * length + i);
        builder.add("e", node, "x" + (10 * length + (i + 1) % length)).add("e", "x0", node);
      }
    }
    assertIsomorphicToACopy(builder.build(), seed);
  }
}
