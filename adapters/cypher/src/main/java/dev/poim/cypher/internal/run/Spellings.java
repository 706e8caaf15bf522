package dev.poim.cypher.internal.run;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Type;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The values of a graph that Cypher takes to be equal to a given one, such as 1 and 1.0. */
public final class Spellings {
  private final PropertyGraph graph;
  private final Supplier<ListMultimap<Object, Element>> lists;

  Spellings(PropertyGraph graph) {
    this.graph = graph;
    this.lists =
        Suppliers.memoize(
            () ->
                Multimaps.index(
                    Iterables.filter(
                        graph.elements(),
                        element -> element instanceof Value value && value.get() instanceof List),
                    list -> Values.groupKey(GraphFunctions.content(list))));
  }

  /** Each way to spell all of some values. */
  List<List<Element>> ofAll(List<Object> values) {
    return Lists.cartesianProduct(Lists.transform(values, this::of));
  }

  public List<Element> of(Object value) {
    List<Element> candidates =
        switch (Type.of(value)) {
          case INTEGER, FLOAT -> {
            Number number = (Number) value;
            yield List.of(
                Value.of(number.longValue()),
                Value.of(number.doubleValue()),
                Value.of(-number.doubleValue()));
          }
          case LIST -> lists.get().get(Values.groupKey(value));
          case STRING, BOOLEAN, DATE -> List.of(Value.of(value));
          default -> List.of();
        };
    List<Element> found = new ArrayList<>(1);
    for (Element candidate : candidates) {
      if (graph.hasElement(candidate)
          && Values.equal(value, GraphFunctions.content(candidate)).equals(true)) {
        found.add(candidate);
      }
    }
    return found;
  }
}
