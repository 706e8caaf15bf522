package dev.poim.diagrams;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.html.HtmlEscapers;
import io.vavr.collection.Seq;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Draws SVG. */
final class SvgCanvas implements Canvas {
  private final StringBuilder out = new StringBuilder();

  /** The attributes that make a group interactive. */
  private final Function<Picture.Line, String> attributes;

  SvgCanvas(Function<Picture.Line, String> attributes) {
    this.attributes = attributes;
  }

  static String standalone(Sheet sheet) {
    SvgCanvas canvas = new SvgCanvas(line -> "");
    sheet.draw(canvas);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + canvas.finish(sheet.width, sheet.height, " xmlns=\"http://www.w3.org/2000/svg\"")
        + "\n";
  }

  /** XML cannot hold control characters even as entities, so all but line breaks are spelt out. */
  static String escape(String text) {
    return HtmlEscapers.htmlEscaper()
        .escape(Splitter.on('\n').splitToStream(text).map(Style::visible).collect(joining("\n")));
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).stripTrailingZeros().toPlainString();
  }

  String finish(double width, double height, String more) {
    return "<svg%s width=\"%s\" height=\"%s\" viewBox=\"0 0 %2$s %3$s\" font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"12\" text-anchor=\"middle\">%s</svg>"
        .formatted(more, number(width), number(height), out);
  }

  private static String paint(String fill, Stroke stroke) {
    return " fill=\""
        + (fill.isEmpty() ? "none" : "#" + fill)
        + "\""
        + (stroke.colour().isEmpty()
            ? ""
            : " stroke=\"#"
                + stroke.colour()
                + "\" stroke-width=\""
                + number(stroke.thickness())
                + "\"")
        + (stroke.dashes().isEmpty() ? "" : " stroke-dasharray=\"" + stroke.dashes() + "\"");
  }

  private static String points(List<Layout.Point> points) {
    return points.stream()
        .map(point -> number(point.x()) + "," + number(point.y()))
        .collect(joining(" ", " points=\"", "\""));
  }

  @Override
  public void polygon(List<Layout.Point> corners, double rounding, String fill, Stroke stroke) {
    Layout.Point first = corners.get(0);
    Layout.Point opposite = corners.get(2);
    out.append(
        rounding == 0
            ? "<polygon" + points(corners)
            : "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\""
                .formatted(
                    number(first.x()),
                    number(first.y()),
                    number(opposite.x() - first.x()),
                    number(opposite.y() - first.y()),
                    number(rounding)));
    out.append(paint(fill, stroke)).append("/>");
  }

  @Override
  public void line(List<Layout.Point> points, Stroke stroke) {
    out.append("<polyline").append(points(points)).append(paint("", stroke)).append("/>");
  }

  @Override
  public void text(Layout.Point centre, String text, String colour) {
    out.append(
        "<text x=\"%s\" y=\"%s\" fill=\"#%s\">%s</text>"
            .formatted(number(centre.x()), number(centre.y() + 4), colour, escape(text)));
  }

  @Override
  public void group(String role, Seq<Picture.Line> lines, Runnable strokes) {
    out.append("<g class=\"")
        .append(role)
        .append('"')
        .append(lines.headOption().map(attributes).getOrElse(""))
        .append('>');
    lines
        .filter(line -> role.equals("line") && !line.shown().equals(line.whole()))
        .forEach(
            line ->
                out.append("<title>")
                    .append(escape(Ascii.truncate(line.text(), 300, "...")))
                    .append("</title>"));
    strokes.run();
    out.append("</g>\n");
  }
}
