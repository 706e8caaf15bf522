package dev.poim.structures;

import static dev.poim.structures.Digraphs.CATEGORY;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.vavr.collection.Vector;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The laws see only tiny graphs. These are large enough for indexes, and hash sets check them. */
class LargeColimitTest {
  private static Structure<String> graph(Random random) {
    int facts = 1 + random.nextInt(random.nextBoolean() ? 12 : 500);
    return Digraphs.random(random, 2 + random.nextInt(facts), facts);
  }

  private static Set<Fact<String>> facts(Structure<String> graph) {
    return Sets.newHashSet(graph.facts());
  }

  private static Set<Fact<String>> reached(Homomorphism<String> f) {
    return Sets.newHashSet(Iterables.transform(f.source().facts(), f::applyToFact));
  }

  /** A morphism that may merge elements, into a graph with more facts among the images. */
  private static Homomorphism<String> from(Structure<String> source, Random random) {
    int names = random.nextBoolean() ? Integer.MAX_VALUE : 1 + source.elements().size();
    UnaryOperator<String> rename =
        name -> CATEGORY.isFixed(name) ? name : "x" + Math.floorMod(name.hashCode(), names);
    var target = graph(random).toBuilder();
    source
        .facts()
        .forEach(
            fact ->
                target.add(
                    fact.relation(), fact.arguments().map(rename).toJavaArray(String[]::new)));
    var all = target.build();
    var images = Vector.ofAll(source.elements()).map(rename);
    var more =
        random.nextBoolean()
            ? all
            : all.toBuilder()
                .add("e", images.last(), images.get(random.nextInt(images.size())))
                .build();
    return CATEGORY.morphism(source, more, rename);
  }

  @Property(seed = "1", tries = 100)
  void aPushoutHoldsTheFactsOfItsTwoLegsAndNoOthers(@ForAll long seed) {
    Random random = new Random(seed);
    var shared = graph(random);
    var f = from(shared, random);
    var g = from(shared, random);
    var square = CATEGORY.pushout(f, g).get();
    assertThat(facts(square.object()))
        .isEqualTo(Sets.union(reached(square.first()), reached(square.second())));
    for (String element : shared.elements()) {
      assertThat(square.first().apply(f.apply(element)))
          .isEqualTo(square.second().apply(g.apply(element)));
    }
    assertThat(facts(CATEGORY.image(f).object())).isEqualTo(reached(f));
  }

  @Property(seed = "2", tries = 60)
  void thePartsOfACoproductShareOnlyFixedElements(@ForAll long seed) {
    Random random = new Random(seed);
    var distinct = Vector.fill(3, () -> graph(random));
    var parts = Vector.fill(6, () -> distinct.get(random.nextInt(distinct.size())));
    var sum = CATEGORY.coproduct(parts).get();
    Set<Fact<String>> expected = new HashSet<>();
    Set<String> taken = new HashSet<>();
    for (var injection : sum.injections()) {
      expected.addAll(reached(injection));
      for (String element : injection.source().elements()) {
        String image = injection.apply(element);
        assertThat(CATEGORY.isFixed(element) ? image.equals(element) : taken.add(image)).isTrue();
      }
    }
    assertThat(facts(sum.object())).isEqualTo(expected);

    var union = distinct.reduce(CATEGORY::union);
    var legs = parts.map(part -> CATEGORY.inclusion(part, union));
    var fold = sum.copair(union, legs);
    assertThat(sum.injections().map(injection -> CATEGORY.andThen(injection, fold)))
        .isEqualTo(legs);
  }
}
