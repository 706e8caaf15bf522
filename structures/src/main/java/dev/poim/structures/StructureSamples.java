package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.poim.category.Choices;
import dev.poim.category.LimitExceededException;
import dev.poim.category.RuleSchema;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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
    for (String sort : category.signature().valueSorts()) {
      checkArgument(
          !SampleGrowth.valuesOf(category, values, sort).isEmpty(),
          "samples of %s need some values of sort %s",
          category.signature().name(),
          sort);
    }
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
  public Option<RuleSchema<S, Homomorphism<A>>> schema(Choices choices) {
    return Option.some(new SampleEdits<>(category, this, choices).edit());
  }

  @Override
  public Seq<Homomorphism<A>> morphisms(S source, S target) {
    Backtracking search = new Backtracking(source, target);
    search.assign(0);
    return Vector.ofAll(search.found);
  }

  /** Sends each fact to each fact of the target in turn. Every element is in some fact. */
  private final class Backtracking {
    private final List<Homomorphism<A>> found = new ArrayList<>();
    private final S source;
    private final S target;
    private final List<List<A>> facts = new ArrayList<>();
    private final List<List<List<A>>> candidates = new ArrayList<>();
    private final Map<A, A> map = new HashMap<>();
    private int steps;

    Backtracking(S source, S target) {
      this.source = source;
      this.target = target;
      ListMultimap<String, List<A>> byRelation = ArrayListMultimap.create();
      target
          .facts()
          .forEach(fact -> byRelation.put(fact.relation(), fact.arguments().toJavaList()));
      for (Fact<A> fact : source.facts()) {
        facts.add(fact.arguments().toJavaList());
        candidates.add(byRelation.get(fact.relation()));
      }
      source.elements().stream().filter(category::isFixed).forEach(fixed -> map.put(fixed, fixed));
    }

    void assign(int index) {
      if (++steps > MOST_STEPS) {
        throw new LimitExceededException("brute force is limited to " + MOST_STEPS + " steps");
      }
      if (index == facts.size()) {
        found.add(category.morphism(source, target, map));
        return;
      }
      List<A> fact = facts.get(index);
      List<A> open = new ArrayList<>(fact);
      open.removeIf(map::containsKey);
      for (List<A> image : candidates.get(index)) {
        if (extend(fact, image)) {
          assign(index + 1);
        }
        open.forEach(map::remove);
      }
    }

    private boolean extend(List<A> fact, List<A> image) {
      for (int column = 0; column < fact.size(); column++) {
        A earlier = map.putIfAbsent(fact.get(column), image.get(column));
        if (earlier != null && !earlier.equals(image.get(column))) {
          return false;
        }
      }
      return true;
    }
  }
}
