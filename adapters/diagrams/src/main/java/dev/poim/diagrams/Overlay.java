package dev.poim.diagrams;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Lays out the union of some pictures once, and gives each its part. Things that are never seen
 * together, and that hang on the same nodes, take turns in one spot.
 */
final class Overlay {
  /** One node or edge through all the pictures, or the spot that several of them share. */
  private static final class Thing {
    final BitSet seen = new BitSet();
    final List<Picture.Mark> marks = new ArrayList<>();
    final Set<Object> neighbours = new HashSet<>();
    int from;
    int to;
    int spot;

    /** A mark with room for any of its own. */
    Picture.Mark largest() {
      Vector<Picture.Mark> all = Vector.ofAll(marks);
      int height = all.map(mark -> mark.lines().size()).max().get();
      return new Picture.Mark(
          all.flatMap(Picture.Mark::lines)
              .maxBy((Picture.Line line) -> Layout.widthOf(line.shown()))
              .map(widest -> Vector.fill(height, widest))
              .getOrElse(Vector.empty()),
          all.map(Picture.Mark::kind).max().get(),
          false);
    }
  }

  private final List<Picture> pictures;
  private final List<List<Thing>> nodesOf = new ArrayList<>();
  private final List<List<Thing>> edgesOf = new ArrayList<>();
  private final Picture union;

  /** {@code views} tells for each picture which others are seen with it. */
  Overlay(List<Picture> pictures, List<Integer> views) {
    this.pictures = pictures;
    Map<Object, Thing> nodes = new LinkedHashMap<>();
    for (int i = 0; i < pictures.size(); i++) {
      Picture picture = pictures.get(i);
      List<Thing> own = new ArrayList<>();
      for (Picture.Node node : picture.nodes()) {
        own.add(note(nodes, node.place(), node.mark(), own, views.get(i)));
      }
      for (Picture.Edge edge : picture.edges()) {
        own.get(edge.from()).neighbours.add(List.of("to", picture.nodes().get(edge.to()).place()));
        own.get(edge.to())
            .neighbours
            .add(List.of("from", picture.nodes().get(edge.from()).place()));
      }
      nodesOf.add(own);
    }
    List<Thing> nodeSpots = share(nodes, thing -> thing.neighbours);
    Map<Object, Thing> edges = new LinkedHashMap<>();
    for (int i = 0; i < pictures.size(); i++) {
      List<Thing> own = new ArrayList<>();
      for (Picture.Edge edge : pictures.get(i).edges()) {
        int from = nodesOf.get(i).get(edge.from()).spot;
        int to = nodesOf.get(i).get(edge.to()).spot;
        Thing thing = note(edges, List.of(edge.place(), from, to), edge.mark(), own, i);
        thing.from = from;
        thing.to = to;
        own.add(thing);
      }
      edgesOf.add(own);
    }
    union =
        new Picture(
            nodeSpots.stream().map(spot -> new Picture.Node(spot.largest())).toList(),
            share(edges, thing -> List.of(thing.from, thing.to)).stream()
                .map(spot -> new Picture.Edge(spot.from, spot.to, spot.largest()))
                .toList());
  }

  private static Thing note(
      Map<Object, Thing> things, Object place, Picture.Mark mark, List<Thing> beside, int moment) {
    Thing thing = things.computeIfAbsent(place, unseen -> new Thing());
    if (beside.contains(thing)) {
      return note(things, List.of(place), mark, beside, moment);
    }
    thing.seen.set(moment);
    thing.marks.add(mark);
    return thing;
  }

  private static List<Thing> share(Map<Object, Thing> things, Function<Thing, Object> anchor) {
    List<Thing> spots = new ArrayList<>();
    Map<Object, List<Thing>> alike = new HashMap<>();
    for (Thing thing : things.values()) {
      List<Thing> rivals = alike.computeIfAbsent(anchor.apply(thing), unseen -> new ArrayList<>());
      Thing spot =
          rivals.stream()
              .filter(taken -> !taken.seen.intersects(thing.seen))
              .findFirst()
              .orElse(thing);
      if (spot.equals(thing)) {
        thing.spot = spots.size();
        spots.add(thing);
        rivals.add(thing);
      } else {
        thing.spot = spot.spot;
        spot.seen.or(thing.seen);
        spot.marks.addAll(thing.marks);
      }
    }
    return spots;
  }

  List<Layout> layouts(double room) {
    Layout whole = Layout.of(union, room);
    return Vector.tabulate(pictures.size(), i -> part(whole, i)).asJava();
  }

  private Layout part(Layout whole, int i) {
    return new Layout(
        whole.width(),
        whole.height(),
        Vector.ofAll(pictures.get(i).nodes())
            .zipWith(
                nodesOf.get(i),
                (node, thing) ->
                    new Layout.Placed(node.mark(), whole.nodes().get(thing.spot).box()))
            .asJava(),
        Vector.ofAll(pictures.get(i).edges())
            .zipWith(
                edgesOf.get(i),
                (edge, thing) -> {
                  Layout.Route route = whole.edges().get(thing.spot);
                  return new Layout.Route(
                      new Layout.Placed(edge.mark(), route.label().box()), route.points());
                })
            .asJava());
  }
}
