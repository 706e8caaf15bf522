package dev.poim.diagrams;

import io.vavr.collection.Seq;
import java.util.List;

/** What a format must be able to draw. Pictures are made of these three strokes alone. */
interface Canvas {
  /** A closed shape; a colour is six hexadecimal digits, or empty for none. */
  void polygon(
      List<Layout.Point> corners, double rounding, String fill, String stroke, double thickness);

  void line(List<Layout.Point> points, String colour, double thickness);

  /** Text that is centred on a point. */
  void text(Layout.Point centre, String text, String colour);

  /** Strokes that together stand for some lines of a label. Only a page needs to know. */
  default void group(String role, Seq<Picture.Line> lines, Runnable strokes) {
    strokes.run();
  }
}
