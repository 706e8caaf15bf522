package dev.poim.diagrams;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashSet;
import java.util.Set;

/** Writes a story for a terminal. */
final class PlainText {
  private PlainText() {}

  static String of(Story story) {
    StringBuilder out = new StringBuilder(story.summary().mkString("", "\n", "\n"));
    Set<Story.Panel> printed = new HashSet<>();
    for (Story.View view : story.views()) {
      out.append('\n').append(view.title()).append('\n');
      view.notes().forEach(note -> out.append("  ").append(note).append('\n'));
      for (Story.Panel panel : worthPrinting(view).filter(printed::add)) {
        if (view.shape() == Story.Shape.ROW && !view.arrows().isEmpty()) {
          panel.facts().forEach(change -> out.append("    ").append(change).append('\n'));
          continue;
        }
        out.append("  ")
            .append(panel.name())
            .append(", ")
            .append(panel.caption())
            .append(
                panel.facts().isEmpty() ? "\n" : panel.facts().mkString(":\n    ", "\n    ", "\n"));
      }
      printed.removeIf(
          panel -> view.shape() != Story.Shape.SQUARES || !panel.name().matches("[LIR]"));
      view.table().forEach(row -> out.append("  | ").append(row.mkString(" | ")).append(" |\n"));
    }
    return out.toString();
  }

  /** The rule is printed once; the objects in between follow from the others. */
  private static Seq<Story.Panel> worthPrinting(Story.View view) {
    return view.shape() == Story.Shape.SQUARES
        ? Vector.of(0, 2, 5).map(view.panels()::get)
        : view.arrows().isEmpty() || view.shape() == Story.Shape.ROW
            ? view.panels()
            : view.panels().takeRight(1);
  }
}
