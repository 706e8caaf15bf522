package dev.poim.diagrams;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/** One view on one page: its objects in frames, its arrows between them, and a legend. */
final class Sheet {
  private static final int COLUMNS = 3;
  private static final double GAP = 44;
  private static final double HEADING = 26;
  private static final double MARGIN = 12;
  private static final double NARROWEST = 520;

  private final Story.View view;
  private final Seq<Layout> layouts;
  private final Seq<Layout.Box> frames;
  private final Seq<String> headings;
  private final Seq<Layout.Placed> legend;
  final double width;
  final double height;

  Sheet(Story story, int index) {
    this.view = story.views().get(index);
    Staging staging = new Staging(story.views());
    this.layouts = Vector.tabulate(view.panels().size(), panel -> staging.layout(index, panel));
    this.legend = Pen.legend(view.marks());
    Seq<Integer> all = Vector.range(0, layouts.size());
    Seq<Double> widths =
        Vector.range(0, Math.min(COLUMNS, layouts.size()))
            .map(
                column ->
                    all.filter(i -> i % COLUMNS == column)
                        .map(
                            i ->
                                Math.max(layouts.get(i).width(), Layout.widthOf(heading(i)))
                                    + MARGIN)
                        .max()
                        .get());
    Seq<Double> heights =
        Vector.ofAll(layouts.grouped(COLUMNS))
            .map(row -> row.map(Layout::height).max().get() + HEADING);
    this.width =
        Math.max(Math.max(NARROWEST, legendWidth()), offset(widths, widths.size()) - GAP)
            + 2 * MARGIN;
    int perLine = (int) ((width - 2 * MARGIN) / Layout.CHARACTER);
    this.headings =
        view.notes()
            .prepend(view.title())
            .appendAll(view.table().map(row -> row.mkString(" | ")))
            .flatMap(note -> wrap(note, perLine));
    double top = 2 * MARGIN + headings.size() * Layout.LINE;
    this.frames =
        all.map(
            i ->
                new Layout.Box(
                    MARGIN + offset(widths, i % COLUMNS),
                    top + offset(heights, i / COLUMNS),
                    widths.get(i % COLUMNS),
                    heights.get(i / COLUMNS)));
    this.height = top + offset(heights, heights.size()) + MARGIN;
  }

  private static Seq<String> wrap(String text, int cells) {
    List<String> lines = new ArrayList<>(List.of(""));
    for (String word : Splitter.onPattern("(?<= )").split(text)) {
      for (Seq<Integer> piece : Vector.ofAll(word.codePoints().toArray()).grouped(cells / 2)) {
        String part = piece.map(Character::toString).mkString();
        if (Layout.widthOf(Iterables.getLast(lines) + part) > cells * Layout.CHARACTER) {
          lines.add(part);
        } else {
          lines.set(lines.size() - 1, Iterables.getLast(lines) + part);
        }
      }
    }
    return Vector.ofAll(lines);
  }

  private static double offset(Seq<Double> lengths, int count) {
    return lengths.take(count).sum().doubleValue() + count * GAP;
  }

  private String heading(int panel) {
    return view.panels().get(panel).name() + ": " + view.panels().get(panel).caption();
  }

  void draw(Canvas canvas) {
    Pen pen = new Pen(canvas, 0, 0);
    pen.box(new Layout.Box(0, 0, width, height), "FFFFFF", "");
    headings.forEachWithIndex(
        (line, index) -> pen.text(width / 2, MARGIN + (index + 0.5) * Layout.LINE, line, Pen.INK));
    frames.forEachWithIndex(
        (frame, i) -> {
          pen.box(frame, "", Pen.FAINT);
          pen.text(frame.x() + frame.width() / 2, frame.y() + HEADING / 2 + 2, heading(i), Pen.INK);
          pen.at(
                  frame.x() + (frame.width() - layouts.get(i).width()) / 2,
                  frame.y() + (HEADING + frame.height() - layouts.get(i).height()) / 2)
              .draw(layouts.get(i));
        });
    view.arrows()
        .filter(arrow -> view.shape() == Story.Shape.SQUARES)
        .forEach(arrow -> morphism(pen, arrow));
    double x = (width - legendWidth()) / 2;
    for (Layout.Placed sample : legend) {
      pen.at(x, height - GAP + 4).node(sample);
      x += sample.box().width() + MARGIN;
    }
  }

  private double legendWidth() {
    return legend.map(sample -> sample.box().width() + MARGIN).sum().doubleValue() - MARGIN;
  }

  private void morphism(Pen pen, Story.Arrow arrow) {
    Layout.Box first = frames.get(Math.min(arrow.from(), arrow.to()));
    boolean isLevel = Math.abs(arrow.from() - arrow.to()) == 1;
    double x = first.x() + (isLevel ? first.width() + GAP / 2 : first.width() / 2);
    double y = first.y() + (isLevel ? first.height() / 2 : first.height() + GAP / 2);
    double reach = (GAP / 2 - 5) * Math.signum((double) arrow.to() - arrow.from());
    pen.arrow(
        isLevel
            ? List.of(new Layout.Point(x - reach, y), new Layout.Point(x + reach, y))
            : List.of(new Layout.Point(x, y - reach), new Layout.Point(x, y + reach)),
        Canvas.Stroke.solid(Pen.INK, 1.4));
    pen.text(isLevel ? x : x + 12, isLevel ? y - 13 : y - 3, arrow.name(), Pen.INK);
  }
}
