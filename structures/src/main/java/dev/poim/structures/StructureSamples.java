package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Choices;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Small random structures over any signature, and their morphisms by backtracking. */
final class StructureSamples<A, S extends Structure<A>> implements Samples<S, Homomorphism<A>> {
  private static final int MOST_STEPS = 100_000;

  private final StructureCategory<A, S> category;
  private final Function<Structure<A>, S> view;
  private final Attributes<A> attributes;
  private final Seq<A> values;

  StructureSamples(
      StructureCategory<A, S> category,
      Function<Structure<A>, S> view,
      Attributes<A> attributes,
      Seq<A> values) {
    checkArgument(
        !values.isEmpty() || category.signature().valueSorts().isEmpty(),
        "samples of %s need some values",
        category.signature().name());
    this.category = category;
    this.view = view;
    this.attributes = attributes;
    this.values = values;
  }

  @Override
  public S object(Choices choices) {
    return view.apply(
        new SampleGrowth<>(category, attributes, values, category.empty(), choices)
            .grow(choices.below(5), false));
  }

  @Override
  public Homomorphism<A> extension(S object, Choices choices) {
    Structure<A> grown =
        new SampleGrowth<>(category, attributes, values, object, choices)
            .grow(choices.below(3), true);
    return category.inclusion(object, view.apply(grown));
  }

  @Override
  public Seq<Homomorphism<A>> morphisms(S source, S target) {
    List<Homomorphism<A>> found = new ArrayList<>();
    assign(
        Vector.ofAll(source.facts()),
        Vector.ofAll(target.facts()),
        new HashMap<>(),
        new AtomicInteger(),
        map -> found.add(category.morphism(source, target, map)));
    return Vector.ofAll(found);
  }

  /** Sends the first fact to each fact of the target in turn. Every element is in some fact. */
  private void assign(
      Seq<Fact<A>> facts,
      Seq<Fact<A>> targets,
      Map<A, A> map,
      AtomicInteger steps,
      Consumer<Map<A, A>> found) {
    if (steps.incrementAndGet() > MOST_STEPS) {
      throw new LimitExceededException("brute force is limited to " + MOST_STEPS + " steps");
    }
    if (facts.isEmpty()) {
      found.accept(map);
      return;
    }
    Fact<A> fact = facts.head();
    for (Fact<A> image : targets.filter(other -> other.relation().equals(fact.relation()))) {
      Map<A, A> extended = new HashMap<>(map);
      boolean fits =
          IntStream.range(0, fact.arguments().size())
              .allMatch(
                  column ->
                      extended
                          .computeIfAbsent(
                              fact.get(column),
                              element -> category.isFixed(element) ? element : image.get(column))
                          .equals(image.get(column)));
      if (fits) {
        assign(facts.tail(), targets, extended, steps, found);
      }
    }
  }
}
