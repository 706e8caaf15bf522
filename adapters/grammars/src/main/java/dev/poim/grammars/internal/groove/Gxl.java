package dev.poim.grammars.internal.groove;

import dev.poim.grammars.internal.text.Xml;
import dev.poim.structures.io.Source;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;

/** A graph as GROOVE stores it, without its remarks and its layout. */
final class Gxl {
  final Xml place;

  private Gxl(Xml place) {
    this.place = place;
  }

  static Gxl read(Path file) {
    Xml root = Xml.read(Source.of(file), "a graph of GROOVE", "gxl");
    return new Gxl(root.child("graph").getOrElseThrow(() -> root.fault("there is no <graph>")));
  }

  /** The nodes by their ids, and the edges between them. */
  record Content(Seq<String> nodes, Seq<Marking> edges) {}

  Content content() {
    Set<String> nodes = new LinkedHashSet<>();
    for (Xml node : place.children("node")) {
      if (!nodes.add(node.required("id"))) {
        throw node.fault("the node " + node.required("id") + " is declared twice");
      }
    }
    Seq<Marking> all =
        place
            .children("edge")
            .map(
                edge ->
                    Marking.parse(
                        edge,
                        attribute(edge, "label")
                            .getOrElseThrow(() -> edge.fault("this edge has no label"))));
    for (Marking edge : all) {
      for (String end : Vector.of(edge.from(), edge.to()).reject(nodes::contains)) {
        throw edge.place().fault("the node " + end + " is not declared");
      }
    }
    all.filter(edge -> edge.isLoop() && edge.aspect().equals("rem") && edge.rest().isEmpty())
        .forEach(remark -> nodes.remove(remark.from()));
    return new Content(
        Vector.ofAll(nodes),
        all.filter(edge -> nodes.contains(edge.from()) && nodes.contains(edge.to()))
            .reject(edge -> edge.aspect().equals("rem") || edge.text().isEmpty()));
  }

  Option<String> property(String name) {
    return attribute(place, name).map(String::strip).filter(value -> !value.isEmpty());
  }

  private static Option<String> attribute(Xml owner, String name) {
    return owner
        .children("attr")
        .find(attribute -> attribute.has("name", name))
        .flatMap(attribute -> attribute.children().headOption())
        .map(Xml::text);
  }
}
