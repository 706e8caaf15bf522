package dev.poim.diagrams;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;

/**
 * A graph to be drawn. A key is an element or a fact that a mark stands for. Nodes or edges of
 * several pictures that have one {@code place} are drawn in the same spot.
 */
record Picture(List<Picture.Node> nodes, List<Picture.Edge> edges) {
  /** One line of a label. It has a tone where it differs from its mark, and a tag of its part. */
  record Line(String text, Seq<Object> keys, Option<Kind> tone, String tag) {
    private static final int LONGEST = 26;

    Line(String text, Seq<Object> keys) {
      this(text, keys, Option.none(), "");
    }

    /** The middle of a long text gives way, since names differ most at their ends. */
    String shown() {
      int[] points = text.codePoints().toArray();
      return framed(
          points.length <= LONGEST
              ? text
              : new String(points, 0, LONGEST / 2)
                  + "..."
                  + new String(points, points.length - LONGEST / 2 + 3, LONGEST / 2 - 3));
    }

    String whole() {
      return framed(text);
    }

    private String framed(String core) {
      return tone.map(kind -> kind.sign).getOrElse("") + core + (tag.isEmpty() ? "" : " " + tag);
    }
  }

  record Mark(Seq<Line> lines, Kind kind, boolean inConflict) {
    static Mark of(Object key, Kind kind, Seq<String> lines) {
      return new Mark(lines.map(text -> new Line(text, Vector.of(key))), kind, false);
    }
  }

  record Node(Mark mark, Object place) {
    Node(Mark mark) {
      this(mark, mark);
    }
  }

  record Edge(int from, int to, Mark mark, Object place) {
    Edge(int from, int to, Mark mark) {
      this(from, to, mark, mark);
    }
  }

  Seq<Mark> marks() {
    return Vector.ofAll(nodes).map(Node::mark).appendAll(Vector.ofAll(edges).map(Edge::mark));
  }
}
