package dev.poim.grammars.internal.agg;

import dev.poim.grammars.internal.text.Layout;
import dev.poim.grammars.internal.text.Names;
import dev.poim.grammars.internal.text.Xml;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The nodes and edges of one graph, with the names that they get in the text. */
final class AggGraph {
  /** A node or an edge. */
  record Item(String id, String name, String sort, Seq<String> ends) {
    String fact() {
      return Layout.fact(sort, ends.prepend(name).toJavaArray(String[]::new));
    }
  }

  private final Map<String, Item> items = new LinkedHashMap<>();

  /** Reads a graph, some of whose items have a name already. */
  AggGraph(Xml graph, AggTypes types, Names names, Function<String, Option<String>> known) {
    Map<String, Xml> nodes = new LinkedHashMap<>();
    for (Xml item : graph.children("Node").appendAll(graph.children("Edge"))) {
      for (Xml attribute : item.children("Attribute")) {
        throw attribute.unsupported("attributes");
      }
      String id = item.required("ID");
      boolean isNode = item.name().equals("Node");
      String name =
          known
              .apply(id)
              .getOrElse(
                  () ->
                      isNode
                          ? names.freshWord(types.labelOf(item).toLowerCase(Locale.ROOT))
                          : names.numbered("e"));
      Seq<Xml> ends =
          (isNode ? Vector.<String>empty() : Vector.of("source", "target"))
              .map(
                  end ->
                      Option.of(nodes.get(item.required(end)))
                          .getOrElseThrow(
                              () ->
                                  item.fault(
                                      "the "
                                          + end
                                          + " "
                                          + item.required(end)
                                          + " is no node here")));
      Item made =
          new Item(
              id,
              name,
              isNode ? types.sortOfNode(item) : types.sortOfEdge(item, ends.get(0), ends.get(1)),
              ends.map(end -> item(end, "ID").name));
      if (items.put(id, made) != null) {
        throw item.fault("the ID " + id + " is used twice");
      }
      if (isNode) {
        nodes.put(id, item);
      }
    }
  }

  Seq<Item> items() {
    return Vector.ofAll(items.values());
  }

  /** The item that an attribute of an element refers to. */
  Item item(Xml reference, String attribute) {
    String id = reference.required(attribute);
    return Option.of(items.get(id))
        .getOrElseThrow(() -> reference.fault(id + " is no node or edge of this graph"));
  }
}
