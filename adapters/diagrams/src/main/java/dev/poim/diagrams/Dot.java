package dev.poim.diagrams;

import com.google.common.base.Ascii;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Writes a view for Graphviz, which lays it out itself: a cluster for each object. */
final class Dot {
  private Dot() {}

  static String of(Story.View view) {
    StringBuilder out =
        new StringBuilder(
            "digraph poim {\n  compound=true; newrank=true; labelloc=t; fontname=monospace;\n  node [fontname=monospace, fontsize=11]; edge [fontname=monospace, fontsize=11];\n");
    out.append("  label=")
        .append(
            quoted(
                view.notes()
                    .prepend(view.title())
                    .appendAll(view.table().map(row -> row.mkString(" | ")))))
        .append(";\n");
    view.panels().forEachWithIndex((panel, index) -> cluster(panel, index, out));
    for (Story.Arrow arrow : view.arrows()) {
      out.append(
          "  object%d -> object%d [ltail=cluster%1$d, lhead=cluster%2$d, label=%s, penwidth=2%s];\n"
              .formatted(
                  arrow.from(),
                  arrow.to(),
                  quoted(Vector.of(" " + arrow.name() + " ")),
                  view.shape() == Story.Shape.SQUARES && Math.abs(arrow.from() - arrow.to()) == 1
                      ? ", constraint=false"
                      : ", minlen="
                          + (view.panels().get(arrow.from()).picture().nodes().size() + 1)));
    }
    return out.append("}\n").toString();
  }

  private static void cluster(Story.Panel panel, int index, StringBuilder out) {
    out.append(
        "  subgraph cluster%d {\n    label=%s; color=\"#%s\";\n    object%1$d [shape=point, style=invis];\n"
            .formatted(index, quoted(Vector.of(panel.name() + ": " + panel.caption())), Pen.FAINT));
    Vector.ofAll(panel.picture().nodes())
        .forEachWithIndex(
            (node, number) -> {
              Kind kind = node.mark().kind();
              String shape =
                  switch (kind) {
                    case CONSTANT -> "shape=box, style=filled";
                    case VARIABLE -> "shape=hexagon, style=filled";
                    case BLANK, KEPT, DELETED, FORBIDDEN, REQUIRED ->
                        "shape=box, style=\"filled,rounded,%s\"".formatted(line(kind));
                    case NEW -> "shape=doubleoctagon, style=filled";
                  };
              out.append(
                  "    n%d_%d [%s, fillcolor=\"#%s\", %s];\n"
                      .formatted(index, number, shape, kind.fill, attributes(node.mark())));
            });
    panel
        .picture()
        .edges()
        .forEach(
            edge ->
                out.append(
                    "    n%d_%d -> n%1$d_%d [style=%s, %s];\n"
                        .formatted(
                            index,
                            edge.from(),
                            edge.to(),
                            line(edge.mark().kind()),
                            attributes(edge.mark()))));
    out.append("  }\n");
  }

  /** Graphviz has no line of dashes and dots. */
  private static String line(Kind kind) {
    return switch (kind.line) {
      case THIN, THICK -> "solid";
      case THICKER -> "bold";
      case DASHED, DASH_DOTTED -> "dashed";
      case DOTTED -> "dotted";
    };
  }

  private static String attributes(Picture.Mark mark) {
    return "label="
        + quoted(mark.lines().map(Picture.Line::shown))
        + ", color=\"#"
        + (mark.inConflict() ? Kind.CONFLICT + "\", penwidth=3" : mark.kind().stroke + "\"");
  }

  /** Graphviz reads entities and backslash escapes even in a plain label. */
  private static String quoted(Seq<String> lines) {
    return lines
        .map(
            line ->
                Style.visible(Ascii.truncate(line, 200, "..."))
                    .replace("&", "&amp;")
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\""))
        .mkString("\"", "\\n", "\"");
  }
}
