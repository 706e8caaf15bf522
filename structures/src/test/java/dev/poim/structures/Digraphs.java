package dev.poim.structures;

import com.google.common.collect.Lists;
import dev.poim.category.Samples;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Graphs of strings, where a name with a capital is fixed. */
final class Digraphs {
  static final Signature SIGNATURE =
      Signature.builder("digraphs")
          .values("V")
          .relation("e", "V", "V")
          .relation("t", "V", "V", "V")
          .build();
  static final StructureCategory<String, Structure<String>> CATEGORY =
      StructureCategory.of(
          SIGNATURE, Attributes.strings(), name -> Character.isUpperCase(name.charAt(0)));
  static final Samples<Structure<String>, Homomorphism<String>> BRUTE_FORCE =
      CATEGORY.samples(Vector.of("a", "b", "c", "A"));

  private Digraphs() {}

  static Structure.Builder<String> builder() {
    return Structure.builder(SIGNATURE, Attributes.strings());
  }

  static Structure<String> random(Random random, int names, int facts) {
    Supplier<String> name =
        () -> (random.nextInt(6) == 0 ? "C" + random.nextInt(2) : "x" + random.nextInt(names));
    var builder = builder();
    for (int i = 0; i < facts; i++) {
      if (random.nextInt(4) == 0) {
        builder.add("t", name.get(), name.get(), name.get());
      } else {
        builder.add("e", name.get(), name.get());
      }
    }
    return builder.build();
  }

  static Structure<String> of(int size, IntFunction<IntStream> successors) {
    var builder = builder();
    IntStream.range(0, size)
        .forEach(
            from -> successors.apply(from).forEach(to -> builder.add("e", "x" + from, "x" + to)));
    return builder.build();
  }

  /** Rings of one length, side by side. */
  static Structure<String> rings(int count, int length) {
    return of(count * length, i -> IntStream.of(i - i % length + (i + 1) % length));
  }

  static Structure<String> undirected(Structure<String> graph) {
    var builder = graph.toBuilder();
    graph.facts("e").forEach(edge -> builder.add("e", edge.get(1), edge.get(0)));
    return builder.build();
  }

  /** An isomorphic copy, with other names and its facts in another order. */
  static Structure<String> shuffled(Structure<String> graph, Random random) {
    List<String> movable =
        new ArrayList<>(graph.elements().stream().filter(name -> !CATEGORY.isFixed(name)).toList());
    Collections.shuffle(movable, random);
    Map<String, String> renamed = new HashMap<>();
    movable.forEach(name -> renamed.put(name, "x" + renamed.size()));
    List<Fact<String>> facts = Lists.newArrayList(graph.facts());
    Collections.shuffle(facts, random);
    return builder()
        .addAll(
            Lists.transform(
                facts,
                fact ->
                    new Fact<>(
                        fact.relation(),
                        fact.arguments().map(name -> renamed.getOrDefault(name, name)))))
        .build();
  }
}
