package dev.poim.structures;

import static dev.poim.structures.Digraphs.BRUTE_FORCE;
import static dev.poim.structures.Digraphs.CATEGORY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoreTest {
  @Property(seed = "1", tries = 500)
  void theCoreIsARetractAsSmallAsAnyImage(@ForAll long seed) {
    Random random = new Random(seed);
    var directed = Digraphs.random(random, 6, random.nextInt(7));
    var graph = random.nextBoolean() ? directed : Digraphs.undirected(directed);
    var core = CATEGORY.core(graph);
    var endomorphisms = BRUTE_FORCE.morphisms(graph, graph);
    assertThat(core.object().size())
        .isEqualTo(endomorphisms.map(f -> CATEGORY.image(f).object().size()).min().get());
    assertThat(endomorphisms.contains(CATEGORY.andThen(core.retraction(), core.inclusion())))
        .isTrue();
    assertThat(CATEGORY.andThen(core.inclusion(), core.retraction()))
        .isEqualTo(CATEGORY.identity(core.object()));
  }

  @Test
  void knownCores() {
    assertThat(CATEGORY.core(Digraphs.rings(5_000, 3)).object().size()).isEqualTo(3);
    assertThat(CATEGORY.core(Digraphs.rings(1, 300)).object().size()).isEqualTo(300);
    assertThat(CATEGORY.core(Digraphs.undirected(Digraphs.rings(1, 200))).object().size())
        .isEqualTo(2);
    assertThat(CATEGORY.core(Digraphs.undirected(Digraphs.rings(1, 41))).object().size())
        .isEqualTo(82);
  }

  @Test
  void aBlockWithManyAutomorphismsStillFolds() {
    var clique = Digraphs.of(5, i -> IntStream.range(0, 5).filter(j -> j != i));
    var graph = clique.toBuilder().add("e", "x0", "tail").build();
    assertThat(CATEGORY.isomorphism(CATEGORY.core(graph).object(), clique).isRight()).isTrue();
  }
}
