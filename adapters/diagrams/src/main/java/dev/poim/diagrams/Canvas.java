package dev.poim.diagrams;

import io.vavr.collection.Seq;
import java.util.List;

/** What a format must be able to draw. Pictures are made of these three strokes alone. */
interface Canvas {
  /**
   * A colour is six hexadecimal digits, or empty for none. Dashes are lengths, on and off in turn.
   */
  record Stroke(String colour, double thickness, String dashes) {
    static final Stroke NONE = solid("", 0);

    static Stroke solid(String colour, double thickness) {
      return new Stroke(colour, thickness, "");
    }
  }

  /** A closed shape. */
  void polygon(List<Layout.Point> corners, double rounding, String fill, Stroke stroke);

  void line(List<Layout.Point> points, Stroke stroke);

  /** Text that is centred on a point. */
  void text(Layout.Point centre, String text, String colour);

  /** Strokes that together stand for some lines of a label. Only a page needs to know. */
  default void group(String role, Seq<Picture.Line> lines, Runnable strokes) {
    strokes.run();
  }
}
