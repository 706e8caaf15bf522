package dev.poim.diagrams;

import dev.poim.rules.rewriting.Semantics;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Locale;
import java.util.Map;

/** What an explanation says, in no particular format. */
record Story(String title, Seq<String> summary, Seq<Story.View> views) {
  enum Shape {
    /** Two rows of three objects. */
    SQUARES,
    /** Any number side by side, with the last below them. */
    GALLERY,
    /** Side by side. */
    ROW
  }

  /** One object. {@code facts} are its facts as text. */
  record Panel(
      String name, String caption, Picture picture, Seq<String> facts, Staging.Stage stage) {
    Panel(String name, String caption, Picture picture, Seq<String> facts) {
      this(name, caption, picture, facts, Staging.Stage.ALONE);
    }
  }

  /** A morphism between two panels, with the key that it sends each key of the first to. */
  record Arrow(String name, int from, int to, Map<Object, Object> images) {}

  /**
   * {@code origins} tells, for keys of the last panel, the views of the matches that produced them.
   */
  record View(
      String title,
      Seq<String> notes,
      Shape shape,
      Seq<Panel> panels,
      Seq<Arrow> arrows,
      Seq<Seq<String>> table,
      Map<Object, Seq<Integer>> origins) {
    static View of(
        String title, Seq<String> notes, Shape shape, Seq<Panel> panels, Seq<Arrow> arrows) {
      return new View(title, notes, shape, panels, arrows, Vector.empty(), Map.of());
    }

    /** What its legend has to explain. */
    Seq<Picture.Mark> marks() {
      return panels.flatMap(panel -> panel.picture().marks());
    }

    View withOrigins(Map<Object, Seq<Integer>> found) {
      return new View(title, notes, shape, panels, arrows, table, found);
    }
  }

  static String leftOut(long facts) {
    return facts == 0 ? "" : " (" + count(facts, "fact", "facts") + " left out)";
  }

  static String spell(Semantics semantics) {
    return semantics.name().replace("SQ", "Sq").replace('_', '-');
  }

  static String count(long number, String one, String several) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : several);
  }
}
