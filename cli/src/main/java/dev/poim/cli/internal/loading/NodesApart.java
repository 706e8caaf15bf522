package dev.poim.cli.internal.loading;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.Fact;
import dev.poim.structures.models.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Gives other names to the elements whose ids earlier files have too, so that a sum keeps every id.
 */
final class NodesApart {
  private final Set<Element> seen = new HashSet<>();
  private int renamed;

  Data next(Data data) {
    if (!(data instanceof PropertyData property)) {
      return data;
    }
    PropertyGraph graph = property.graph();
    Map<Element, Element> names = new HashMap<>();
    for (Element element :
        Iterables.concat(graph.nodes(), Lists.transform(graph.edges(), PropertyGraph.Edge::id))) {
      ElementIds.of(element)
          .filter(id -> !seen.add(element))
          .forEach(id -> names.put(element, ElementIds.element(id, "copy " + renamed++)));
    }
    if (names.isEmpty()) {
      return data;
    }
    var facts = PropertyData.CATEGORY.empty().toBuilder();
    graph
        .facts()
        .forEach(
            fact ->
                facts.add(
                    new Fact<>(
                        fact.relation(),
                        fact.arguments().map(each -> names.getOrDefault(each, each)))));
    return new PropertyData(PropertyData.CATEGORY.object(facts.build()));
  }
}
