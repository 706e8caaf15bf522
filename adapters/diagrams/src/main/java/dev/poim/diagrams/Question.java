package dev.poim.diagrams;

import dev.poim.category.Condition;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * The facts that a reader asks about, found in a graph. A name that the graph has means that
 * element; any other movable element stands for the first that fits.
 */
record Question<A, S extends Structure<A>>(StructureCategory<A, S> category, S facts, S graph) {
  Option<Homomorphism<A>> find() {
    return graph.containsAll(facts)
        ? Option.some(category.inclusion(facts, graph))
        : category
            .matches(
                facts,
                graph,
                names()
                    .filter(graph::hasElement)
                    .map(name -> ValueTest.of("it is " + name, name, name::equals))
                    .fold(Condition.always(), Condition::and))
            .first();
  }

  /** Says what each name that the graph lacks was taken for, since it may be a slip. */
  Seq<String> guesses(Homomorphism<A> found, Style<A> style) {
    return names()
        .filter(name -> !graph.hasElement(name))
        .map(
            name ->
                "No element is named %s, so it stands for any: here %s."
                    .formatted(
                        style.spell(name, false),
                        Names.ofData(style, graph).spell(found.apply(name))));
  }

  /** Tells that the graph lacks the facts. */
  Story absent(String graphName, Style<A> style) {
    Story told =
        new QueryStory<>(category, category, graph, style)
            .unmatched(facts, "Facts of this shape exist, but not on these elements.");
    return new Story(
        "Not in the " + graphName,
        Vector.of("The " + graphName + ", drawn here as the data, has no such fact."),
        told.views());
  }

  private Seq<A> names() {
    return Vector.ofAll(facts.elements())
        .filter(element -> !category.isFixed(element) && facts.attributes().numberOf(element) < 0);
  }
}
