package dev.poim.cypher;

import static java.util.stream.Collectors.joining;

import dev.poim.cypher.internal.writing.CypherText;
import dev.poim.structures.models.Element;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A part of a graph in a table of results. {@code toString} is in the style of Cypher. */
public sealed interface Item {
  /**
   * A node.
   *
   * @param id its element in the graph
   * @param labels its labels
   * @param properties its properties
   */
  record Node(Element id, List<String> labels, Map<String, Object> properties) implements Item {
    @Override
    public String toString() {
      return "(" + CypherText.inside(labels, properties).strip() + ")";
    }
  }

  /**
   * A relationship.
   *
   * @param id its element in the graph
   * @param source the node that it leaves
   * @param type its label
   * @param target the node that it enters
   * @param properties its properties
   */
  record Relationship(
      Element id, Element source, String type, Element target, Map<String, Object> properties)
      implements Item {
    @Override
    public String toString() {
      return "[" + CypherText.inside(List.of(type), properties) + "]";
    }
  }

  /**
   * A path.
   *
   * @param nodes in order
   * @param relationships one between each two nodes
   */
  record Path(List<Node> nodes, List<Relationship> relationships) implements Item {
    @Override
    public String toString() {
      return nodes.get(0)
          + IntStream.range(0, relationships.size())
              .mapToObj(
                  i ->
                      (relationships.get(i).source().equals(nodes.get(i).id())
                              ? "-" + relationships.get(i) + "->"
                              : "<-" + relationships.get(i) + "-")
                          + nodes.get(i + 1))
              .collect(joining());
    }
  }
}
