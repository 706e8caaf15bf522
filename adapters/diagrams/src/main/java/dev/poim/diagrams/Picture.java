package dev.poim.diagrams;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;

/** A graph to be drawn. A key is an element or a fact that a mark stands for. */
record Picture(List<Picture.Node> nodes, List<Picture.Edge> edges) {
  /** One line of a label. */
  record Line(String text, Seq<Object> keys) {
    private static final int LONGEST = 26;

    /** The middle of a long text gives way, since names differ most at their ends. */
    String shown() {
      int[] points = text.codePoints().toArray();
      return points.length <= LONGEST
          ? text
          : new String(points, 0, LONGEST / 2)
              + "..."
              + new String(points, points.length - LONGEST / 2 + 3, LONGEST / 2 - 3);
    }
  }

  record Mark(Seq<Line> lines, Kind kind, boolean inConflict) {
    static Mark of(Object key, Kind kind, Seq<String> lines) {
      return new Mark(lines.map(text -> new Line(text, Vector.of(key))), kind, false);
    }
  }

  record Node(Mark mark) {}

  record Edge(int from, int to, Mark mark) {}
}
