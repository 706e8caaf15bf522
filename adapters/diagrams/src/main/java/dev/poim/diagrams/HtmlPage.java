package dev.poim.diagrams;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.io.Resources;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a story as one page. Each mark carries the numbers of its keys, and each view the arrows
 * between those numbers.
 */
final class HtmlPage {
  private final Staging staging;
  private final StringBuilder out = new StringBuilder();

  private HtmlPage(Story story) {
    staging = new Staging(story.views());
  }

  static String of(Story story) {
    return of(story, "", "");
  }

  /** With some markup above the views, and a script that follows the page's own. */
  static String of(Story story, String above, String script) {
    return new HtmlPage(story).write(story, above, script);
  }

  private String write(Story story, String above, String script) {
    out.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """);
    out.append(tag("title", story.title()))
        .append("<style>\n")
        .append(resource("page.css"))
        .append("</style>\n</head>\n<body>\n")
        .append(tag("h1", story.title()))
        .append(tag("p", story.summary().head()));
    if (story.summary().size() > 1) {
      out.append("<details><summary>The join order and the counts</summary>")
          .append(tag("pre", story.summary().tail().mkString("\n")))
          .append("</details>\n");
    }
    out.append(above)
        .append(
            "<nav><button id=\"previous\">Previous</button><select id=\"views\" aria-label=\"View\">")
        .append(story.views().map(view -> tag("option", view.title())).mkString())
        .append("</select><button id=\"next\">Next</button></nav>\n");
    legend(story);
    story.views().forEachWithIndex(this::view);
    return out.append("<div id=\"origins\" role=\"status\"></div>\n<script>\n")
        .append(resource("page.js"))
        .append(script)
        .append("</script>\n</body>\n</html>\n")
        .toString();
  }

  private void legend(Story story) {
    out.append("<div id=\"legend\">");
    for (Layout.Placed sample : Pen.legend(story.views().flatMap(Story.View::marks))) {
      SvgCanvas canvas = new SvgCanvas(line -> "");
      new Pen(canvas, 2, 2).node(sample);
      out.append(canvas.finish(sample.box().width() + 4, sample.box().height() + 4, ""));
    }
    out.append(
            "</div>\n<p class=\"hint\">The arrow keys step through the views. Point at anything to light up its images.")
        .append(
            story.views().forAll(view -> view.origins().isEmpty())
                ? ""
                : " Click a fact of H to list its matches.")
        .append("</p>\n");
  }

  private void view(Story.View view, int number) {
    Map<List<Object>, Integer> numbers = new HashMap<>();
    Seq<String> figures =
        view.panels()
            .zipWithIndex(
                (panel, index) -> figure(view, index, staging.layout(number, index), numbers));
    Seq<String> links =
        view.arrows()
            .flatMap(
                arrow ->
                    Vector.ofAll(arrow.images().entrySet())
                        .map(
                            image ->
                                numbers.get(List.of(arrow.from(), image.getKey()))
                                    + ">"
                                    + numbers.get(List.of(arrow.to(), image.getValue()))))
            .filter(link -> !link.contains("null"))
            .sorted();
    out.append("<section data-links=\"")
        .append(SvgCanvas.escape(links.mkString(" ")))
        .append("\">")
        .append(tag("h2", view.title()));
    String notes = view.notes().map(note -> tag("p", note)).mkString();
    if (view.shape() == Story.Shape.ROW) {
      // Notes of different lengths must not push the pictures up and down.
      out.append("<div class=\"row\">").append(figures.mkString()).append("</div>").append(notes);
    } else if (view.shape() == Story.Shape.SQUARES) {
      out.append(notes)
          .append("<div class=\"squares\">")
          .append(figures.mkString())
          .append(view.arrows().map(HtmlPage::arrow).mkString())
          .append("</div>");
    } else {
      out.append(notes)
          .append("<div class=\"gallery\">")
          .append(figures.init().mkString())
          .append("</div><div class=\"gallery\">")
          .append(figures.last())
          .append(table(view.table()))
          .append("</div>");
    }
    out.append("</section>\n");
  }

  private String figure(
      Story.View view, int index, Layout layout, Map<List<Object>, Integer> numbers) {
    Story.Panel panel = view.panels().get(index);
    boolean isLast = index == view.panels().size() - 1;
    SvgCanvas canvas =
        new SvgCanvas(
            line -> {
              Seq<Integer> origins =
                  isLast
                      ? line.keys()
                          .flatMap(key -> view.origins().getOrDefault(key, Vector.empty()))
                          .distinct()
                      : Vector.empty();
              return line.keys()
                      .map(
                          key ->
                              numbers.computeIfAbsent(
                                  List.of(index, key), unused -> numbers.size()))
                      .mkString(" data-keys=\"", " ", "\"")
                  + (origins.isEmpty() ? "" : origins.mkString(" data-origins=\"", " ", "\""));
            });
    new Pen(canvas, 0, 0).draw(layout);
    String maps =
        view.arrows()
            .filter(arrow -> arrow.from() == index && !arrow.name().isEmpty())
            .map(
                arrow ->
                    arrow.name()
                        + ": "
                        + panel.name()
                        + " → "
                        + view.panels().get(arrow.to()).name())
            .mkString(", ");
    return "<figure style=\"grid-area:%s\"><figcaption>%s %s <span>%s</span></figcaption><div>%s</div></figure>\n"
        .formatted(
            cell(index, index),
            tag("b", panel.name()),
            SvgCanvas.escape(panel.caption()),
            SvgCanvas.escape(maps),
            canvas.finish(
                layout.width(),
                layout.height(),
                " style=\"min-width:" + SvgCanvas.number(0.75 * layout.width()) + "px\""));
  }

  /** The grid cell midway between two objects. */
  private static String cell(int one, int other) {
    return (one / 3 + other / 3 + 1) + "/" + (one % 3 + other % 3 + 1);
  }

  private static String arrow(Story.Arrow arrow) {
    String glyph =
        Math.abs(arrow.from() - arrow.to()) > 1 ? "↓" : arrow.from() < arrow.to() ? "→" : "←";
    return "<div class=\"arrow%s\" style=\"grid-area:%s\"><i>%s</i>%s</div>"
        .formatted(
            glyph.equals("↓") ? " down" : "", cell(arrow.from(), arrow.to()), arrow.name(), glyph);
  }

  private static String table(Seq<Seq<String>> rows) {
    return rows.isEmpty()
        ? ""
        : rows.zipWithIndex(
                (row, index) ->
                    row.map(cell -> tag(index == 0 ? "th" : "td", cell))
                        .mkString("<tr>", "", "</tr>"))
            .mkString(
                "<figure><figcaption><b>Rel(H)</b> the table</figcaption><div><table>",
                "",
                "</table></div></figure>");
  }

  private static String tag(String name, String text) {
    return "<"
        + name
        + ">"
        + SvgCanvas.escape(Ascii.truncate(text, 5_000, "..."))
        + "</"
        + name
        + ">";
  }

  static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(HtmlPage.class, name), UTF_8);
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }
}
