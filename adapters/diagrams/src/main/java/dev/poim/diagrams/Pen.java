package dev.poim.diagrams;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.BiFunction;

/** Draws laid-out pictures on a canvas, from an origin. */
record Pen(Canvas canvas, double left, double top) {
  static final String INK = "212529";
  static final String FAINT = "ADB5BD";

  private static final double HEAD = 7;

  Pen at(double x, double y) {
    return new Pen(canvas, left + x, top + y);
  }

  void draw(Layout layout) {
    for (Layout.Route route : layout.edges()) {
      Picture.Mark mark = route.label().mark();
      canvas.group("edge", mark.lines().take(1), () -> arrow(route.points(), strokeOf(mark)));
    }
    for (Layout.Route route : layout.edges()) {
      if (!route.label().mark().lines().isEmpty()) {
        canvas.group(
            "label",
            route.label().mark().lines().take(1),
            () -> box(route.label().box(), "FFFFFF", ""));
        label(route.label(), colourOf(route.label().mark()));
      }
    }
    layout.nodes().forEach(this::node);
  }

  private static String colourOf(Picture.Mark mark) {
    return mark.inConflict() ? Kind.CONFLICT : mark.kind().stroke;
  }

  private static Canvas.Stroke strokeOf(Picture.Mark mark) {
    Kind.Line line = mark.kind().line;
    return new Canvas.Stroke(colourOf(mark), mark.inConflict() ? 3.4 : line.thickness, line.dashes);
  }

  /**
   * A constant is a rectangle, a variable a hexagon, what is new has a double outline with cut
   * corners, and any other element is rounded.
   */
  void node(Layout.Placed node) {
    Kind kind = node.mark().kind();
    Layout.Box box = node.box();
    canvas.group(
        node.mark().inConflict() ? "node conflict" : "node",
        node.mark().lines().take(1),
        () -> {
          boolean isAngular = kind == Kind.CONSTANT || kind == Kind.VARIABLE || kind == Kind.NEW;
          canvas.polygon(
              outline(
                  box,
                  kind == Kind.VARIABLE ? 9 : kind == Kind.NEW ? 7 : 0,
                  kind == Kind.VARIABLE ? box.height() / 2 : 7),
              isAngular ? 0 : 13,
              kind.fill,
              kind == Kind.NEW && !node.mark().inConflict()
                  ? Canvas.Stroke.solid(kind.stroke, 1.1)
                  : strokeOf(node.mark()));
          if (kind == Kind.NEW) {
            canvas.polygon(
                outline(
                    new Layout.Box(box.x() + 3, box.y() + 3, box.width() - 6, box.height() - 6),
                    5.3,
                    5.3),
                0,
                "",
                Canvas.Stroke.solid(kind.stroke, 0.8));
          }
        });
    label(node, INK);
  }

  private List<Layout.Point> outline(Layout.Box box, double across, double down) {
    double right = box.x() + box.width();
    double bottom = box.y() + box.height();
    return across == 0
        ? List.of(
            point(box.x(), box.y()),
            point(right, box.y()),
            point(right, bottom),
            point(box.x(), bottom))
        : List.of(
            point(box.x() + across, box.y()),
            point(right - across, box.y()),
            point(right, box.y() + down),
            point(right, bottom - down),
            point(right - across, bottom),
            point(box.x() + across, bottom),
            point(box.x(), bottom - down),
            point(box.x(), box.y() + down));
  }

  private void label(Layout.Placed placed, String colour) {
    Layout.Box box = placed.box();
    Seq<Picture.Line> lines = placed.mark().lines();
    lines.forEachWithIndex(
        (line, index) ->
            canvas.group(
                "line",
                Vector.of(line),
                () ->
                    text(
                        box.x() + box.width() / 2,
                        box.y()
                            + box.height() / 2
                            + (index - (lines.size() - 1) / 2.0) * Layout.LINE,
                        line.shown(),
                        line.tone().map(tone -> tone.stroke).getOrElse(colour))));
  }

  void box(Layout.Box box, String fill, String stroke) {
    canvas.polygon(outline(box, 0, 0), 0, fill, Canvas.Stroke.solid(stroke, 1));
  }

  void text(double x, double y, String text, String colour) {
    canvas.text(point(x, y), text, colour);
  }

  void arrow(List<Layout.Point> route, Canvas.Stroke stroke) {
    Layout.Point tip = route.get(route.size() - 1);
    Layout.Point before = route.get(route.size() - 2);
    double angle = Math.atan2(tip.y() - before.y(), tip.x() - before.x());
    BiFunction<Double, Double, Layout.Point> back =
        (turn, length) ->
            point(
                tip.x() - length * Math.cos(angle + turn),
                tip.y() - length * Math.sin(angle + turn));
    canvas.line(
        Vector.ofAll(route)
            .init()
            .map(bend -> point(bend.x(), bend.y()))
            .append(back.apply(0.0, HEAD / 2))
            .asJava(),
        stroke);
    canvas.polygon(
        List.of(
            back.apply(0.0, 0.0),
            back.apply(0.45, HEAD + stroke.thickness()),
            back.apply(-0.45, HEAD + stroke.thickness())),
        0,
        stroke.colour(),
        Canvas.Stroke.NONE);
  }

  /** A sample of each kind that some marks have. */
  static Seq<Layout.Placed> legend(Seq<Picture.Mark> marks) {
    return marks
        .flatMap(mark -> mark.lines().flatMap(Picture.Line::tone).append(mark.kind()))
        .distinct()
        .sorted()
        .map(kind -> sample(kind, kind.title, false))
        .appendAll(
            Option.when(
                marks.exists(Picture.Mark::inConflict),
                sample(Kind.CONSTANT, "in conflict", true)));
  }

  private static Layout.Placed sample(Kind kind, String title, boolean inConflict) {
    return new Layout.Placed(
        new Picture.Mark(Vector.of(new Picture.Line(title, Vector.empty())), kind, inConflict),
        new Layout.Box(0, 0, Layout.widthOf(title) + 28, Layout.LINE + 12));
  }

  private Layout.Point point(double x, double y) {
    return new Layout.Point(left + x, top + y);
  }
}
